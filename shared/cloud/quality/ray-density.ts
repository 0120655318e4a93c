import { add, dot, length, median, medianPoint, spreadChoice, subtract, type Vec3 } from "../../geometry";
import type { FlatPatch, ProbedScan } from "./probed-scan";

const rings = 18;
/** The area of a patch that is seen more obliquely than this is too unsure. */
const leastSquareness = 0.3;
const fewestPatches = 50;

/**
 * A scanner turns evenly about one axis, so its rays are equally dense all round each ring of directions about that
 * axis. A second station crowds one side. For x, y and z, this gives the share of the patches that are out of step.
 */
export function unevenShares(patches: FlatPatch[], station: Vec3): Vec3 {
  const seen = spreadChoice(patches, 600).flatMap(({ centre, normal, squareMetres }) => {
    const sight = subtract(centre, station);
    const range = length(sight);
    const squareness = Math.abs(dot(sight, normal)) / range;
    return squareness > leastSquareness ? [{ sight, range, solidAngle: (squareMetres * squareness) / range ** 2 }] : [];
  });
  if (seen.length < fewestPatches) return [1, 1, 1];
  return [0, 1, 2].map((axis) => {
    const byRing = Array.from({ length: rings + 1 }, (): number[] => []);
    for (const { sight, range, solidAngle } of seen) {
      const polar = Math.acos(Math.max(-1, Math.min(1, sight[axis] / range)));
      byRing[Math.floor((polar / Math.PI) * rings)].push(solidAngle);
    }
    return byRing.reduce((sum, ring) => sum + outOfStep(ring), 0) / seen.length;
  }) as Vec3;
}

/** Sampling alone makes a patch's area stray by a quarter, and hardly ever by a factor of two. */
function outOfStep(solidAngles: number[]): number {
  const usual = median(solidAngles);
  return solidAngles.filter((angle) => angle > 2 * usual || angle < usual / 2).length;
}

/**
 * Where a level scanner must have stood for its rays to be even, for a scan whose pose was applied to its points.
 * It descends from the middle of the points, and gives some place for any cloud: the caller must test it.
 */
export function likelyStation({ patches, radiusMetres }: ProbedScan): Vec3 | null {
  if (patches.length < fewestPatches) return null;
  const chosen = spreadChoice(patches, 300);
  // The middle may lie in the floor, from where the station and its mirror image below look alike.
  let station = add(medianPoint(chosen.map(({ centre }) => centre)), [0, 0, radiusMetres / 10]);
  let least = misfit(chosen, station);
  for (let step = radiusMetres / 4, moves = 0; step > radiusMetres / 200 && moves < 60; moves++) {
    const from = station;
    for (let way = 0; way < 6; way++) {
      const place: Vec3 = [...from];
      place[way % 3] += way < 3 ? step : -step;
      const found = misfit(chosen, place);
      if (found < least) [station, least] = [place, found];
    }
    if (station === from) step /= 2;
  }
  return station;
}

/** How far the patches' solid angles stray from those of a grid of azimuths and elevations. */
function misfit(patches: FlatPatch[], station: Vec3): number {
  const logarithms = patches.map(({ centre, normal, squareMetres }) => {
    const sight = subtract(centre, station);
    const range = length(sight);
    const squareness = Math.max(0.05, Math.abs(dot(sight, normal)) / range);
    const levelness = Math.max(0.1, Math.sqrt(sight[0] ** 2 + sight[1] ** 2) / range);
    return Math.log((squareMetres * squareness) / (range * range * levelness));
  });
  const mean = logarithms.reduce((sum, value) => sum + value, 0) / logarithms.length;
  return logarithms.reduce((sum, value) => sum + Math.abs(value - mean), 0);
}
