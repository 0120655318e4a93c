import { Readable, pipeline, type Transform } from "node:stream";
import { createGunzip } from "node:zlib";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { packagingLimits } from "../../../shared/limits";
import { chunksOf, type SourceFile } from "../io";

/** Passes chunks that are only lent through one of zlib's streams. */
export function inflated(
  packed: AsyncIterable<Uint8Array>,
  createStream: (options: { chunkSize: number }) => Transform,
): AsyncIterable<Uint8Array> {
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const chunk of packed) yield Buffer.from(chunk);
  }
  // An error reaches the reader through the stream that is returned.
  return pipeline(Readable.from(copies(), { objectMode: false }), createStream({ chunkSize: 2 ** 18 }), () => {});
}

/** The content of a gzip file. Throws a `damaged` failure if it is cut short or fails its checksum. */
export async function* gunzipped(file: SourceFile, job: Job): AsyncGenerator<Uint8Array> {
  const { path, size } = file;
  const limit = Math.max(packagingLimits.gzipRatioFreeBytes, packagingLimits.gzipRatio * size);
  async function* packed(): AsyncGenerator<Uint8Array> {
    let done = 0;
    for await (const chunk of chunksOf(file, 0, size)) {
      yield chunk;
      done += chunk.length;
      job.report({ stage: msg("Unpacking the files"), done, total: size, unit: "bytes" });
    }
  }
  let bytes = 0;
  try {
    for await (const chunk of inflated(packed(), createGunzip)) {
      throwIfCancelled(job);
      if ((bytes += chunk.length) > limit) {
        const message = phrase("{path} expands past {limit} bytes, the limit for a file of its size.", { path, limit });
        throw new Failure("limit", message, "If you trust it, unpack it and verify the folder.");
      }
      yield chunk;
    }
  } catch (error) {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    throw new Failure("damaged", phrase("The gzip data cannot be read: {cause}.", { cause: error.message }));
  }
}
