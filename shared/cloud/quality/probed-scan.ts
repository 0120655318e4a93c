import {
  distanceBetween,
  identityPose,
  median,
  medianPoint,
  patchAt,
  patchPoints,
  pointAt,
  quantile,
  SampledSurface,
  sorted,
  spreadIndices,
  weightedQuantile,
  type Patch,
  type Vec3,
} from "../../geometry";
import type { RangeImage } from "./range-image";
import { sampledPoints } from "./sampled-points";
import { isOutline, type ScanSample } from "./scan-sample";

/** Fewer points than this say nothing of a scan. */
const fewestPoints = 2 * patchPoints;
const outlineProbes = 7;
const probeCounts = { inAll: 8_000, mostPerScan: 3_000, fewestPerScan: 200 } as const;

export interface Probe {
  point: Vec3;
  spacingMetres: number;
  /** Of its patch, if that is flat. */
  normal: Vec3 | null;
}

/** A patch on one plane, and the part of the scan's surface that it was probed for. */
export interface FlatPatch extends Patch {
  squareMetres: number;
}

/** A scan's sample in the file's frame, with what was measured at some of its points. */
export interface ProbedScan {
  index: number;
  validPoints: number;
  /** The sample is too thin to show surfaces. */
  outline: boolean;
  surface: SampledSurface;
  /** How many of the scan's points each sampled point stands for. */
  pointWeight: number;
  probes: Probe[];
  /** Those that are about as smooth as the scan's best. */
  patches: FlatPatch[];
  /** With the rough ones, such as a distant façade gives. */
  allPatches: FlatPatch[];
  /** Where the pose puts the scan's origin. It may be a station, or a mere offset. */
  origin: Vec3;
  middle: Vec3;
  /** Half of the points lie within this distance of their middle. */
  radiusMetres: number;
  /** The scan as its scanner saw it. Null until `findStations` has found its station. */
  view: RangeImage | null;
  /** It is one of the pieces that a cloud was cut into. */
  tile: boolean;
}

/** Leaves out the scans that have too few points. */
export function probeScans(samples: ScanSample[], effort = 1): ProbedScan[] {
  const { inAll, mostPerScan, fewestPerScan } = probeCounts;
  const share = Math.floor((effort * inAll) / samples.filter((sample) => !isOutline(sample)).length);
  const count = Math.min(mostPerScan, Math.max(fewestPerScan, share));
  return samples.flatMap((sample, index) => probeScan(sample, index, count) ?? []);
}

function probeScan(sample: ScanSample, index: number, probeCount: number): ProbedScan | null {
  const { xyz, weight } = sampledPoints(sample);
  if (xyz.length < 3 * fewestPoints) return null;
  const surface = new SampledSurface(xyz);
  const outline = isOutline(sample);
  const places = spreadIndices(surface.tree.size, outline ? outlineProbes : probeCount);
  const probes: Probe[] = [];
  const flat: FlatPatch[] = [];
  for (const place of places) {
    const point = pointAt(xyz, place);
    const patch = patchAt(surface.tree, point);
    if (!patch) continue;
    // The patch's disc holds the other points of the patch, and as many more as sampling left out.
    const areaPerPoint = (Math.PI * patch.radius ** 2) / (patchPoints - 1);
    const plane = outline ? null : surface.widened(patch, point);
    probes.push({ point, spacingMetres: Math.sqrt(areaPerPoint / weight), normal: plane?.normal ?? null });
    if (!plane) continue;
    const { centre, normal, radius, residual } = plane;
    const squareMetres = (areaPerPoint * surface.tree.size) / places.length;
    flat.push({ centre, normal, radius, residual, flat: true, squareMetres });
  }
  const middle = medianPoint(probes.map(({ point }) => point));
  return {
    index,
    validPoints: Math.max(sample.validPoints, sample.xyz.length / 3),
    outline,
    surface,
    pointWeight: weight,
    probes,
    patches: withoutEdges(flat),
    allPatches: flat,
    origin: (sample.pose ?? identityPose).translation,
    middle,
    radiusMetres: median(probes.map(({ point }) => distanceBetween(point, middle))),
    view: null,
    tile: false,
  };
}

/**
 * Weighs patches by their area, so that a small thing beside the scanner does not speak for the scan. The largest
 * count alike: they lie far off, and take in the shape of a surface along with its noise.
 */
export function areaWeights(patches: FlatPatch[]): number[] {
  const areas = patches.map(({ squareMetres }) => squareMetres);
  const most = quantile(sorted(areas), 0.75);
  return areas.map((area) => Math.min(area, most));
}

/** A patch that takes in a few points beyond an edge can pass as flat, but is far rougher than the scan's best. */
function withoutEdges(patches: FlatPatch[]): FlatPatch[] {
  if (patches.length === 0) return patches;
  const residuals = patches.map(({ residual }) => residual);
  const limit = 4 * weightedQuantile(residuals, areaWeights(patches), 0.25) + 1e-4;
  return patches.filter(({ residual }) => residual <= limit);
}
