// Digests copies as they lie on the drive, while the next ones are being written.
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- It opens files only to read them.
import { closeSync, openSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import type { Algorithm, Digester, Digests } from "../../../../shared/sip";
import { digestPieceBytes, readFully } from "../../io";
import { newDigester } from "../digester";
import type { Stretch } from "./sink";

/** A copy comes in slices, in order, so that there is progress to report. */
export interface Slice extends Stretch {
  algorithms: Algorithm[];
  first: boolean;
  last: boolean;
}

const piece = Buffer.allocUnsafe(digestPieceBytes);
let digester: Digester | null = null;

function digest({ file, start, length }: Stretch): void {
  const fd = openSync(file, "r");
  try {
    for (let done = 0; done < length; done += piece.length) {
      const count = readFully(fd, piece.subarray(0, Math.min(piece.length, length - done)), start + done);
      digester?.update(piece.subarray(0, count));
    }
  } finally {
    closeSync(fd);
  }
}

function answer(slice: Slice): Digests | undefined {
  if (slice.first) digester = newDigester(slice.algorithms);
  try {
    digest(slice);
  } catch {
    // A copy without digests is read again by the check of the whole package, which words the error.
    digester = null;
  }
  return slice.last ? digester?.finish() : undefined;
}

parentPort?.on("message", (slice: Slice) => parentPort?.postMessage(answer(slice)));
