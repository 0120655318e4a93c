import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import path from "node:path";
import { syncMemorySource, type SyncByteSource } from "../../../shared/io";
import { fileFailure } from "./file-failure";
import { appendPrivately, removePath } from "./file-system";
import { readFully } from "./read-fully";
import { openSourceFile, type SourceFile } from "./source-file";

export interface Spool extends SyncByteSource {
  close(): Promise<void>;
}

const heldBytes = 2 ** 24;

export function syncSourceOf(file: SourceFile): SyncByteSource {
  const readIntoSync = (target: Uint8Array, offset: number): number => {
    try {
      return readFully(file.fd, target, offset);
    } catch (error) {
      throw fileFailure(error, "read", file.path);
    }
  };
  return { size: file.size, read: file.read, readInto: file.readInto, readIntoSync };
}

/** Makes a stream readable by offset: a short one in memory, a long one in a temporary file. */
export async function spool(chunks: AsyncIterable<Uint8Array>): Promise<Spool> {
  const scratch = path.join(tmpdir(), `datestone-${randomUUID()}.spool`);
  let held: Buffer[] = [];
  let [size, written] = [0, 0];
  const flush = async (): Promise<void> => {
    await appendPrivately(scratch, Buffer.concat(held)).catch((error: unknown) => {
      throw fileFailure(error, "write", scratch);
    });
    held = [];
    written = size;
  };
  try {
    for await (const chunk of chunks) {
      held.push(Buffer.from(chunk));
      size += chunk.length;
      if (size - written > heldBytes) await flush();
    }
    if (written === 0) return { ...syncMemorySource(Buffer.concat(held)), close: async () => undefined };
    await flush();
    const file = await openSourceFile(scratch);
    return { ...syncSourceOf(file), close: file.close };
  } finally {
    // The open descriptor keeps the bytes, and a crash leaves nothing behind.
    await removePath(scratch);
  }
}
