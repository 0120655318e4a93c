// The only file that creates, renames or removes anything on a drive; lint holds that. It knows how Windows, macOS and
// their drives refuse what Linux allows. Errors come back as the system gave them, for `fileFailure` to word.
import { appendFile, lstat, mkdir, open, rename, rm, stat, utimes, type FileHandle } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode } from "./file-failure";

export interface Patience {
  /** How long to go on trying. */
  ms?: number;
  /** Called before each further try. Throwing from it ends the wait. */
  beforeRetry?(): Promise<void>;
}

/** What Windows answers while a virus scanner, an indexer or a sync client has a file open. */
const heldCodes = ["EPERM", "EACCES", "EBUSY"];
const usualPatienceMs = 5000;
const longestPauseMs = 250;

async function patiently(
  attempt: () => Promise<void>,
  mayPass: (code: string) => boolean | Promise<boolean>,
  { ms = usualPatienceMs, beforeRetry }: Patience = {},
): Promise<void> {
  for (let waited = 0, pause = 10; ; waited += pause, pause = Math.min(2 * pause, longestPauseMs)) {
    try {
      return await attempt();
    } catch (error) {
      if (waited >= ms || !(await mayPass(errorCode(error) ?? ""))) throw error;
    }
    await sleep(pause);
    await beforeRetry?.();
  }
}

/** Renames a file or folder, and waits for a program that holds it. A file at `to` is replaced. */
export function movePath(from: string, to: string, patience?: Patience): Promise<void> {
  // Windows gives the same answer for a folder that stands in the way, and that does not pass.
  const mayPass = async (code: string): Promise<boolean> =>
    heldCodes.includes(code) && !(await lstat(to).catch(() => null))?.isDirectory();
  return patiently(() => rename(from, to), mayPass, patience);
}

/** Removes a file, or a folder with all in it, if it is there. It waits for a program that holds it. */
export function removePath(target: string, patience?: Patience): Promise<void> {
  // A file that was deleted while open stays in its folder until it is closed.
  const mayPass = (code: string): boolean => heldCodes.includes(code) || code === "ENOTEMPTY";
  return patiently(() => rm(target, { recursive: true, force: true }), mayPass, patience);
}

/** Makes a folder and those above it, where they are missing. Windows refuses `mkdir` on the top of a drive. */
export async function makeFolders(folder: string, mode?: number): Promise<void> {
  if ((await stat(folder).catch(() => null))?.isDirectory()) return;
  await mkdir(folder, { recursive: true, mode });
}

/** Makes a folder if it is missing, but not its parent: a drive that has vanished must not be replaced by new folders. */
export async function makeSubfolder(folder: string): Promise<void> {
  try {
    await mkdir(folder);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}

/** Opens a new file for writing and reading. It fails with EEXIST if the name is taken. */
export function createFile(file: string): Promise<FileHandle> {
  return open(file, "wx+");
}

/** Opens a file that exists, for reading and writing. */
export function reopenFile(file: string): Promise<FileHandle> {
  return open(file, "r+");
}

/** Appends to a file that only this user may read, which is made if it is missing. */
export function appendPrivately(file: string, bytes: Uint8Array): Promise<void> {
  return appendFile(file, bytes, { mode: 0o600 });
}

export function setModified(target: string, time: Date): Promise<void> {
  return utimes(target, time, time);
}

/** Makes a file, or a folder's entries, survive a power cut. Windows and some network drives refuse, and need it not. */
export async function flushPath(target: string): Promise<void> {
  const handle = await open(target, "r").catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
