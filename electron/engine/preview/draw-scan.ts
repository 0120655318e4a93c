import { deflateSync } from "node:zlib";
import type { Job } from "../../../shared/io";
import { drawCloud, encodePng, previewSizes, type PreviewSize } from "../../../shared/preview";
import { openPoints } from "../formats";
import { withSourceFile } from "../io";

/** A PNG; null if the file has nothing to show. */
export function drawScan(path: string, size: PreviewSize, job: Job): Promise<Uint8Array | null> {
  return withSourceFile(path, async (file) => {
    const source = await openPoints(file, job);
    const { width, points, packets } = previewSizes[size];
    const picture = drawCloud(await source.sample({ points, packets, posed: true, dropOrigin: true }), width);
    return picture && encodePng(picture, deflateSync);
  });
}
