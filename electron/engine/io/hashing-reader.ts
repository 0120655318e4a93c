import { createHash } from "node:crypto";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { fileFailure } from "./file-failure";
import type { SourceFile } from "./source-file";
import { Thread } from "./thread";

/** Yields a file's bytes from its start, and digests them on the way. */
export interface HashingReader {
  fill(target: Uint8Array, offset: number): Promise<number>;
  /** Once all has been taken. */
  sha256(): string;
  close(): Promise<void>;
}

export interface ChunkRequest {
  fd: number;
  offset: number;
  bytes: Uint8Array;
  last: boolean;
}

export interface ChunkReply {
  bytes: Uint8Array;
  filled: number;
  sha256?: string;
  error?: Pick<NodeJS.ErrnoException, "message" | "code" | "syscall">;
}

const chunkBytes = 2 ** 21;
/** How far the digest may run ahead of the decoding. */
const chunksAhead = 8;

export function hashOnThisThread(file: SourceFile): HashingReader {
  const hash = createHash("sha256");
  return {
    async fill(target, offset) {
      const filled = await file.readInto(target, offset);
      if (filled < Math.min(target.length, file.size - offset)) throw shrank(file);
      hash.update(target.subarray(0, filled));
      return filled;
    },
    sha256: () => hash.digest("hex"),
    close: async () => undefined,
  };
}

/** Another thread reads and digests; it starts at once. Chunks go to and fro without being copied. */
export function hashOnWorkerThread(file: SourceFile): HashingReader {
  const thread = Thread.borrow<ChunkRequest, ChunkReply>("digest");
  const coming: Promise<ChunkReply>[] = [];
  let requested = 0;
  let chunk: ChunkReply | undefined;
  let taken = 0;

  const request = (buffer: ArrayBuffer): void => {
    const offset = requested;
    if (offset === file.size) return;
    const bytes = new Uint8Array(buffer, 0, Math.min(chunkBytes, file.size - offset));
    requested += bytes.length;
    coming.push(thread.ask({ fd: file.fd, offset, bytes, last: requested === file.size }, [buffer]));
  };
  for (let i = 0; i < chunksAhead; i++) request(new ArrayBuffer(chunkBytes));

  return {
    async fill(target, offset) {
      if (offset >= file.size) return 0;
      if (!chunk || taken === chunk.filled) {
        if (chunk) request(chunk.bytes.buffer as ArrayBuffer);
        chunk = await (coming.shift() as Promise<ChunkReply>);
        taken = 0;
        if (chunk.error) throw fileFailure(Object.assign(new Error(), chunk.error), "read", file.path);
        if (chunk.filled < chunk.bytes.length) throw shrank(file);
      }
      const part = chunk.bytes.subarray(taken, taken + target.length);
      target.set(part);
      taken += part.length;
      return part.length;
    },
    sha256: () => chunk?.sha256 as string,
    close: () => thread.giveBack(),
  };
}

function shrank({ path }: SourceFile): Failure {
  return new Failure(
    "unreadable",
    phrase("{path} became shorter while it was read.", { path }),
    "Wait until it is written, and try again.",
  );
}
