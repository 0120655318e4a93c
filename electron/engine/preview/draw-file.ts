import type { Job } from "../../../shared/io/job";
import { drawCloud } from "../../../shared/preview/draw-cloud";
import { drawModel } from "../../../shared/preview/draw-model";
import { encodePng, type Picture } from "../../../shared/preview/png";
import { previewSizes, type PreviewSize, type PreviewSubject } from "../../../shared/preview/subject";
import { withSourceFile } from "../io/source-file";

/** Null if the file has nothing to show. */
export async function drawFile(
  { kind, path }: PreviewSubject,
  size: PreviewSize,
  job: Job,
): Promise<Uint8Array | null> {
  const picture = kind === "scan" ? await scanPicture(path, size, job) : await modelPicture(path, size, job);
  return picture && encodePng(picture);
}

async function scanPicture(path: string, size: PreviewSize, job: Job): Promise<Picture | null> {
  const { openE57 } = await import("../e57/open-e57");
  return withSourceFile(path, async (file) => {
    const reader = await openE57(file, job);
    const { width, points, packets } = previewSizes[size];
    return drawCloud(await reader.sample({ points, packets, posed: true, dropOrigin: true }), width);
  });
}

async function modelPicture(path: string, size: PreviewSize, job: Job): Promise<Picture | null> {
  const { readModelGeometry } = await import("../model/read-model");
  return drawModel((await readModelGeometry(path, job)).batches, previewSizes[size].width);
}
