// Real scans from the reference corpus, sampled as the quality estimate samples them, and faults to plant in them.
import { readFileSync } from "node:fs";
import { qualitySampleSize, type ScanSample } from "../../shared/cloud/quality/scan-sample";
import { identityPose, type Pose, type Vec3 } from "../../shared/geometry/frames";
import { chain, movePoints, translationBy, turnAbout } from "../../shared/geometry/pose";
import { scale } from "../../shared/geometry/vector";
import { validate } from "./e57";
import { referencePath } from "./reference";

/** Takes a path within the reference folder. */
export async function samplesOf(file: string): Promise<ScanSample[]> {
  const bytes = new Uint8Array(readFileSync(referencePath(file)));
  return (await validate(bytes, { sampleSize: qualitySampleSize })).samples;
}

export function moved(scan: ScanSample, by: Pose): ScanSample {
  return { ...scan, pose: chain(scan.pose ?? identityPose, by) };
}

/** A turn about the upright through the scan's station. */
export function turnAtStation({ pose }: ScanSample, degrees: number): Pose {
  const station: Vec3 = pose?.translation ?? [0, 0, 0];
  return chain(translationBy(scale(station, -1)), turnAbout([0, 0, (degrees * Math.PI) / 180], station));
}

/** As converters write it that apply the pose to the points. */
export function withPoseApplied(scan: ScanSample): ScanSample {
  return { ...scan, pose: null, xyz: movePoints(scan.pose ?? identityPose, scan.xyz) };
}

export function merged(scans: ScanSample[]): ScanSample {
  return {
    name: null,
    pose: null,
    validPoints: scans.reduce((sum, { validPoints }) => sum + validPoints, 0),
    xyz: Float64Array.from(scans.flatMap((scan) => Array.from(withPoseApplied(scan).xyz))),
  };
}

export function scaled(scan: ScanSample, factor: number): ScanSample {
  const pose = scan.pose && { ...scan.pose, translation: scale(scan.pose.translation, factor) };
  return { ...scan, pose, xyz: scan.xyz.map((value) => value * factor) };
}
