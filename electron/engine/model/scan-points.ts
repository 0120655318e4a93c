import type { SampledCloud } from "../../../shared/cloud/alignment/scan-surface";
import { identityPose } from "../../../shared/cloud/geometry";
import { isUsable } from "../../../shared/cloud/spatial/vector";
import type { PointBatch } from "../../../shared/e57/reader";
import { msg, phrase } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { surveyLimits } from "../../../shared/limits";
import { openE57 } from "../e57/open-e57";
import { withSourceFile } from "../io/source-file";

export interface ScanPoints extends SampledCloud {
  /** The file's coordinateMetadata. */
  crs: string | null;
}

/** A packet holds a line or two of a scan. With this many, few points come from each, and they draw no stripes. */
const packets = 8_000;

/** An even sample of all the scans in a file. */
export function readScanPoints(path: string, job: Job): Promise<ScanPoints> {
  return withSourceFile(path, async (file) => {
    job.report({ stage: msg("Sampling the scans"), done: 0, total: 1, unit: "items" });
    const reader = await openE57(file, job);
    const options = { points: surveyLimits.alignmentPoints, packets, posed: true, dropOrigin: true };
    const { xyz, counts } = interleaved(await reader.sample(options));
    if (xyz.length === 0) {
      throw new Failure(
        "invalid",
        phrase("{path} has no points to align.", { path }),
        "Look at its findings, or choose another scan.",
      );
    }
    const scans = reader.scans.map(({ pose }, i) => ({
      points: counts[i],
      origin: (pose ?? identityPose).translation,
    }));
    return { xyz, scans, crs: reader.coordinateMetadata };
  });
}

/** The usable points, and how many of them each batch gave. */
function interleaved(batches: PointBatch[]): { xyz: Float64Array; counts: number[] } {
  const xyz = new Float64Array(3 * batches.reduce((sum, { count }) => sum + count, 0));
  const counts: number[] = [];
  let filled = 0;
  for (const { count, x, y, z } of batches) {
    const before = filled;
    for (let i = 0; i < count; i++) {
      if (!isUsable(x[i], y[i], z[i])) continue;
      xyz[filled++] = x[i];
      xyz[filled++] = y[i];
      xyz[filled++] = z[i];
    }
    counts.push((filled - before) / 3);
  }
  return { xyz: xyz.subarray(0, filled), counts };
}
