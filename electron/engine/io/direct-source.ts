import { throwIfCancelled, type ByteSource, type Job } from "../../../shared/io";
import { fileFailure } from "./file-failure";
import { readFully } from "./read-fully";
import type { SourceFile } from "./source-file";

/** The longest that reading may keep the event loop from a Cancel. */
const turnMilliseconds = 10;

/** Reads on this thread, for a caller of many small reads: a trip through the thread pool takes twenty times as long. */
export function directSource(file: SourceFile, job: Job): ByteSource {
  let turnEnds = performance.now() + turnMilliseconds;
  const readInto: ByteSource["readInto"] = async (target, offset) => {
    if (performance.now() > turnEnds) {
      await new Promise(setImmediate);
      turnEnds = performance.now() + turnMilliseconds;
    }
    throwIfCancelled(job);
    try {
      return readFully(file.fd, target.subarray(0, Math.max(0, file.size - offset)), offset);
    } catch (error) {
      throw fileFailure(error, "read", file.path);
    }
  };
  return { size: file.size, read: file.read, readInto };
}
