import { stat } from "node:fs/promises";
import type { Handlers } from "../../../shared/contract/call";
import type { InspectedFile, inspectionCalls } from "../../../shared/contract/inspection";
import type { Inspection } from "../../../shared/inspection/inspection";
import { fileFailure } from "../io/file-failure";
import { inspectAfterStop, inspectFile } from "./inspect-file";

/** The time is taken first, so that a change just after it is noticed later instead of being hidden. */
async function dated(path: string, inspect: () => Promise<Inspection>): Promise<InspectedFile> {
  const { mtime } = await stat(path).catch((error) => Promise.reject(fileFailure(error, "read", path)));
  return { inspection: await inspect(), modified: mtime.toISOString() };
}

export const handlers: Handlers<typeof inspectionCalls> = {
  inspect: ({ path, ids }, job) => dated(path, () => inspectFile(path, { quality: true, ids }, job)),
  inspectAfterStop: ({ path }, job) => dated(path, () => inspectAfterStop(path, job)),
};
