import type { Job } from "../../../shared/io/job";
import { previewLimits } from "../../../shared/limits/preview";
import { drawCloud } from "../../../shared/preview/draw-cloud";
import { drawModel } from "../../../shared/preview/draw-model";
import { encodePng, type Picture } from "../../../shared/preview/png";
import type { PreviewSubject } from "../../../shared/preview/subject";
import { withSourceFile } from "../io/source-file";

/** Null if the file has nothing to show. */
export async function drawFile(
  { kind, path }: Pick<PreviewSubject, "kind" | "path">,
  job: Job,
): Promise<Uint8Array | null> {
  const picture = kind === "scan" ? await scanPicture(path, job) : await modelPicture(path, job);
  return picture && encodePng(picture);
}

async function scanPicture(path: string, job: Job): Promise<Picture | null> {
  const { openE57 } = await import("../e57/open-e57");
  return withSourceFile(path, async (file) => {
    const reader = await openE57(file, job);
    return drawCloud(await reader.sample({ points: previewLimits.previewPoints, posed: true, dropOrigin: true }));
  });
}

async function modelPicture(path: string, job: Job): Promise<Picture | null> {
  const { readModelGeometry } = await import("../model/read-model");
  return drawModel((await readModelGeometry(path, job)).batches);
}
