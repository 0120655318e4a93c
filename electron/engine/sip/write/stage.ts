import { lstat, mkdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import path from "node:path";
import { phrase } from "../../../../shared/i18n";
import { Failure } from "../../../../shared/io";
import { errorCode, isRunning } from "../../io";
import { flushPath } from "./folder-sink";

/** The folder beside the final name in which a package is written and checked. One export holds it at a time. */
export interface StagingFolder {
  /** The folder or archive to write. */
  draft: string;
  /** Gives the draft its final name, and removes the stage. */
  publish(): Promise<void>;
  leave(options: { keepDraft: boolean }): Promise<void>;
}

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

/** Refuses a name that is taken, and one that promises a kind of archive which would not be written. */
export async function requireUnused(out: string): Promise<void> {
  if (/\.(gz|tgz|bz2|tbz2?|xz|txz|zst|7z|rar)$/i.test(path.resolve(out))) {
    const message = phrase("Cannot write {path}: Datestone does not compress packages.", { path: out });
    throw new Failure(
      "unsupported",
      message,
      "Choose a name that ends in .tar or .zip. A tar can be compressed afterwards.",
    );
  }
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
  await mkdir(folder, { recursive: true });
  await takeLock(lock, out);
  heldHere.add(lock);
  const heartbeat = setInterval(() => void utimes(lock, new Date(), new Date()).catch(() => undefined), heartbeatMs);
  heartbeat.unref();
  const leave: StagingFolder["leave"] = async ({ keepDraft }) => {
    clearInterval(heartbeat);
    heldHere.delete(lock);
    // The drive may be gone, and the failure that brought us here matters more.
    await rm(keepDraft ? lock : folder, { recursive: true, force: true }).catch(() => undefined);
  };
  return {
    draft: draftPath(out),
    async publish() {
      await requireUnused(out);
      await rename(draftPath(out), out);
      await flushPath(path.dirname(out));
      await leave({ keepDraft: false });
    },
    leave,
  };
}

/** The lock names its process, so that a run after a crash on the same computer need not wait for it to age. */
async function takeLock(lock: string, out: string): Promise<void> {
  for (const last of [false, true]) {
    try {
      return await writeFile(lock, `${process.pid} ${hostname()}`, { flag: "wx" });
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      if (last || (await isHeld(lock))) break;
      await rm(lock, { force: true });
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
