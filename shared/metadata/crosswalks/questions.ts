import type { Deposit } from "../../deposit";
import { msg } from "../../i18n";
import { isIri } from "../iris";

/** Something that a target asks for and buildm does not hold. Its answer is kept in `deposit.exportAnswers`. */
export interface Question {
  key: QuestionKey;
  label: string;
  help: string;
  /** The crosswalk cannot be written without it. */
  required: boolean;
  choices?: { value: string; label: string }[];
  /** What an answer must look like, and the sentence for one that does not. */
  rule?: { accepts(text: string): boolean; otherwise: string };
}

export type QuestionKey =
  | "edm.dataProvider"
  | "edm.provider"
  | "edm.rights"
  | "edm.isShownAt"
  | "publication.filesUrl"
  | "description.language";

const webAddress: Question["rule"] = {
  accepts: (text) => /^https?:\/\/[^/]/i.test(text) && isIri(text),
  otherwise: msg("Give a whole web address, such as https://example.org/buildings/12."),
};

const commons = "http://creativecommons.org";
const statements = "http://rightsstatements.org/vocab";

export const questions: Record<QuestionKey, Omit<Question, "key">> = {
  "edm.dataProvider": {
    label: msg("Holding institution"),
    help: msg("The archive or museum that keeps the files (edm:dataProvider)."),
    required: true,
  },
  "edm.provider": {
    label: msg("Aggregator"),
    help: msg("Who delivers the record to Europeana, which may be the same institution (edm:provider)."),
    required: true,
  },
  "edm.rights": {
    label: msg("Rights statement"),
    help: msg("What others may do with files that have no licence of their own (edm:rights)."),
    required: true,
    choices: [
      { value: `${commons}/publicdomain/mark/1.0/`, label: msg("Public domain") },
      { value: `${commons}/publicdomain/zero/1.0/`, label: "CC0 1.0" },
      ...["by", "by-sa", "by-nd", "by-nc", "by-nc-sa", "by-nc-nd"].map((code) => ({
        value: `${commons}/licenses/${code}/4.0/`,
        label: `CC ${code.toUpperCase()} 4.0`,
      })),
      { value: `${statements}/InC/1.0/`, label: msg("In copyright") },
      { value: `${statements}/InC-EDU/1.0/`, label: msg("In copyright, educational use permitted") },
      { value: `${statements}/InC-OW-EU/1.0/`, label: msg("In copyright, EU orphan work") },
      { value: `${statements}/NoC-NC/1.0/`, label: msg("No copyright, non-commercial use only") },
      { value: `${statements}/NoC-OKLR/1.0/`, label: msg("No copyright, other legal restrictions") },
      { value: `${statements}/CNE/1.0/`, label: msg("Copyright not evaluated") },
    ],
    rule: {
      accepts: (text) => /^http:\/\/(creativecommons|rightsstatements)\.org\/./.test(text) && isIri(text),
      otherwise: msg("Europeana takes only an http:// address at creativecommons.org or rightsstatements.org."),
    },
  },
  "edm.isShownAt": {
    label: msg("Web page of the building"),
    help: msg("Where the institution will show it (edm:isShownAt)."),
    required: true,
    rule: webAddress,
  },
  "publication.filesUrl": {
    label: msg("Web address of the files"),
    help: msg("The folder under which the files will be published, if they will be."),
    required: false,
    rule: webAddress,
  },
  "description.language": {
    label: msg("Language of the description"),
    help: msg("Its code, such as en or de. Without one, the record calls the language undetermined."),
    required: false,
    rule: {
      accepts: (text) => /^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i.test(text),
      otherwise: msg("Give a language code, such as en or de."),
    },
  },
};

/** Null if there is no answer that can be used. */
export function answer(deposit: Deposit, key: QuestionKey): string | null {
  const text = deposit.exportAnswers[key]?.trim();
  return text && (questions[key].rule?.accepts(text) ?? true) ? text : null;
}

/** What is wrong with a question's answer, as a text for translation; null if nothing is. */
export function answerProblem(deposit: Deposit, { key, required, rule }: Question): string | null {
  if (answer(deposit, key) !== null) return null;
  if (deposit.exportAnswers[key]?.trim()) return rule?.otherwise ?? null;
  return required ? msg("This record cannot be written without an answer.") : null;
}
