import type { ReferenceSystem } from "../geo";
import { add, type Pose, type Vec3 } from "../geometry";
import { fitPointPairs } from "./point-pairs";

type Degrees = [longitude: number, latitude: number];

// prettier-ignore
const triangle: Vec3[] = [[-20, -10, 0], [20, -10, 0], [0, 20, 0]];
const newtonSteps = 5;

/**
 * The rigid motion from one projected system to another, near a place in the first. `guess` is a place not far from
 * it in the second. Heights stay as they are. Null if the systems are the same, or either is unknown.
 */
export async function mapToMap(
  fromName: string | null,
  near: Vec3,
  toName: string | null,
  guess: Vec3,
): Promise<Pose | null> {
  const { findReferenceSystem } = await import("../geo/reference-system");
  const [from, to] = await Promise.all([fromName, toName].map((name) => (name ? findReferenceSystem(name) : null)));
  if (!from || !to || (from.epsg !== null && from.epsg === to.epsg)) return null;
  const pairs = triangle.map((corner) => {
    const scan = add(near, corner);
    const [east, north] = project(to, degreesOf(from, scan[0], scan[1]), guess);
    return { scan, model: [east, north, scan[2]] as Vec3 };
  });
  return pairs.every(({ model }) => model.every(Number.isFinite)) ? fitPointPairs(pairs).transform : null;
}

/** NaN outside the system's area. */
function degreesOf(system: ReferenceSystem, eastMetres: number, northMetres: number): Degrees {
  const unit = system.metresPerUnit ?? NaN;
  const position = system.toWgs84(eastMetres / unit, northMetres / unit);
  return [position?.longitude ?? NaN, position?.latitude ?? NaN];
}

/** Inverts `degreesOf` by Newton's method. */
function project(
  system: ReferenceSystem,
  [longitude, latitude]: Degrees,
  [east, north]: Vec3,
): [east: number, north: number] {
  for (let step = 0; step < newtonSteps; step++) {
    const here = degreesOf(system, east, north);
    const slope = (there: Degrees): Degrees => [there[0] - here[0], there[1] - here[1]];
    const [[a, c], [b, d]] = [slope(degreesOf(system, east + 1, north)), slope(degreesOf(system, east, north + 1))];
    const [x, y] = slope([longitude, latitude]);
    east += (d * x - b * y) / (a * d - b * c);
    north += (a * y - c * x) / (a * d - b * c);
  }
  return [east, north];
}
