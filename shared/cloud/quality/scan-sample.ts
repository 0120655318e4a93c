import type { Pose } from "../../geometry";
import { surveyLimits } from "../../limits";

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
  /** The step that the file stores coordinates in, at its coarsest. Left out where it is not known. */
  stepMetres?: number;
}

/** Scans that follow each other mostly overlap, so those that are sampled closely come in runs. */
const runLength = 4;

/**
 * How many points to sample from one scan. A file that takes longer to read can afford more. Where there are too
 * many scans to sample all closely, the others give only an outline, which is enough to tell where they lie.
 */
export function qualitySampleSize(scanCount: number, pointsInFile: number, scan: number): number {
  const { qualityPoints, qualityPointsPerScan, qualityOutlinePoints } = surveyLimits;
  const budget = Math.min(qualityPoints.most, Math.max(qualityPoints.least, pointsInFile / 200));
  const share = Math.floor(Math.min(qualityPointsPerScan.most, budget / scanCount));
  if (share >= qualityPointsPerScan.least) return share;
  const closeShare = budget / scanCount / qualityPointsPerScan.least;
  const run = Math.floor(scan / runLength);
  const isClose = Math.floor(run * closeShare) !== Math.floor((run - 1) * closeShare);
  return isClose ? qualityPointsPerScan.least : qualityOutlinePoints;
}

/** An outline shows no surfaces, and its scan has many more points that would. */
export function isOutline({ xyz, validPoints }: ScanSample): boolean {
  const points = xyz.length / 3;
  return points <= 2 * surveyLimits.qualityOutlinePoints && validPoints > surveyLimits.qualityPointsPerScan.least / 2;
}
