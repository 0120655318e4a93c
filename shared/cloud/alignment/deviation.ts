import type { Pose } from "../geometry";
import { binCounts, median, rounded } from "../spatial/statistics";
import { pointAt } from "../spatial/vector";
import { besideModel } from "./distances";
import { OffsetSurvey } from "./element-offsets";
import type { ModelSurface } from "./model-surface";
import { eachPaced, type Pace } from "./pace";
import type { DeviationReport } from "./results";

const binsWithinTolerance = 4;
const bins = 20;

/** `xyz` holds at least one point, in the scan file's frame. */
export async function measureDeviation(
  xyz: Float64Array,
  model: ModelSurface,
  transform: Pose,
  toleranceMetres: number,
  pace: Pace,
): Promise<DeviationReport> {
  const points = besideModel(xyz, model, transform);
  const distances = new Float64Array(points.length / 3);
  const offsets = new OffsetSurvey(points, toleranceMetres);
  await eachPaced(distances.length, pace, (i) => {
    const point = pointAt(points, i);
    const face = model.facing(point, offsets.reachMetres);
    distances[i] = model.distance(point, Infinity);
    if (face) offsets.add(i, face);
  });
  const binMetres = toleranceMetres / binsWithinTolerance;
  const deviation = {
    points: distances.length,
    toleranceMetres,
    shareWithinTolerance: rounded(distances.filter((each) => each <= toleranceMetres).length / distances.length),
    medianMetres: rounded(median(distances)),
    rmsMetres: rounded(Math.sqrt(distances.reduce((sum, each) => sum + each * each, 0) / distances.length)),
    histogram: { binMetres, counts: binCounts(distances, binMetres, bins) },
  };
  return { deviation, elements: offsets.worst() };
}
