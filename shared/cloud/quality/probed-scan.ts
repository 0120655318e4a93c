import { identityPose, type Vec3 } from "../geometry";
import { patchAt, patchPoints, type Patch } from "../spatial/patch";
import { movePoints, unitRotation } from "../spatial/pose";
import { SampledSurface } from "../spatial/sampled-surface";
import { median, medianPoint, quantile, sorted, spreadIndices } from "../spatial/statistics";
import { distanceBetween, dot, isUsable, normalise, pointAt, subtract } from "../spatial/vector";
import { isOutline, type ScanSample } from "./scan-sample";

/** Fewer points than this say nothing of a scan. */
const fewestPoints = 2 * patchPoints;
const outlineProbes = 7;

export interface Probe {
  point: Vec3;
  spacingMetres: number;
}

/** A scan's sample in the file's frame, with what was measured at some of its points. */
export interface ProbedScan {
  index: number;
  validPoints: number;
  /** The sample is too thin to show surfaces. */
  outline: boolean;
  surface: SampledSurface;
  probes: Probe[];
  /** The patches that lie on one plane each. */
  patches: Patch[];
  /** The scanner's position if the file tells it, else the middle of the points. */
  viewpoint: Vec3;
  stationKnown: boolean;
  /** Half of the points lie within this distance of their middle. */
  radiusMetres: number;
}

/** `ownPose`: no other scan of the file has the same position. Null for a scan with too few points. */
export function probeScan(sample: ScanSample, index: number, probeCount: number, ownPose: boolean): ProbedScan | null {
  const { rotation, translation } = sample.pose ?? identityPose;
  const xyz = usablePoints(movePoints({ rotation: unitRotation(rotation), translation }, sample.xyz));
  if (xyz.length < 3 * fewestPoints) return null;
  const validPoints = Math.max(sample.validPoints, sample.xyz.length / 3);
  const sampledShare = sample.xyz.length / 3 / validPoints;
  const surface = new SampledSurface(xyz);
  const probes: Probe[] = [];
  const flat: Patch[] = [];
  const outline = isOutline(sample);
  for (const at of spreadIndices(surface.tree.size, outline ? outlineProbes : probeCount)) {
    const point = pointAt(xyz, at);
    const patch = patchAt(surface.tree, point);
    if (!patch) continue;
    // The patch's disc holds the other points of the patch, and as many more as sampling left out.
    probes.push({ point, spacingMetres: patch.radius * Math.sqrt((Math.PI * sampledShare) / (patchPoints - 1)) });
    const plane = !outline && surface.widened(patch, point);
    if (plane) flat.push(plane);
  }
  const middle = medianPoint(probes.map(({ point }) => point));
  const radiusMetres = median(probes.map(({ point }) => distanceBetween(point, middle)));
  const near = distanceBetween(translation, middle) < 10 * radiusMetres;
  const stationKnown = near && (ownPose || thinsOutFrom(translation, probes));
  const viewpoint = stationKnown ? translation : middle;
  return {
    index,
    validPoints,
    outline,
    surface,
    probes,
    patches: withoutEdges(flat),
    viewpoint,
    stationKnown,
    radiusMetres,
  };
}

function usablePoints(xyz: Float64Array): Float64Array {
  let kept = 0;
  for (let i = 0; i + 2 < xyz.length; i += 3) {
    if (!isUsable(xyz[i], xyz[i + 1], xyz[i + 2])) continue;
    for (let axis = 0; axis < 3; axis++) xyz[kept++] = xyz[i + axis];
  }
  return xyz.subarray(0, kept);
}

/** A patch that takes in a few points beyond an edge can pass as flat, but is far rougher than the scan's best. */
function withoutEdges(patches: Patch[]): Patch[] {
  if (patches.length === 0) return patches;
  const limit = 4 * quantile(sorted(patches.map(({ residual }) => residual)), 0.25) + 1e-4;
  return patches.filter(({ residual }) => residual <= limit);
}

/** A scanner's points lie farther apart with range. Those of a merged or thinned cloud do not. */
function thinsOutFrom(station: Vec3, probes: Probe[]): boolean {
  const ranged = probes.map(({ point, spacingMetres }) => ({ range: distanceBetween(point, station), spacingMetres }));
  ranged.sort((a, b) => a.range - b.range);
  const third = Math.ceil(ranged.length / 3);
  const [near, far] = [ranged.slice(0, third), ranged.slice(-third)].map((part) =>
    median(part.map(({ spacingMetres }) => spacingMetres)),
  );
  return far > 1.4 * near;
}

/**
 * The residuals that stand for the scan's noise. Range noise shows in full only on surfaces that face the scanner,
 * so these are used alone where there are enough of them.
 */
export function noiseResiduals({ patches, viewpoint, stationKnown }: ProbedScan): number[] {
  const squareness = ({ centre, normal }: Patch): number =>
    Math.abs(dot(normal, normalise(subtract(centre, viewpoint))));
  const choices = (stationKnown ? [0.92, 0.8] : []).map((least) =>
    patches.filter((patch) => squareness(patch) > least),
  );
  return (choices.find((facing) => facing.length >= 12) ?? patches).map(({ residual }) => residual);
}
