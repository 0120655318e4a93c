import type { Deposit, DepositFile } from "../deposit";
import { plural, type Message } from "../i18n";
import { isStubFinding } from "../identify";
import type { Answer } from "../survey";

/** One answer to "Are the files whole?", with the files that it holds for. */
export interface Wholeness {
  answer: Answer;
  condition: Condition;
  message: Message;
  fileIds: string[];
}

/** Gravest first. */
const conditions = {
  missing: {
    answer: "no",
    word: (count: number) => plural(count, "{count} file cannot be found.", "{count} files cannot be found."),
  },
  stub: {
    answer: "no",
    word: (count: number) =>
      plural(
        count,
        "{count} file is only a stub, without its content.",
        "{count} files are only stubs, without their content.",
      ),
  },
  damaged: {
    answer: "no",
    word: (count: number) => plural(count, "{count} file is damaged.", "{count} files are damaged."),
  },
  suspect: {
    answer: "unknown",
    word: (count: number) => plural(count, "{count} file may be incomplete.", "{count} files may be incomplete."),
  },
  unread: {
    answer: "unknown",
    word: (count: number) =>
      plural(count, "{count} file has not been read yet.", "{count} files have not been read yet."),
  },
  whole: {
    answer: "yes",
    word: (count: number) =>
      plural(
        count,
        "{count} scan or model was checked to its last byte.",
        "{count} scans and models were checked to their last byte.",
      ),
  },
  unchecked: {
    answer: "unknown",
    word: (count: number) =>
      plural(
        count,
        "{count} file shows no sign of damage, but Datestone cannot check all that is in it.",
        "{count} files show no sign of damage, but Datestone cannot check all that is in them.",
      ),
  },
} satisfies Record<string, { answer: Answer; word(count: number): Message }>;

type Condition = keyof typeof conditions;

/** After these the reader has not seen the whole file, or has reason to think that there was more. */
const suspicions = new Set([
  "e57-past-limit",
  "e57-unknown-codec",
  "empty-file",
  "end-marker-missing",
  "extension-not-confirmed",
  "ifc-limit",
  "ifc-reference-missing",
]);

export function isStub({ inspection }: DepositFile): boolean {
  return inspection?.findings.some(isStubFinding) ?? false;
}

function conditionOf(file: DepositFile): Condition {
  if (!file.inspection) return "unread";
  const { status, findings } = file.inspection;
  if (status === "damaged") return isStub(file) ? "stub" : "damaged";
  const isUnchecked = status === "unchecked";
  const isSuspect = findings.some(
    ({ code, severity, layer }) =>
      suspicions.has(code) || (isUnchecked && severity === "error" && (layer === "format" || layer === "container")),
  );
  return isSuspect ? "suspect" : isUnchecked ? "unchecked" : "whole";
}

/** Whether the files are whole. Accepting a fault does not change the answer. */
export function wholenessOf({ files }: Deposit, missing: ReadonlySet<string> = new Set()): Wholeness[] {
  const found = files.map((file) => (missing.has(file.id) ? "missing" : conditionOf(file)));
  return (Object.keys(conditions) as Condition[]).flatMap((condition) => {
    const fileIds = files.filter((_file, at) => found[at] === condition).map(({ id }) => id);
    const { answer, word } = conditions[condition];
    return fileIds.length > 0 ? [{ answer, condition, message: word(fileIds.length), fileIds }] : [];
  });
}
