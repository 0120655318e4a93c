import { Failure } from "../../io/failure";
import { applyPose, identityPose, type Pose, type Vec3 } from "../geometry";
import { fitMotion, type Contact } from "../spatial/fit-motion";
import { facingAllWays, type Patch } from "../spatial/patch";
import { chain, translationBy } from "../spatial/pose";
import { SampledSurface } from "../spatial/sampled-surface";
import { rounded, spreadIndices } from "../spatial/statistics";
import { dot, pointAt, scale } from "../spatial/vector";
import { besideModel, medianDistance } from "./distances";
import type { ModelSurface } from "./model-surface";
import type { Pace } from "./pace";
import type { Refinement } from "./results";

/** Far and rough at first, then near and exact. */
const roughStages = [
  { reachMetres: 1, patches: 450 },
  { reachMetres: 0.25, patches: 450 },
];
const exactStages = [
  { reachMetres: 0.1, patches: 3_000 },
  { reachMetres: 0.03, patches: 3_000 },
];
type Stage = (typeof exactStages)[number];

/** A scan can settle with its walls on the far faces of the model's. Starts this far apart step over a wall. */
const restartsMetres = [0.2, 0.45];
const parallelCosine = Math.cos((25 * Math.PI) / 180);
const fewestContacts = 12;
const mostRounds = 15;
const settledMetres = 0.0001;

/** Iterative closest point, from the scan's flat patches to the model's faces. `xyz` is in the scan file's frame. */
export async function refineByIcp(
  xyz: Float64Array,
  model: ModelSurface,
  start: Pose,
  pace: Pace,
): Promise<Refinement> {
  const patches = flatPatches(besideModel(xyz, model, start));
  const steps = 2 + 6 * restartsMetres.length;
  await pace(0, steps);
  let motion = settle(patches, model, identityPose, roughStages);
  if (!motion) {
    const advice = "Align them roughly first, with three pairs of points.";
    throw new Failure("invalid", "Too few flat surfaces of the scan lie within 1 m of the model's to refine.", advice);
  }
  const judges = facingAllWays(patches, 1_500);
  const score = (pose: Pose): number => contactsOf(judges, model, pose, 0.03).length;
  let best = score(motion);
  for (const [step, shift] of restarts(patches).entries()) {
    await pace(1 + step, steps);
    const other = settle(patches, model, chain(motion, translationBy(shift)), roughStages.slice(1));
    const otherScore = other ? score(other) : 0;
    // A building repeats itself, so only a clear gain may move the scan from where the user put it.
    if (other && otherScore > 1.05 * best) [motion, best] = [other, otherScore];
  }
  await pace(steps - 1, steps);
  motion = settle(patches, model, motion, exactStages) ?? motion;
  const transform = chain(start, translationBy(scale(model.origin, -1)), motion, translationBy(model.origin));
  const [medianBeforeMetres, medianAfterMetres] = [start, transform].map((pose) =>
    rounded(medianDistance(xyz, model, pose)),
  );
  return { transform, medianBeforeMetres, medianAfterMetres };
}

function flatPatches(xyz: Float64Array): Patch[] {
  const surface = new SampledSurface(xyz);
  return spreadIndices(surface.tree.size, 8_000).flatMap((index) => surface.flatPatchAt(pointAt(xyz, index)) ?? []);
}

/** Shifts up and down, and both ways across the walls of either direction. */
function restarts(patches: Patch[]): Vec3[] {
  // Four times the bearing is the same for all walls of a rectangular plan.
  let [cos, sin] = [0, 0];
  for (const { normal } of patches.filter(({ normal }) => Math.abs(normal[2]) < 0.3)) {
    cos += Math.cos(4 * Math.atan2(normal[1], normal[0]));
    sin += Math.sin(4 * Math.atan2(normal[1], normal[0]));
  }
  const bearing = Math.atan2(sin, cos) / 4;
  // prettier-ignore
  const axes: Vec3[] = [[Math.cos(bearing), Math.sin(bearing), 0], [-Math.sin(bearing), Math.cos(bearing), 0], [0, 0, 1]];
  return restartsMetres.flatMap((metres) => axes.flatMap((axis) => [scale(axis, metres), scale(axis, -metres)]));
}

/** Null if the scan and the model are too far apart to begin. */
function settle(patches: Patch[], model: ModelSurface, start: Pose, stages: Stage[]): Pose | null {
  let pose: Pose | null = null;
  for (const stage of stages) {
    const chosen = facingAllWays(patches, stage.patches);
    for (let round = 0; round < mostRounds; round++) {
      const contacts = contactsOf(chosen, model, pose ?? start, stage.reachMetres);
      if (contacts.length < fewestContacts) return pose;
      const { motion, travelMetres } = fitMotion(contacts, 2);
      pose = chain(pose ?? start, motion);
      if (travelMetres < Math.max(settledMetres, stage.reachMetres / 200)) break;
    }
  }
  return pose;
}

function contactsOf(patches: Patch[], model: ModelSurface, pose: Pose, reachMetres: number): Contact[] {
  const turn: Pose = { rotation: pose.rotation, translation: [0, 0, 0] };
  return patches.flatMap(({ centre, normal }) => {
    const point = applyPose(pose, centre);
    const face = model.facing(point, reachMetres);
    const parallel = face && Math.abs(dot(face.normal, applyPose(turn, normal))) > parallelCosine;
    return parallel ? { point, normal: face.normal, gap: face.gap } : [];
  });
}
