import path from "node:path";
import { isStandIn, type Deposit, type DescribedValue, type Origin } from "../../../shared/deposit";
import {
  applyImport,
  loadLabels,
  planImport,
  readSettings,
  remarkWording,
  type Change,
  type ImportedMetadata,
  type Remark,
} from "../../../shared/describe";
import { english, phrase, series, type Message } from "../../../shared/i18n";
import { excerpt, Failure } from "../../../shared/io";
import { describeLimits } from "../../../shared/limits";
import { readWholeFile } from "../io";

export interface DescriptionOptions {
  /** The path of a buildm record or a sheet. */
  metadata?: string;
  /** The code page of that file, if it is text and not Unicode. */
  encoding?: string;
  set?: string[];
  defaults?: string[];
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

/**
 * Applies `--metadata`, then `--set`, which so has the last word, and `--default` to what is still empty. It refuses all
 * that is wrong in any of them at once.
 */
export async function applyDescriptionOptions(
  deposit: Deposit,
  { metadata, encoding, set = [], defaults = [] }: DescriptionOptions,
): Promise<{ deposit: Deposit; notes: string[] }> {
  if (set.length + defaults.length > 0) await loadLabels();
  const problems: Message[] = [];
  const notes: string[] = [];
  const apply = (
    imported: ImportedMetadata,
    origin: Origin,
    isWanted: (change: Change) => boolean = () => true,
  ): Change[] => {
    const plan = planImport(deposit, imported);
    const fileName = origin.kind === "imported" ? imported.source : null;
    problems.push(...wordings(plan.problems, fileName));
    notes.push(...wordings(plan.notes, fileName).map(english));
    const changes = plan.changes.filter(isWanted);
    deposit = applyImport(deposit, { ...plan, changes }, origin);
    return changes;
  };

  if (metadata !== undefined)
    apply(await requireMetadataFile(metadata, encoding), { kind: "imported", from: path.basename(metadata) });
  const replacements = apply(readSettings(set), { kind: "typed" });
  notes.push(...replacementNotes(replacements, deposit));
  apply(readSettings(defaults, "--default"), { kind: "typed" }, ({ before }) => before.every(isStandIn));
  if (problems.length === 0) return { deposit, notes };
  const message = series([phrase("The description cannot be used as it stands:"), ...problems], "\n  ");
  throw new Failure("invalid", message, "Correct these and run the command again. Nothing was written.");
}

/** One note for each element in which `--set` has replaced what files state. */
function replacementNotes(changes: Change[], { files }: Deposit): string[] {
  const lost = new Map<string, { count: number; text: string; fileId: string }>();
  for (const { element, before, after } of changes) {
    const isLost = ({ text, origin }: DescribedValue): boolean =>
      origin.kind === "extracted" && !after.some((value) => value.text === text);
    const value = before.find(isLost);
    if (value?.origin.kind !== "extracted") continue;
    const first = lost.get(element.key) ?? { count: 0, text: value.text, fileId: value.origin.fileId };
    lost.set(element.key, { ...first, count: first.count + 1 });
  }
  return [...lost].map(([key, { count, text, fileId }]) => {
    const example = `“${excerpt(text)}” from ${files.find(({ id }) => id === fileId)?.path}`;
    const replaced = count === 1 ? example : `what ${count} files state, such as ${example}`;
    return `--set ${key} replaces ${replaced}. --default fills only what is empty.`;
  });
}

function wordings(remarks: Remark[], fileName: string | null): Message[] {
  const shown = remarks.slice(0, remarksShown).map(remarkWording);
  const lines = fileName ? shown.map((wording) => series([fileName, wording], ": ")) : shown;
  const count = remarks.length - remarksShown;
  return count > 0 ? [...lines, phrase("… and {count} more.", { count })] : lines;
}
