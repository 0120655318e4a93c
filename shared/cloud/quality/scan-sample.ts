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

/** How many points to sample from each scan. A file that takes longer to read can afford more. */
export function qualitySampleSize(scanCount: number, pointsInFile = 0): number {
  const { qualityPoints, qualityPointsPerScan } = surveyLimits;
  const wanted = Math.max(qualityPoints.least, pointsInFile / 200, qualityPointsPerScan.least * scanCount);
  return Math.floor(Math.min(qualityPointsPerScan.most, Math.min(qualityPoints.most, wanted) / scanCount));
}
