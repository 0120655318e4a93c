// Where a scanner stood. A file's word is not enough: converters apply poses to the points, and merge scans.
import {
  add,
  distanceBetween,
  dot,
  median,
  medianPoint,
  Neighbours,
  pointAt,
  PointTree,
  spreadChoice,
  spreadIndices,
  spreadPoints,
  subtract,
  type Vec3,
} from "../geometry";
import { Rays } from "./rays";
import type { Surfel } from "./surface";

/** Edges, glass and passers-by let a few rays through, even from the true station. */
const mostThrough = 0.06;
/** Half of a scan's points lie nearer to the scanner than this. */
const farthestMedianMetres = 60;
/** How far from the station the density may point, since scanners do not sweep quite evenly. */
const densityErrorMetres = 1.5;
const fewestSurfels = 50;
const wideStepsMetres = [4, 2, 1, 0.5, 0.25, 0.1];
const narrowStepsMetres = [0.4, 0.2, 0.1, 0.05];
/** A smaller gain is chance. */
const leastGain = 0.0005;
const mostMovesPerStep = 4;

/**
 * A place from which the scan's own surfaces hide none of its points: the declared one if it will do. Null if there is
 * none, as in a cloud that was merged from several rooms.
 */
export function findStation(xyz: Float64Array, surfels: Surfel[], declared: Vec3, maySearch: boolean): Vec3 | null {
  if (surfels.length < fewestSurfels) return null;
  const points = spreadIndices(xyz.length / 3, 2_000).map((index) => pointAt(xyz, index));
  const isNear = median(points.map((point) => distanceBetween(point, declared))) < farthestMedianMetres;
  const ends = spreadPoints(xyz, 10_000);
  const probes = spreadChoice(surfels, 800);
  const cost = (place: Vec3): number => meanThrough(new Rays(place, ends), probes);
  const declaredCost = isNear ? cost(declared) : Infinity;
  const declaredIfSound = declaredCost < mostThrough ? declared : null;
  if (!maySearch) return declaredIfSound;

  // A scanner that turns full circle sends half of its rays to each side, so it stands near the median of its points.
  const middle = medianPoint(points);
  const misfit = densityMisfit(ends, probes);
  const byDensity = descend(middle, wideStepsMetres, misfit);
  // In a bare room nothing is hidden from anywhere, so the density must agree too.
  const agrees =
    distanceBetween(declared, byDensity.place) < densityErrorMetres || misfit(declared) < 1.25 * byDensity.cost;
  if (declaredIfSound && agrees) return declared;
  let found = descend(byDensity.place, narrowStepsMetres, cost);
  if (found.cost > mostThrough / 3) {
    // Thinning a cloud to an even spacing leaves no trace of the station in its density.
    const other = descend(middle, narrowStepsMetres, cost);
    if (other.cost < found.cost) found = other;
  }
  return found.cost < Math.min(mostThrough, declaredCost + leastGain) ? found.place : declaredIfSound;
}

/** Seen from the station, the points on all surfaces lie at the same angle from each other. This measures how unlike. */
function densityMisfit(xyz: Float64Array, surfels: Surfel[]): (place: Vec3) => number {
  const tree = new PointTree(xyz.slice());
  const neighbours = new Neighbours(12);
  const spreads = surfels.map(({ centre }) => (tree.nearest(centre, neighbours) ? neighbours.radius : 1));
  return (place) => {
    const logAngles = surfels.map(({ centre, normal }, i) => {
      const range = distanceBetween(place, centre);
      const slant = Math.max(0.1, Math.abs(dot(normal, subtract(place, centre))) / range);
      return Math.log((spreads[i] * Math.sqrt(slant)) / range);
    });
    const usual = median(logAngles);
    return logAngles.reduce((sum, each) => sum + Math.abs(each - usual), 0) / logAngles.length;
  };
}

/** 1 where the place lies in the plane of most of the surfaces, so that it tells nothing. */
function meanThrough(rays: Rays, surfels: Surfel[]): number {
  const shares = surfels.flatMap((surfel) => rays.shareThrough(surfel) ?? []);
  if (shares.length < surfels.length / 5) return 1;
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}

function descend(start: Vec3, stepsMetres: number[], costAt: (place: Vec3) => number): { place: Vec3; cost: number } {
  let best = { place: start, cost: costAt(start) };
  for (const step of stepsMetres) {
    // prettier-ignore
    const moves: Vec3[] = [[step, 0, 0], [-step, 0, 0], [0, step, 0], [0, -step, 0], [0, 0, step], [0, 0, -step]];
    for (let round = 0; round < mostMovesPerStep; round++) {
      const from = best;
      for (const move of moves) {
        const place = add(from.place, move);
        const cost = costAt(place);
        if (cost < best.cost - leastGain) best = { place, cost };
      }
      if (best === from) break;
    }
  }
  return best;
}
