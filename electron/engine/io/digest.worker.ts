// Reads a file's chunks, digests them, and hands them on to be decoded.
import { createHash } from "node:crypto";
import { parentPort } from "node:worker_threads";
import type { ChunkReply, ChunkRequest } from "./hashing-reader";
import { digestPieceBytes, readFully } from "./read-fully";

let hash = createHash("sha256");

function answer({ fd, offset, bytes, last }: ChunkRequest): ChunkReply {
  if (offset === 0) hash = createHash("sha256");
  let filled = 0;
  try {
    for (let at = 0; at < bytes.length; at += digestPieceBytes) {
      const piece = bytes.subarray(at, at + digestPieceBytes);
      filled += readFully(fd, piece, offset + at);
      hash.update(piece);
    }
  } catch (error) {
    const { message, code, syscall } = error as NodeJS.ErrnoException;
    return { bytes, filled, error: { message, code, syscall } };
  }
  return { bytes, filled, sha256: last ? hash.digest("hex") : undefined };
}

parentPort?.on("message", (request: ChunkRequest) => {
  parentPort?.postMessage(answer(request), [request.bytes.buffer as ArrayBuffer]);
});
