import { isUsable } from "../../../shared/cloud/spatial/vector";
import type { PointBatch } from "../../../shared/e57/reader";
import { msg } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { surveyLimits } from "../../../shared/limits";
import { openE57 } from "../e57/open-e57";
import { withSourceFile } from "../io/source-file";

export interface ScanPoints {
  /** At least one point, in the file's frame. */
  xyz: Float64Array;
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
    const xyz = interleaved(
      await reader.sample({ points: surveyLimits.alignmentPoints, packets, posed: true, dropOrigin: true }),
    );
    if (xyz.length > 0) return { xyz, crs: reader.coordinateMetadata };
    throw new Failure(
      "invalid",
      `${path} has no points to compare with a model.`,
      "Look at its findings, or choose another scan.",
    );
  });
}

function interleaved(batches: PointBatch[]): Float64Array {
  const xyz = new Float64Array(3 * batches.reduce((sum, { count }) => sum + count, 0));
  let filled = 0;
  for (const { count, x, y, z } of batches) {
    for (let i = 0; i < count; i++) {
      if (!isUsable(x[i], y[i], z[i])) continue;
      xyz[filled++] = x[i];
      xyz[filled++] = y[i];
      xyz[filled++] = z[i];
    }
  }
  return xyz.subarray(0, filled);
}
