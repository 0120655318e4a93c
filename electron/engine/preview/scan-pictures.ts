import { identityPose, type Pose } from "../../../shared/geometry";
import { throwIfCancelled, type Job } from "../../../shared/io";
import type { PreviewSize, PreviewSubject } from "../../../shared/preview";
import { Thread, threadWorthyBytes } from "../io";
import type { DrawnScans, DrawRequest } from "./draw-scan";

/** Large files are drawn on a thread. */
export async function pictureOfScans(
  subjects: (PreviewSubject & { pose?: Pose })[],
  size: PreviewSize,
  job: Job,
): Promise<DrawnScans> {
  const request = { files: subjects.map(({ path, pose = identityPose }) => ({ path, pose })), size };
  if (subjects.reduce((sum, { bytes }) => sum + bytes, 0) >= threadWorthyBytes) return drawOnThread(request, job);
  return (await import("./draw-scan")).drawScans(request, job);
}

async function drawOnThread(request: DrawRequest, job: Job): Promise<DrawnScans> {
  throwIfCancelled(job);
  const thread = Thread.borrow<DrawRequest, DrawnScans>("preview");
  const stop = (): void => thread.terminate();
  job.signal.addEventListener("abort", stop);
  try {
    return await thread.ask(request);
  } finally {
    job.signal.removeEventListener("abort", stop);
    await thread.giveBack();
  }
}
