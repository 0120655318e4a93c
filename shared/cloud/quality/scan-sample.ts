import { surveyLimits } from "../../limits/survey";
import type { Pose } from "../geometry";

/** What the quality estimate needs of one scan. */
export interface ScanSample {
  name: string | null;
  pose: Pose | null;
  /** How many valid points the whole scan has. */
  validPoints: number;
  /**
   * x, y, z of valid points in the scan's own frame. Every point must have had the same chance: take one at
   * random from each stretch of records. A fixed stride draws lines on a gridded scan, and runs draw stripes.
   */
  xyz: Float64Array;
}

/** How many points to sample from each scan of a file. */
export function qualitySampleSize(scanCount: number): number {
  const { qualityPoints, qualityPointsPerScan, qualityPointsPerScanAtLeast, qualityPointsInAll } = surveyLimits;
  const fewest = Math.min(qualityPointsPerScanAtLeast, qualityPointsInAll / scanCount);
  return Math.floor(Math.min(qualityPointsPerScan, Math.max(fewest, qualityPoints / scanCount)));
}
