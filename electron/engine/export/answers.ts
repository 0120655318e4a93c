import type { Deposit } from "../../../shared/deposit";
import { phrase, series, type Message } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { answerProblem, crosswalks, openQuestions } from "../../../shared/metadata";
import { profileTraits } from "../../../shared/sip";

/** Takes the answers of `--answer`, and refuses all that are unknown or unusable at once. */
export function withAnswers(deposit: Deposit, answers: Record<string, string>): Deposit {
  const answered = { ...deposit, exportAnswers: { ...deposit.exportAnswers, ...answers } };
  const ruled = crosswalks.flatMap(({ questions }) => questions);
  const free = Object.values(profileTraits).flatMap(({ questions }) => questions);
  const keys = new Set([...ruled, ...free].map(({ key }) => key));
  const faults = Object.keys(answers).flatMap((key): Message | [] => {
    if (!keys.has(key)) {
      return phrase("--answer {key}: there is no such question. There are: {keys}.", {
        key,
        keys: [...keys].join(", "),
      });
    }
    const question = ruled.find((each) => each.key === key);
    const problem = question && answerProblem(answered, question);
    return problem ? series([`--answer ${key}`, { text: problem }], ": ") : [];
  });
  if (faults.length > 0) throw new Failure("invalid", series(faults, "\n"));
  return answered;
}

export function crosswalkNotices(deposit: Deposit): string[] {
  return crosswalks.flatMap((crosswalk) => {
    const open = crosswalk.applies(deposit) ? openQuestions(crosswalk, deposit) : [];
    const keys = open.map(({ question }) => question.key).join(", ");
    return open.length > 0 ? `Note: ${crosswalk.fileName} is added only if --answer KEY=TEXT gives ${keys}.` : [];
  });
}
