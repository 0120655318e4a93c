import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import path from "node:path";
import {
  parseStoredDeposit,
  storedDepositText,
  storedRevision,
  type Deposit,
  type DepositFile,
  type StoredFile,
} from "../../../shared/deposit";
import { generalLimits } from "../../../shared/limits";
import { onDisk, readWholeFile, withSourceFile, writeFileAtomically } from "../io";

export interface LoadedDeposit {
  deposit: Deposit;
  /** Changes with every save, so that a writer can tell whether someone else has saved since. */
  revision: string;
}

export function isDepositPath(file: string): boolean {
  return file.toLowerCase().endsWith(".datestone");
}

export async function loadDeposit(file: string): Promise<LoadedDeposit> {
  const { files, revision, rest } = parseStoredDeposit(await readWholeFile(file, generalLimits.depositBytes), file);
  const folder = path.dirname(path.resolve(file));
  return { deposit: withEachFile({ ...rest, files }, (stored) => locate(stored, folder)), revision };
}

/** Files that were left out move with the folder too. */
function withEachFile(deposit: Deposit, change: (file: StoredFile) => StoredFile): Deposit {
  const omissions = deposit.omissions.map((entry) => (entry.file ? { ...entry, file: change(entry.file) } : entry));
  return { ...deposit, files: deposit.files.map(change), omissions };
}

/** The relative path serves a deposit that moved with its files, the absolute one a deposit that moved alone. */
function locate({ absoluteSource, ...file }: StoredFile, folder: string): DepositFile {
  const beside = path.resolve(folder, file.source);
  const movedAlone =
    absoluteSource && beside !== absoluteSource && !existsSync(onDisk(beside)) && existsSync(onDisk(absoluteSource));
  return { ...file, source: movedAlone ? absoluteSource : beside };
}

/** Returns the new revision, which begins with `writer`. */
export async function saveDeposit(file: string, deposit: Deposit, writer = ""): Promise<string> {
  const folder = path.dirname(path.resolve(file));
  const stored = withEachFile(deposit, (entry) => ({
    ...entry,
    source: path.relative(folder, entry.source).split(path.sep).join("/"),
    absoluteSource: entry.source,
  }));
  const revision = `${writer}${randomUUID()}`;
  await writeFileAtomically(file, storedDepositText(stored, revision));
  return revision;
}

/** The revision of what is on disk now, or null if that is no deposit that this version wrote. */
export function revisionOnDisk(file: string): Promise<string | null> {
  return withSourceFile(file, async (source) => storedRevision(await source.read(0, 512)));
}
