import { createHash } from "node:crypto";
import { msg } from "../../../shared/i18n";
import { throwIfCancelled, type ByteSource, type Job } from "../../../shared/io";

const chunkBytes = 2 ** 21;

/** The SHA-256 of a source. The next chunk is read while the last one is hashed. */
export async function sha256Of(source: ByteSource, job: Job): Promise<string> {
  const hash = createHash("sha256");
  const length = Math.min(chunkBytes, source.size);
  let [current, next] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(source.size > length ? length : 0)];
  let done = 0;
  for (let count = await source.readInto(current, 0); count > 0; [current, next] = [next, current]) {
    throwIfCancelled(job);
    done += count;
    const reading = source.readInto(next, done);
    hash.update(current.subarray(0, count));
    job.report({ stage: msg("Computing the digest"), done, total: source.size, unit: "bytes" });
    count = await reading;
  }
  return hash.digest("hex");
}
