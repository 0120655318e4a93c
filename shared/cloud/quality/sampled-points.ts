import { identityPose, isUsable, length, movePoints, pointAt, spreadIndices, unitRotation } from "../../geometry";
import type { ScanSample } from "./scan-sample";

/** The points of a sample that show the site, each once, in the file's frame. */
export interface SampledPoints {
  xyz: Float64Array;
  /** How many of the whole scan's distinct points each of them stands for. */
  weight: number;
}

/** Nearer than this a scanner sees its own tripod and housing, densely and with hardly any noise. */
const tripodMetres = 0.6;
/** So few repeated points may be chance. */
const fewestRepeats = 10;

export function sampledPoints(sample: ScanSample): SampledPoints {
  const sampled = sample.xyz.length / 3;
  const { rotation, translation } = sample.pose ?? identityPose;
  const offTripod = withoutTripod(sample.xyz);
  const { xyz, repeated } = distinctPoints(offTripod);
  const recordsPerPoint = Math.max(1, sample.validPoints / sampled);
  // A sample catches both copies of a point only with the square of its chance of catching one.
  const records = (offTripod.length / 3) * recordsPerPoint;
  const copies = repeated < fewestRepeats ? 0 : repeated * recordsPerPoint ** 2;
  const distinct = Math.max(records / 2, records - copies);
  return {
    xyz: usablePoints(movePoints({ rotation: unitRotation(rotation), translation }, xyz)),
    weight: Math.min(recordsPerPoint, distinct / (xyz.length / 3)),
  };
}

/** A scan of a small object keeps its near points. Missed shots, which lie at 0, 0, 0, go in any case. */
function withoutTripod(xyz: Float64Array): Float64Array {
  const tried = spreadIndices(xyz.length / 3, 100);
  const far = tried.filter((point) => length(pointAt(xyz, point)) > 2 * tripodMetres);
  const least = far.length > tried.length / 4 ? tripodMetres ** 2 : 0;
  const kept = new Float64Array(xyz.length);
  let end = 0;
  for (let i = 0; i < xyz.length; i += 3) {
    if (!(xyz[i] * xyz[i] + xyz[i + 1] * xyz[i + 1] + xyz[i + 2] * xyz[i + 2] > least)) continue;
    kept[end++] = xyz[i];
    kept[end++] = xyz[i + 1];
    kept[end++] = xyz[i + 2];
  }
  return kept.subarray(0, end);
}

/** Takes over `xyz`. `repeated` counts the points that were there more than once. */
function distinctPoints(xyz: Float64Array): { xyz: Float64Array; repeated: number } {
  const words = new Int32Array(xyz.buffer, xyz.byteOffset, 2 * xyz.length);
  const bits = Math.ceil(Math.log2(xyz.length + 2));
  /** A hash table of the places at which the kept points end. */
  const ends = new Int32Array(2 ** bits);
  const repeated = new Set<number>();
  let end = 0;
  for (let i = 0; i < xyz.length; i += 3) {
    let hash = 0;
    for (let word = 2 * i; word < 2 * i + 6; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[word], 0x9e3779b1);
    let slot = hash >>> (32 - bits);
    while (ends[slot] > 0 && !samePoint(xyz, i, ends[slot] - 3)) slot = (slot + 1) & (ends.length - 1);
    if (ends[slot] > 0) {
      repeated.add(slot);
      continue;
    }
    for (let axis = 0; axis < 3; axis++) xyz[end++] = xyz[i + axis];
    ends[slot] = end;
  }
  return { xyz: xyz.subarray(0, end), repeated: repeated.size };
}

function samePoint(xyz: Float64Array, i: number, j: number): boolean {
  return xyz[i] === xyz[j] && xyz[i + 1] === xyz[j + 1] && xyz[i + 2] === xyz[j + 2];
}

function usablePoints(xyz: Float64Array): Float64Array {
  let kept = 0;
  for (let i = 0; i + 2 < xyz.length; i += 3) {
    if (!isUsable(xyz[i], xyz[i + 1], xyz[i + 2])) continue;
    for (let axis = 0; axis < 3; axis++) xyz[kept++] = xyz[i + axis];
  }
  return xyz.subarray(0, kept);
}
