import { binCounts, median, rounded, type Pose } from "../geometry";
import type { Job } from "../io";
import { distancesTo } from "./distances";
import { judgeElements } from "./element-offsets";
import type { ModelSurface } from "./model-surface";
import type { DeviationReport } from "./results";
import type { SampledCloud } from "./scan-surface";

const binsWithinTolerance = 4;
const bins = 20;

export async function measureDeviation(
  cloud: SampledCloud,
  model: ModelSurface,
  transform: Pose,
  toleranceMetres: number,
  job: Job,
): Promise<DeviationReport> {
  const distances = await distancesTo(model, cloud.xyz, transform, Infinity, job);
  const binMetres = toleranceMetres / binsWithinTolerance;
  const deviation = {
    points: distances.length,
    toleranceMetres,
    shareWithinTolerance: rounded(distances.filter((each) => each <= toleranceMetres).length / distances.length),
    medianMetres: rounded(median(distances)),
    rmsMetres: rounded(Math.sqrt(distances.reduce((sum, each) => sum + each * each, 0) / distances.length)),
    histogram: { binMetres, counts: binCounts(distances, binMetres, bins) },
  };
  return { deviation, ...(await judgeElements(cloud, model, transform, toleranceMetres, job)) };
}
