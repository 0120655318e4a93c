import { deflateSync } from "node:zlib";
import type { Job } from "../../../shared/io/job";
import { drawCloud } from "../../../shared/preview/draw-cloud";
import { encodePng } from "../../../shared/preview/png";
import { previewSizes, type PreviewSize } from "../../../shared/preview/subject";
import { openE57 } from "../e57/open-e57";
import { withSourceFile } from "../io/source-file";

/** A PNG; null if the file has nothing to show. */
export function drawScan(path: string, size: PreviewSize, job: Job): Promise<Uint8Array | null> {
  return withSourceFile(path, async (file) => {
    const reader = await openE57(file, job);
    const { width, points, packets } = previewSizes[size];
    const picture = drawCloud(await reader.sample({ points, packets, posed: true, dropOrigin: true }), width);
    return picture && encodePng(picture, deflateSync);
  });
}
