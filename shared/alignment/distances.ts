import { chain, median, movePoints, pointAt, scale, spreadPoints, translationBy, type Pose } from "../geometry";
import { msg } from "../i18n";
import { pacer, type Job } from "../io";
import type { ModelSurface } from "./model-surface";

const pointsBetweenPauses = 2_000;

/** The points, moved by a transform into the model's frame and made relative to the model's origin. */
export function inModelFrame(xyz: ArrayLike<number>, model: ModelSurface, transform: Pose): Float64Array {
  return movePoints(chain(transform, translationBy(scale(model.origin, -1))), xyz);
}

export async function distancesTo(
  model: ModelSurface,
  xyz: ArrayLike<number>,
  transform: Pose,
  farthestMetres: number,
  job: Job,
): Promise<Float32Array> {
  const points = inModelFrame(xyz, model, transform);
  const distances = new Float32Array(Math.floor(points.length / 3));
  const pace = pacer(job, msg("Measuring distances to the model"), distances.length, "points");
  for (let i = 0; i < distances.length; i++) {
    if (i % pointsBetweenPauses === 0) await pace(i);
    distances[i] = model.distance(pointAt(points, i), farthestMetres);
  }
  return distances;
}

/** Judged from a few of the points. */
export function medianDistance(xyz: Float64Array, model: ModelSurface, transform: Pose): number {
  const points = inModelFrame(spreadPoints(xyz, 4_000), model, transform);
  return median(Array.from({ length: points.length / 3 }, (_, i) => model.distance(pointAt(points, i), Infinity)));
}
