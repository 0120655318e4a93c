import { readSync } from "node:fs";

/** How much to read before digesting it: small enough to be still in the core's cache by then. */
export const digestPieceBytes = 2 ** 17;

/** Returns the count, which is less than the target's length only at the end of the file. */
export function readFully(fd: number, target: Uint8Array, offset: number): number {
  let filled = 0;
  while (filled < target.length) {
    const count = readSync(fd, target, filled, target.length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}
