import type { ByteSource } from "../../../shared/io";
import { openSourceFile } from "./source-file";

const chunkBytes = 2 ** 20;

/** A stretch of a source. Each chunk is only lent, and the next is read while it is in use. */
export async function* chunksOf(source: ByteSource, start: number, length: number): AsyncGenerator<Uint8Array> {
  const size = Math.min(chunkBytes, length);
  let [current, next] = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(length > size ? size : 0)];
  const read = (into: Buffer, done: number): Promise<number> => {
    const reading = source.readInto(into.subarray(0, Math.min(size, length - done)), start + done);
    // It is awaited later, or never if the reader leaves early.
    reading.catch(() => undefined);
    return reading;
  };
  let done = 0;
  for (let reading = read(current, 0), count; (count = await reading) > 0; [current, next] = [next, current]) {
    done += count;
    reading = read(next, done);
    yield current.subarray(0, count);
  }
}

export async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await openSourceFile(path);
  try {
    yield* chunksOf(file, 0, file.size);
  } finally {
    await file.close();
  }
}
