import { phrase, plural, type Message } from "../../i18n";

/** How a model fared under one specification of an IDS file. */
export interface IdsResult {
  file: string;
  /** The specification's place in its file, from 1. */
  number: number;
  /** Empty if it has none. */
  name: string;
  /** not-applied: it is optional, and the model has nothing that it applies to. unusable: it is faulty itself. */
  outcome: "passed" | "failed" | "not-applied" | "unusable";
  /** How many instances it applied to, and how many of those failed it. */
  applied: number;
  failed: number;
}

export function idsTitle({ file, number, name }: Pick<IdsResult, "file" | "number" | "name">): Message {
  return phrase('"{name}" in {file}', { name: name || phrase("Specification {number}", { number }), file });
}

export function idsOutcome({ outcome, applied, failed }: IdsResult): Message {
  if (outcome === "unusable") return phrase("not checked, because the specification is faulty");
  if (outcome === "not-applied") return phrase("applied to nothing, so it checked nothing");
  const instances = plural(applied, "{count} instance", "{count} instances");
  if (outcome === "passed") return phrase("passed, applied to {instances}", { instances });
  return failed > 0
    ? phrase("failed by {failed} of {instances}", { failed, instances })
    : phrase("failed, because it applied to nothing");
}
