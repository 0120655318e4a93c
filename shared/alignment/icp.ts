// Iterative closest point, from a scan's surfels to the faces that look the same way.
import { chain, fitMotion, rotationMatrix, type Contact, type Pose } from "../geometry";
import { moveSurfels, thinByAxis, thinSurfels, type Surface, type Surfel } from "./surface";

export interface IcpStage {
  reachMetres: number;
  surfels: number;
  mostRounds: number;
}

const fewestContacts = 12;
const settledMetres = 0.0001;

/** Null if the scan and the surface are too far apart to begin. */
export function fitByIcp(surfels: Surfel[], fixed: Surface, start: Pose, stages: IcpStage[]): Pose | null {
  const near = surfelsNear(fixed, surfels, start, stages[0].reachMetres);
  let motion: Pose | null = null;
  for (const { reachMetres, surfels: count, mostRounds } of stages) {
    const chosen = thinByAxis(near, count);
    for (let round = 0; round < mostRounds; round++) {
      const contacts = contactsOf(motion ? moveSurfels(motion, chosen) : chosen, fixed, reachMetres);
      if (contacts.length < fewestContacts) return motion && chain(start, motion);
      const step = fitMotion(contacts, 2);
      motion = motion ? chain(motion, step.motion) : step.motion;
      if (step.travelMetres < Math.max(settledMetres, reachMetres / 200)) break;
    }
  }
  return motion && chain(start, motion);
}

/** The surfels that a pose brings into the surface's bounds, in its frame, and thinned to at most `most`. */
export function surfelsNear(
  { bounds: { min, max } }: Surface,
  surfels: Surfel[],
  pose: Pose,
  marginMetres: number,
  most = Infinity,
): Surfel[] {
  const r = rotationMatrix(pose.rotation);
  // It runs for every surfel of a large model and every pose that is tried, so it makes no vector.
  const isInside = ({ centre }: Surfel): boolean => {
    for (let axis = 0; axis < 3; axis++) {
      const turned = r[3 * axis] * centre[0] + r[3 * axis + 1] * centre[1] + r[3 * axis + 2] * centre[2];
      const value = turned + pose.translation[axis];
      if (value < min[axis] - marginMetres || value > max[axis] + marginMetres) return false;
    }
    return true;
  };
  return moveSurfels(pose, thinSurfels(surfels.filter(isInside), most));
}

export function contactsOf(surfels: Surfel[], fixed: Surface, reachMetres: number): Contact[] {
  return surfels.flatMap((surfel) => fixed.contact(surfel, reachMetres) ?? []);
}
