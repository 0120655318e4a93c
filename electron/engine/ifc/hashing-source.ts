import { availableParallelism } from "node:os";
import { throwIfCancelled, type Job, type SyncByteSource } from "../../../shared/io";
import { hashOnThisThread, hashOnWorkerThread, syncSourceOf, threadWorthyBytes, type SourceFile } from "../io";

export interface HashingSource extends SyncByteSource {
  /** Reads whatever the reader left, and returns the SHA-256. */
  finish(job: Job): Promise<string>;
  close(): Promise<void>;
}

const restBytes = 2 ** 20;
/** The header and the schema are read from here while the thread is still starting. */
const headBytes = 2 ** 20;

/** Hashes a file as a reader passes over it in order, one read at a time. */
export function hashingSource(file: SourceFile): HashingSource {
  const isThreadWorthy = file.size >= threadWorthyBytes && availableParallelism() > 1;
  const supply = isThreadWorthy ? hashOnWorkerThread(file) : hashOnThisThread(file);
  let supplied = 0;

  const hashUpTo = async (end: number, job?: Job): Promise<void> => {
    if (supplied >= Math.min(end, file.size)) return;
    const passing = new Uint8Array(Math.min(restBytes, file.size - supplied));
    while (supplied < Math.min(end, file.size)) {
      if (job) throwIfCancelled(job);
      supplied += await supply.fill(passing.subarray(0, end - supplied), supplied);
    }
  };
  const readInto = async (target: Uint8Array, offset: number): Promise<number> => {
    if (isThreadWorthy && offset + target.length <= headBytes) return file.readInto(target, offset);
    await hashUpTo(offset);
    let filled = await file.readInto(target.subarray(0, supplied - offset), offset);
    while (filled < target.length && offset + filled === supplied && supplied < file.size) {
      const count = await supply.fill(target.subarray(filled), supplied);
      supplied += count;
      filled += count;
    }
    return filled;
  };
  return {
    ...syncSourceOf(file),
    readInto,
    async read(offset, length) {
      const target = new Uint8Array(Math.max(0, Math.min(length, file.size - offset)));
      return target.subarray(0, await readInto(target, offset));
    },
    async finish(job) {
      await hashUpTo(file.size, job);
      return supply.sha256();
    },
    close: () => supply.close(),
  };
}
