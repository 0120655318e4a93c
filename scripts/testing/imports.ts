import type { Deposit } from "../../shared/deposit";
import { remarkInWords, type ImportedMetadata } from "../../shared/describe/import/imported";
import { planImport } from "../../shared/describe/import/plan";

export interface ImportOutcome {
  /** By `asset.NAME`, or by the file's place in the deposit, as in `0.creator`. */
  values: Record<string, string>;
  problems: string[];
  notes: string[];
}

export function importOutcome(imported: ImportedMetadata, into: Deposit): ImportOutcome {
  const { changes, problems, notes } = planImport(into, imported);
  const subject = (fileId: string | null): number | string =>
    fileId ? into.files.findIndex(({ id }) => id === fileId) : "asset";
  const values = changes.map(({ fileId, element, after }) => [
    `${subject(fileId)}.${element.name}`,
    after.map(({ text }) => text).join(" + "),
  ]);
  return { values: Object.fromEntries(values), problems: problems.map(remarkInWords), notes: notes.map(remarkInWords) };
}
