import type { Deposit } from "../../../shared/deposit/deposit";
import { Failure } from "../../../shared/io/failure";
import { crosswalks, openQuestions } from "../../../shared/metadata/crosswalks/crosswalks";
import { answerProblem } from "../../../shared/metadata/crosswalks/questions";
import { profileTraits } from "../../../shared/sip/profile-traits";

/** Takes the answers of `--answer`, and refuses all that are unknown or unusable at once. */
export function withAnswers(deposit: Deposit, answers: Record<string, string>): Deposit {
  const answered = { ...deposit, exportAnswers: { ...deposit.exportAnswers, ...answers } };
  const ruled = crosswalks.flatMap(({ questions }) => questions);
  const free = Object.values(profileTraits).flatMap(({ questions }) => questions);
  const keys = new Set([...ruled, ...free].map(({ key }) => key));
  const faults = Object.keys(answers).flatMap((key) => {
    if (!keys.has(key)) return `--answer ${key}: there is no such question. There are: ${[...keys].join(", ")}.`;
    const question = ruled.find((each) => each.key === key);
    const problem = question && answerProblem(answered, question);
    return problem ? `--answer ${key}: ${problem}` : [];
  });
  if (faults.length > 0) throw new Failure("invalid", faults.join("\n"));
  return answered;
}

export function crosswalkNotices(deposit: Deposit): string[] {
  return crosswalks.flatMap((crosswalk) => {
    const open = crosswalk.applies(deposit) ? openQuestions(crosswalk, deposit) : [];
    const keys = open.map(({ question }) => question.key).join(", ");
    return open.length > 0 ? `Note: ${crosswalk.fileName} is added only if --answer KEY=TEXT gives ${keys}.` : [];
  });
}
