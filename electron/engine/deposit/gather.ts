import { randomUUID } from "node:crypto";
import { lstatSync, type Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import type { DepositFile, Omission } from "../../../shared/deposit";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { generalLimits } from "../../../shared/limits";
import { isLitter, isSystemFile } from "../../../shared/paths";
import { fileFailure, nameFromBytes, onDisk, realLocation } from "../io";

export interface Gathered {
  files: DepositFile[];
  omissions: Omission[];
}

/** Datestone's own files. Hidden files that are neither these nor the system's are the depositor's, and are packed. */
const ownName = /\.datestone(\.backup|-draft|-partial)?$/i;

interface Walk extends Gathered {
  job: Job;
  isLeftOut(name: string): boolean;
}

/**
 * Finds the files that the chosen paths stand for, in a stable order, and says what it leaves out. The content of a
 * lone folder becomes the top of the tree; among several paths each keeps its name.
 */
export async function gatherFiles(chosen: string[], job: Job, keepFolderName = chosen.length > 1): Promise<Gathered> {
  return walk(chosen, keepFolderName, job, (name) => isLitter(name) || ownName.test(name));
}

/** The files among which missing ones are sought. A deposit of the first release may hold what is now left out. */
export async function filesToSearch(folder: string, job: Job): Promise<DepositFile[]> {
  return (await walk([folder], false, job, (name) => isSystemFile(name) || ownName.test(name))).files;
}

async function walk(
  chosen: string[],
  keepFolderName: boolean,
  job: Job,
  isLeftOut: Walk["isLeftOut"],
): Promise<Gathered> {
  const gathered: Gathered = { files: [], omissions: [] };
  for (const given of new Set(chosen.map((name) => path.resolve(name)))) {
    // A link that the user names is followed; one that is merely found in a folder is not.
    const stats = await stat(onDisk(given)).catch((error) => Promise.reject(fileFailure(error, "read", given)));
    const place = stats.isDirectory() && !keepFolderName ? "" : path.basename(given);
    await visit(await realLocation(given), place, stats, { ...gathered, job, isLeftOut }, true);
  }
  return gathered;
}

async function visit(source: string, place: string, stats: Stats, into: Walk, named: boolean): Promise<void> {
  const { job, isLeftOut } = into;
  const omit = (reason: Omission["reason"]): void => void into.omissions.push({ path: place || ".", reason });
  if (stats.isSymbolicLink()) return omit("link");
  if (stats.isFile()) return addFile(source, place, stats, into, job);
  if (!stats.isDirectory()) return omit("special-file");

  throwIfCancelled(job);
  const entries = await readdir(onDisk(source), { withFileTypes: true, encoding: "buffer" }).catch((error) =>
    named ? Promise.reject(fileFailure(error, "read", source)) : null,
  );
  if (!entries) return omit("unreadable");
  if (entries.length === 0) return omit("empty-folder");
  const names = entries.map(({ name }) => nameFromBytes(name));
  requireRoom(into, names.filter((name, at) => entries[at].isFile() && !isLeftOut(name)).length, source);
  for (const name of names.sort()) {
    const [child, childSource] = [place ? `${place}/${name}` : name, path.join(source, name)];
    const childStats = isLeftOut(name) ? null : statsOf(childSource);
    if (childStats) await visit(childSource, child, childStats, into, false);
    else into.omissions.push({ path: child, reason: isLeftOut(name) ? "system-file" : "unreadable" });
  }
}

/** Synchronous, because for thousands of files the thread pool costs several times as much as the calls. */
function statsOf(source: string): Stats | null {
  try {
    return lstatSync(onDisk(source));
  } catch {
    return null;
  }
}

function requireRoom({ files }: Gathered, more: number, source: string): void {
  if (files.length + more <= generalLimits.depositFiles) return;
  const message = phrase("There are more than {limit} files; the count ran out at {source}.", {
    limit: generalLimits.depositFiles,
    source,
  });
  throw new Failure("limit", message, "Choose the folder of one building, or split it into several deposits.");
}

function addFile(source: string, place: string, stats: Stats, into: Gathered, job: Job): void {
  const { files } = into;
  requireRoom(into, 1, source);
  files.push({
    id: randomUUID(),
    path: place,
    source,
    bytes: stats.size,
    modified: stats.mtime.toISOString(),
    inspection: null,
    inspected: null,
    description: {},
  });
  job.report({ stage: msg("Finding files"), done: files.length, total: 0, unit: "items", subject: place });
}
