import { chain, median, rounded, scale, spreadChoice, translationBy, type Pose, type Vec3 } from "../geometry";
import { msg, phrase } from "../i18n";
import { Failure, pacer, type Job } from "../io";
import { medianDistance } from "./distances";
import { contactsOf, fitByIcp, surfelsNear, type IcpStage } from "./icp";
import type { ModelSurface } from "./model-surface";
import type { Refinement } from "./results";
import { ScanSurface, type SampledCloud } from "./scan-surface";
import { mainBearing, moveSurfels, thinByAxis, type Surfel } from "./surface";

const far: IcpStage = { reachMetres: 1, surfels: 450, mostRounds: 15 };
const near: IcpStage = { reachMetres: 0.25, surfels: 450, mostRounds: 15 };
const exact: IcpStage[] = [
  { reachMetres: 0.1, surfels: 3_000, mostRounds: 15 },
  { reachMetres: 0.03, surfels: 3_000, mostRounds: 15 },
];
/** Cupboards can draw a scan away from its walls. Starts this far apart step over them. */
const restartsMetres = [0.2, 0.45];
/** A building repeats itself, so only a clear gain may move the scan farther from where the user put it. */
const clearGain = 1.05;
const foundMoreWalls = 1.2;

/** Fits a scan to the faces of a model that look towards its scanner. If nothing fits better, the start is kept. */
export async function refineByIcp(
  cloud: SampledCloud,
  model: ModelSurface,
  start: Pose,
  job: Job,
): Promise<Refinement> {
  const pace = pacer(job, msg("Refining the alignment"), 2 + 6 * restartsMetres.length);
  const scan = new ScanSurface(cloud);
  const placed = chain(translationBy(scan.origin), start, translationBy(scale(model.origin, -1)));
  const surfels = surfelsNear(model, scan.surfels, placed, 2 * far.reachMetres);
  const noMotion = translationBy([0, 0, 0]);
  const fromAfar = fitByIcp(surfels, model, noMotion, [far, near]);
  if (!fromAfar) {
    throw new Failure(
      "invalid",
      phrase("Too few flat surfaces of the scan lie within 1 m of the model's to refine."),
      "Align them automatically first, or with three pairs of points.",
    );
  }

  const judges = thinByAxis(surfels, 1_500);
  const scoreOf = (motion: Pose): number => contactsOf(moveSurfels(motion, judges), model, 0.03).length;
  let best = { motion: noMotion, score: scoreOf(noMotion) };
  const consider = (motion: Pose | null): void => {
    const score = motion ? scoreOf(motion) : 0;
    if (motion && score > clearGain * best.score) best = { motion, score };
  };
  consider(fitByIcp(surfels, model, noMotion, [near]));
  consider(fromAfar);
  for (const [step, shift] of restartShifts(mainBearing(surfels)).entries()) {
    await pace(1 + step);
    consider(fitByIcp(surfels, model, chain(best.motion, translationBy(shift)), [near]));
  }
  const motion = fitByIcp(surfels, model, best.motion, exact) ?? best.motion;

  const transform = chain(start, translationBy(scale(model.origin, -1)), motion, translationBy(model.origin));
  const [before, after] = [noMotion, motion].map((pose) => medianToFaces(moveSurfels(pose, surfels), model));
  // A wall that lies on the model's far face is near to the model too. Only in leaving it may the points move away.
  const isNoFarther = medianDistance(cloud.xyz, model, transform) <= medianDistance(cloud.xyz, model, start);
  const improved = after < before && (isNoFarther || scoreOf(motion) > foundMoreWalls * scoreOf(noMotion));
  return improved
    ? { improved, transform, medianBeforeMetres: before, medianAfterMetres: after }
    : { improved, transform: start, medianBeforeMetres: before, medianAfterMetres: before };
}

function medianToFaces(surfels: Surfel[], model: ModelSurface): number {
  const distances = spreadChoice(surfels, 4_000).map((surfel) => model.facingDistance(surfel, 3 * far.reachMetres));
  return rounded(median(distances));
}

/** Up and down, and both ways across the walls of either direction. */
function restartShifts(bearing: number): Vec3[] {
  const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)];
  const axes: Vec3[] = [
    [cos, sin, 0],
    [-sin, cos, 0],
    [0, 0, 1],
  ];
  return restartsMetres.flatMap((metres) => axes.flatMap((axis) => [scale(axis, metres), scale(axis, -metres)]));
}
