import { statfs } from "node:fs/promises";
import path from "node:path";
import { Failure } from "../../../../shared/io/failure";
import { errorCode } from "../../io/file-failure";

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
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const message = `There is not enough free space for ${target}: it needs about ${megabytes(neededBytes)}, and ${megabytes(free)} are free.`;
  throw new Failure("unwritable", message, "Free some space or choose another drive, and try again.");
}
