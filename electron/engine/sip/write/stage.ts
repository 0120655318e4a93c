import { existsSync } from "node:fs";
import { lstat, readFile, stat } from "node:fs/promises";
import { hostname } from "node:os";
import path from "node:path";
import { msg, phrase, series, type Message } from "../../../../shared/i18n";
import { Failure, throwIfCancelled, toFailureData, type Job } from "../../../../shared/io";
import {
  createFile,
  errorCode,
  fileFailure,
  flushPath,
  isRunning,
  makeFolders,
  movePath,
  removePath,
  setModified,
} from "../../io";
import { requireWritableName } from "./package-name";

/** The folder beside the final name in which a package is written and checked. One export holds it at a time. */
export interface StagingFolder {
  /** The folder or archive to write. */
  draft: string;
  /** Gives the draft its final name, and removes the stage. If that fails, the draft is kept from later exports too. */
  publish(job: Job): Promise<void>;
  leave(options: { keepDraft: boolean }): Promise<void>;
}

/** A virus scanner takes its time over a large archive, and the package may be hours of work. */
const publishPatienceMs = 30_000;
const heartbeatMs = 10_000;
const abandonedAfterMs = 6 * heartbeatMs;

/** A lock may outlive its export in a process that goes on, as when the drive was pulled out. */
const heldHere = new Set<string>();

export function stagePath(out: string): string {
  return `${out}.datestone-partial`;
}

export function draftPath(out: string): string {
  return path.join(stagePath(out), "draft");
}

/** It stands beside a draft that was verified, but could not be given its name. */
function verifiedMark(out: string): string {
  return path.join(stagePath(out), "verified");
}

function holdsVerifiedDraft(out: string): boolean {
  return existsSync(verifiedMark(out)) && existsSync(draftPath(out));
}

/** Whether an export to this name was interrupted. */
export function hasUnfinishedDraft(out: string): boolean {
  return existsSync(draftPath(out)) && !holdsVerifiedDraft(out);
}

/** Refuses a name that is taken, also by a verified draft, and one that cannot be written. */
export async function requireUnused(out: string): Promise<void> {
  await requireAbsent(out);
  requireWritableName(out);
  requireNoVerifiedDraft(path.resolve(out));
}

function requireNoVerifiedDraft(out: string): void {
  if (!holdsVerifiedDraft(out)) return;
  const message = phrase("An earlier export left a complete and verified package at {draft}.", {
    draft: draftPath(out),
  });
  throw new Failure("unwritable", message, rescueAdvice(out));
}

function rescueAdvice(out: string): Message {
  return phrase(
    'Move it out of that folder, name it "{name}", and add it to the catalogue. To export anew, delete {folder}.',
    { name: path.basename(out), folder: stagePath(out) },
  );
}

function keptDraftFailure(error: unknown, out: string): Failure {
  const kept = phrase("The package is complete and verified, but could not be given its name. It is kept at {draft}.", {
    draft: draftPath(out),
  });
  const message = series([kept, toFailureData(fileFailure(error, "write", out)).wording], "\n");
  if (error instanceof Failure && error.kind !== "cancelled")
    return new Failure("unwritable", message, rescueAdvice(out));
  const wait = phrase("A virus scanner or a sync client may have it open; wait until that is done.");
  return new Failure("unwritable", message, series([wait, rescueAdvice(out)], " "));
}

async function requireAbsent(out: string): Promise<void> {
  if (!(await lstat(out).catch(() => null))) return;
  throw new Failure(
    "unwritable",
    phrase("{path} exists already.", { path: out }),
    "Choose another name. Nothing is ever overwritten.",
  );
}

export async function enterStage(out: string): Promise<StagingFolder> {
  const folder = stagePath(out);
  const lock = path.join(folder, "lock");
  requireNoVerifiedDraft(out);
  await makeFolders(folder);
  await removePath(verifiedMark(out));
  await takeLock(lock, out);
  heldHere.add(lock);
  const heartbeat = setInterval(() => void setModified(lock, new Date()).catch(() => undefined), heartbeatMs);
  heartbeat.unref();
  const leave: StagingFolder["leave"] = async ({ keepDraft }) => {
    clearInterval(heartbeat);
    heldHere.delete(lock);
    // The drive may be gone, and the failure that brought us here matters more.
    await removePath(keepDraft ? lock : folder).catch(() => undefined);
  };
  return {
    draft: draftPath(out),
    async publish(job) {
      const beforeRetry = async (): Promise<void> => {
        job.report({
          stage: msg("Waiting for another program to let go of the package"),
          done: 0,
          total: 0,
          unit: "items",
        });
        throwIfCancelled(job);
        await requireAbsent(out);
      };
      try {
        await requireAbsent(out);
        await movePath(draftPath(out), out, { ms: publishPatienceMs, beforeRetry });
      } catch (error) {
        await writeNew(verifiedMark(out), "").catch(() => undefined);
        await leave({ keepDraft: true });
        throw existsSync(draftPath(out)) ? keptDraftFailure(error, out) : driveGoneFailure(out);
      }
      await flushPath(path.dirname(out));
      await leave({ keepDraft: false });
    },
    leave,
  };
}

export function driveGoneFailure(out: string): Failure {
  const message = phrase("Cannot write {path}: its drive or folder has gone.", { path: out });
  return new Failure("unwritable", message, "Connect the drive, and export to the same name again.");
}

async function writeNew(file: string, text: string): Promise<void> {
  const handle = await createFile(file);
  await handle.writeFile(text).finally(() => handle.close());
}

/** The lock names its process, so that a run after a crash on the same computer need not wait for it to age. */
async function takeLock(lock: string, out: string): Promise<void> {
  for (const last of [false, true]) {
    try {
      return await writeNew(lock, `${process.pid} ${hostname()}`);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      if (last || (await isHeld(lock))) break;
      await removePath(lock);
    }
  }
  throw new Failure(
    "unwritable",
    phrase("Another export is writing {path}.", { path: out }),
    "Wait for it to end, or choose another name.",
  );
}

async function isHeld(lock: string): Promise<boolean> {
  const text = await readFile(lock, "utf8").catch(() => "");
  const stats = await stat(lock).catch(() => null);
  const age = Date.now() - (stats?.mtimeMs ?? 0);
  const [, pid, host] = /^(\d+) (.*)$/.exec(text) ?? [];
  if (!pid || age > abandonedAfterMs) return false;
  if (host !== hostname()) return true;
  return Number(pid) === process.pid ? heldHere.has(lock) : isRunning(Number(pid));
}
