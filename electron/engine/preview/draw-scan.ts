import { deflateSync } from "node:zlib";
import type { Pose } from "../../../shared/geometry";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { drawCloud, encodePng, previewSizes, scansOnCover, type PreviewSize } from "../../../shared/preview";
import { openPoints } from "../formats";
import { withSourceFile } from "../io";

export interface DrawRequest {
  files: { path: string; pose: Pose }[];
  size: PreviewSize;
}

export interface DrawnScans {
  /** Null if there is nothing to show. */
  png: Uint8Array | null;
  /** The files that it shows, as places in the request. */
  shown: number[];
}

/** Fewer would show only a few stripes of a file. */
const leastPackets = 64;

/** One scan file, or those of several that lie together. Of several, one that cannot be read is left out. */
export async function drawScans({ files, size }: DrawRequest, job: Job): Promise<DrawnScans> {
  const { width, points, packets } = previewSizes[size];
  const share = {
    points: Math.ceil(points / files.length),
    packets: Math.max(leastPackets, Math.ceil(packets / files.length)),
  };
  const sampled = [];
  for (const [index, { path, pose }] of files.entries()) {
    throwIfCancelled(job);
    const reading = withSourceFile(path, async (file) => {
      const source = await openPoints(file, job);
      const batches = await source.sample({ ...share, posed: true, dropOrigin: true });
      return [{ index, pose, batches, stations: source.scans.flatMap(({ station }) => (station ? [station] : [])) }];
    });
    sampled.push(...(await (files.length > 1 ? reading.catch(() => []) : reading)));
  }
  const shown = files.length > 1 ? scansOnCover(sampled) : sampled;
  const picture = drawCloud(
    shown.flatMap(({ batches }) => batches),
    width,
  );
  return { png: picture && encodePng(picture, deflateSync), shown: shown.map(({ index }) => index) };
}
