import { availableParallelism } from "node:os";
import type { Characterisation } from "../../../shared/formats";
import type { InspectOptions } from "../../../shared/inspection";
import type { Job } from "../../../shared/io";
import { hashOnThisThread, hashOnWorkerThread, threadWorthyBytes, type SourceFile } from "../io";

/** With more, the digest alone sets the pace. */
const mostThreads = 5;

/** Digests, validates and describes an E57 file in one pass. `threads` counts the calling one. */
export async function inspectE57(
  file: SourceFile,
  options: InspectOptions,
  job: Job,
  threads: number = file.size < threadWorthyBytes ? 1 : Math.min(mostThreads, availableParallelism()),
): Promise<Characterisation> {
  // The digest is the longest path, so it gets under way before the decoder is even loaded.
  const reader = threads > 1 && file.size > 0 ? hashOnWorkerThread(file) : hashOnThisThread(file);
  try {
    const { characterise } = await import("./characterise");
    return await characterise(file, reader, threads - 2, options, job);
  } finally {
    await reader.close();
  }
}
