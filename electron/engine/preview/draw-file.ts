import { deflateSync } from "node:zlib";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { drawModel, encodePng, previewSizes, type PreviewSize, type PreviewSubject } from "../../../shared/preview";
import { readShapes } from "../formats";
import { Thread, threadWorthyBytes } from "../io";
import type { DrawRequest } from "./preview.worker";

/** A PNG; null if the file has nothing to show. */
export async function drawFile(
  { kind, path, bytes }: PreviewSubject,
  size: PreviewSize,
  job: Job,
): Promise<Uint8Array | null> {
  if (kind === "model") return drawModelFile(path, size, job);
  if (bytes >= threadWorthyBytes) return drawOnThread({ path, size }, job);
  return (await import("./draw-scan")).drawScan(path, size, job);
}

async function drawOnThread(request: DrawRequest, job: Job): Promise<Uint8Array | null> {
  throwIfCancelled(job);
  const thread = Thread.borrow<DrawRequest, Uint8Array | null>("preview");
  const stop = (): void => thread.terminate();
  job.signal.addEventListener("abort", stop);
  try {
    return await thread.ask(request);
  } finally {
    job.signal.removeEventListener("abort", stop);
    await thread.giveBack();
  }
}

async function drawModelFile(path: string, size: PreviewSize, job: Job): Promise<Uint8Array | null> {
  const picture = drawModel((await readShapes(path, job)).batches, previewSizes[size].width);
  return picture && encodePng(picture, deflateSync);
}
