import { stat } from "node:fs/promises";
import type { InspectedFile } from "../../../shared/contract/inspection";
import type { Inspection } from "../../../shared/inspection/inspection";
import { fileFailure } from "../io/file-failure";

/** The time is taken first, so that a change just after it is noticed later instead of being hidden. */
export async function dated(path: string, inspect: () => Promise<Inspection>): Promise<InspectedFile> {
  const { mtime } = await stat(path).catch((error) => Promise.reject(fileFailure(error, "read", path)));
  return { inspection: await inspect(), modified: mtime.toISOString() };
}
