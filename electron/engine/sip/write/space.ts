import { statfs } from "node:fs/promises";
import path from "node:path";
import { phrase, quantity } from "../../../../shared/i18n";
import { Failure } from "../../../../shared/io";
import { errorCode } from "../../io";

/** Free bytes on the drive of a folder that need not exist yet. Null if the drive does not tell. */
async function freeBytes(folder: string): Promise<number | null> {
  try {
    const { bavail, bsize, blocks } = await statfs(folder);
    return blocks > 0 ? bavail * bsize : null;
  } catch (error) {
    const parent = path.dirname(folder);
    return errorCode(error) === "ENOENT" && parent !== folder ? freeBytes(parent) : null;
  }
}

export async function requireSpace(target: string, neededBytes: number): Promise<void> {
  const free = await freeBytes(path.dirname(target));
  if (free === null || free >= neededBytes) return;
  const message = phrase(
    "There is not enough free space for {path}: it needs about {needed} MB, and {free} MB are free.",
    {
      path: target,
      needed: quantity("number", neededBytes / 1e6, 1),
      free: quantity("number", free / 1e6, 1),
    },
  );
  throw new Failure("unwritable", message, "Free some space or choose another drive, and try again.");
}
