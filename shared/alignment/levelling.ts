import {
  cross,
  dot,
  identityPose,
  length,
  normalise,
  scale,
  spreadChoice,
  turnAbout,
  type Pose,
  type Vec3,
} from "../geometry";
import { radiansPerDegree, type Surfel } from "./surface";

const mostTiltDegrees = 20;
/** How far the normal of a real wall or floor strays, as a sine. */
const straySine = Math.sin(3 * radiansPerDegree);

/** The turn that stands a scan's walls upright and lays its floors level. */
export function levelling(surfels: Surfel[]): Pose {
  const normals = spreadChoice(surfels, 1_500).map(({ normal }) => normal);
  let best = { x: 0, y: 0, score: plumbness(normals, upAt(0, 0)) };
  for (const [reach, step] of [
    [mostTiltDegrees, 2],
    [2, 0.25],
  ]) {
    const middle = best;
    for (let x = middle.x - reach; x <= middle.x + reach; x += step) {
      for (let y = middle.y - reach; y <= middle.y + reach; y += step) {
        const score = plumbness(normals, upAt(x, y));
        if (score > best.score) best = { x, y, score };
      }
    }
  }
  const axis = cross(upAt(best.x, best.y), [0, 0, 1]);
  const sine = length(axis);
  return sine === 0 ? identityPose : turnAbout(scale(axis, Math.asin(sine) / sine));
}

function upAt(xDegrees: number, yDegrees: number): Vec3 {
  return normalise([Math.tan(xDegrees * radiansPerDegree), Math.tan(yDegrees * radiansPerDegree), 1]);
}

/** Walls count for more than floors, because ground may slope and walls do not. */
function plumbness(normals: Vec3[], up: Vec3): number {
  let score = 0;
  for (const normal of normals) {
    const squaredCosine = dot(normal, up) ** 2;
    score += 3 / (1 + squaredCosine / straySine ** 2) + 1 / (1 + (1 - squaredCosine) / straySine ** 2);
  }
  return score;
}
