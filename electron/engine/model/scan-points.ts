import type { SampledCloud } from "../../../shared/alignment";
import type { PointBatch } from "../../../shared/cloud";
import { isUsable } from "../../../shared/geometry";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { surveyLimits } from "../../../shared/limits";
import { openPoints } from "../formats";
import { withSourceFile } from "../io";

export interface ScanPoints extends SampledCloud {
  /** The reference system, as the file writes it. */
  crs: string | null;
}

/** A packet holds a line or two of a scan. With this many, few points come from each, and they draw no stripes. */
const packets = 8_000;

/** An even sample of all the scans in a file. */
export function readScanPoints(path: string, job: Job): Promise<ScanPoints> {
  return withSourceFile(path, async (file) => {
    job.report({ stage: msg("Sampling the scans"), done: 0, total: 1, unit: "items" });
    const source = await openPoints(file, job);
    const options = { points: surveyLimits.alignmentPoints, packets, posed: true, dropOrigin: true };
    const { xyz, counts } = interleaved(await source.sample(options));
    if (xyz.length === 0) {
      throw new Failure(
        "invalid",
        phrase("{path} has no points to align.", { path }),
        "Look at its findings, or choose another scan.",
      );
    }
    const scans = source.scans.map(({ origin }, i) => ({ points: counts[i], origin }));
    return { xyz, scans, crs: source.referenceSystem };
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
