import path from "node:path";
import type { Deposit, Origin } from "../../../shared/deposit";
import {
  applyImport,
  loadLabels,
  planImport,
  readSettings,
  remarkWording,
  type ImportedMetadata,
  type Remark,
} from "../../../shared/describe";
import { english, phrase, series, type Message } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { describeLimits } from "../../../shared/limits";
import { readWholeFile } from "../io";

export interface DescriptionOptions {
  /** The path of a buildm record or a sheet. */
  metadata?: string;
  /** The code page of that file, if it is text and not Unicode. */
  encoding?: string;
  set?: string[];
}

const remarksShown = 50;

export async function readMetadataFile(file: string, encoding?: string): Promise<ImportedMetadata> {
  const bytes = await readWholeFile(file, describeLimits.importBytes);
  const { readMetadata } = await import("../../../shared/describe/import/read-metadata");
  return readMetadata(bytes, path.basename(file), encoding);
}

/** For a caller that cannot be asked which code page a file is in. */
export async function requireMetadataFile(file: string, encoding?: string): Promise<ImportedMetadata> {
  const imported = await readMetadataFile(file, encoding);
  if (imported.codePages?.chosen !== null) return imported;
  const { readings } = imported.codePages;
  const fitting = readings.filter(({ fits }) => fits);
  const lines = (fitting.length > 0 ? fitting : readings).map(
    ({ encoding, example }) => `${encoding.padEnd(14)}${example}`,
  );
  const question = phrase("{file} is not Unicode, and could be read in several ways:", { file: imported.source });
  throw new Failure(
    "invalid",
    series([question, ...lines], "\n  "),
    "Pass --encoding with the name before the right spelling, or save the file as “CSV UTF-8” or as XLSX.",
  );
}

/** Applies `--metadata` and then `--set`, which so has the last word. It refuses all that is wrong in either at once. */
export async function applyDescriptionOptions(
  deposit: Deposit,
  { metadata, encoding, set = [] }: DescriptionOptions,
): Promise<{ deposit: Deposit; notes: string[] }> {
  if (set.length > 0) await loadLabels();
  const sources: [ImportedMetadata, Origin][] = [[readSettings(set), { kind: "typed" }]];
  if (metadata !== undefined)
    sources.unshift([
      await requireMetadataFile(metadata, encoding),
      { kind: "imported", from: path.basename(metadata) },
    ]);

  const problems: Message[] = [];
  const notes: string[] = [];
  for (const [imported, origin] of sources) {
    const plan = planImport(deposit, imported);
    const fileName = origin.kind === "imported" ? imported.source : null;
    problems.push(...wordings(plan.problems, fileName));
    notes.push(...wordings(plan.notes, fileName).map(english));
    deposit = applyImport(deposit, plan, origin);
  }
  if (problems.length === 0) return { deposit, notes };
  const message = series([phrase("The description cannot be used as it stands:"), ...problems], "\n  ");
  throw new Failure("invalid", message, "Correct these and run the command again. Nothing was written.");
}

function wordings(remarks: Remark[], fileName: string | null): Message[] {
  const shown = remarks.slice(0, remarksShown).map(remarkWording);
  const lines = fileName ? shown.map((wording) => series([fileName, wording], ": ")) : shown;
  const count = remarks.length - remarksShown;
  return count > 0 ? [...lines, phrase("… and {count} more.", { count })] : lines;
}
