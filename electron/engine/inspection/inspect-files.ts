import { stat } from "node:fs/promises";
import type { InspectionUpdate, InspectRequest } from "../../../shared/contract";
import { msg } from "../../../shared/i18n";
import { forEachFile, throwIfCancelled, toFailureData, type Job } from "../../../shared/io";
import { fileFailure, onDisk } from "../io";
import { inspectAfterStop, inspectFile } from "./inspect-file";

/**
 * Inspects a deposit's files as one stretch of progress, for the window and for `pack` alike. Each result is told as
 * it comes, and a file that cannot be read does not end the work on the others.
 */
export async function inspectFiles(
  { files, ids, atOnce }: InspectRequest,
  job: Job,
  tell: (update: InspectionUpdate) => void,
): Promise<void> {
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  await forEachFile(files, atOnce, async ({ id, path, source, bytes, quality, stoppedEngine }) => {
    throwIfCancelled(job);
    let counted = 0;
    const reach = (share: number): void => {
      const reached = Math.max(counted, Math.floor(share * bytes));
      done += reached - counted;
      counted = reached;
      job.report({ stage: msg("Inspecting the files"), done, total, unit: "bytes", subject: path });
    };
    const part: Job = { signal: job.signal, report: (step) => reach(step.total > 0 ? step.done / step.total : 0) };
    tell({ id, state: "started" });
    reach(0);
    try {
      // The time is taken first, so that a change just after it is noticed later instead of being hidden.
      const { mtime } = await stat(onDisk(source)).catch((error) => Promise.reject(fileFailure(error, "read", source)));
      const inspection = await (stoppedEngine
        ? inspectAfterStop(source, part)
        : inspectFile(source, { quality, ids }, part));
      const times = { modified: mtime.toISOString(), inspected: new Date().toISOString() };
      tell({ id, state: "read", result: { inspection: { ...inspection, path }, bytes: inspection.bytes, ...times } });
    } catch (error) {
      throwIfCancelled(job);
      tell({ id, state: "failed", failure: toFailureData(error) });
    }
    reach(1);
  });
}
