import type { Pose } from "../geometry";
import { chain, movePoints, translationBy } from "../spatial/pose";
import { median, spreadPoints } from "../spatial/statistics";
import { pointAt, scale } from "../spatial/vector";
import type { ModelSurface } from "./model-surface";
import { eachPaced, type Pace } from "./pace";

/** The points, moved by a transform into the model's frame and made relative to the model's origin. */
export function besideModel(xyz: ArrayLike<number>, model: ModelSurface, transform: Pose): Float64Array {
  return movePoints(chain(transform, translationBy(scale(model.origin, -1))), xyz);
}

export async function distancesTo(
  model: ModelSurface,
  xyz: ArrayLike<number>,
  transform: Pose,
  farthestMetres: number,
  pace: Pace,
): Promise<Float32Array> {
  const points = besideModel(xyz, model, transform);
  const distances = new Float32Array(Math.floor(points.length / 3));
  await eachPaced(distances.length, pace, (i) => (distances[i] = model.distance(pointAt(points, i), farthestMetres)));
  return distances;
}

/** Judged from a few of the points. */
export function medianDistance(xyz: Float64Array, model: ModelSurface, transform: Pose): number {
  const points = besideModel(spreadPoints(xyz, 1_500), model, transform);
  return median(Array.from({ length: points.length / 3 }, (_, i) => model.distance(pointAt(points, i), Infinity)));
}
