import type { Vec3 } from "./frames";
import { Neighbours, type PointTree } from "./point-tree";
import { spreadChoice } from "./statistics";
import { cross, dot, normalise } from "./vector";

export const patchPoints = 16;

/** The plane of least squares through a few neighbouring points. */
export interface Patch {
  centre: Vec3;
  /** Of length 1, to either side. */
  normal: Vec3;
  /** How far the farthest of the points lies from the place that was asked for. */
  radius: number;
  /** The standard deviation of the points about the plane. */
  residual: number;
  /** The points spread in two directions, and hardly at all in the third. */
  flat: boolean;
}

const neighbours = new Neighbours(patchPoints);
/** The most that a flat patch is thick, and the least that it is wide, as shares of its width and length. */
const thickestShare = 0.15;
const narrowestShare = 0.2;

/** Null if the tree has too few points. */
export function patchAt(tree: PointTree, place: Vec3): Patch | null {
  if (!tree.nearest(place, neighbours)) return null;
  const { centre, rows } = scatter(tree.xyz, neighbours.indices);
  const [least, middle, most] = eigenvalues(rows);
  const normal = nullDirection(rows, least);
  const flat = normal !== null && least < middle * thickestShare ** 2 && middle > most * narrowestShare ** 2;
  // The plane has used up three degrees of freedom.
  const residual = Math.sqrt(Math.max(0, least) / (patchPoints - 3));
  return { centre, normal: normal ?? [0, 0, 1], radius: neighbours.radius, residual, flat };
}

/** As many for each axis as there are: floors would otherwise crowd out the few walls that show a sideways error. */
export function facingAllWays<T extends { normal: Vec3 }>(patches: T[], count: number): T[] {
  return byFacing(patches).flatMap((way) => spreadChoice(way, Math.ceil(count / 3)));
}

/** The patches that mostly face along x, along y, and along z. */
export function byFacing<T extends { normal: Vec3 }>(patches: T[]): T[][] {
  const ways: T[][] = [[], [], []];
  for (const patch of patches) {
    const [x, y, z] = patch.normal;
    ways[z * z > 0.5 ? 2 : x * x > y * y ? 0 : 1].push(patch);
  }
  return ways;
}

function scatter(xyz: Float64Array, indices: Int32Array): { centre: Vec3; rows: Vec3[] } {
  let [cx, cy, cz] = [0, 0, 0];
  for (let i = 0; i < patchPoints; i++) {
    cx += xyz[3 * indices[i]] / patchPoints;
    cy += xyz[3 * indices[i] + 1] / patchPoints;
    cz += xyz[3 * indices[i] + 2] / patchPoints;
  }
  let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < patchPoints; i++) {
    const x = xyz[3 * indices[i]] - cx;
    const y = xyz[3 * indices[i] + 1] - cy;
    const z = xyz[3 * indices[i] + 2] - cz;
    xx += x * x;
    xy += x * y;
    xz += x * z;
    yy += y * y;
    yz += y * z;
    zz += z * z;
  }
  // prettier-ignore
  return { centre: [cx, cy, cz], rows: [[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]] };
}

function lessDiagonal([a, b, c]: Vec3[], value: number): Vec3[] {
  // prettier-ignore
  return [[a[0] - value, a[1], a[2]], [b[0], b[1] - value, b[2]], [c[0], c[1], c[2] - value]];
}

/** Of a symmetric matrix, smallest first, by the trigonometric solution of its cubic. */
function eigenvalues(rows: Vec3[]): Vec3 {
  const mean = (rows[0][0] + rows[1][1] + rows[2][2]) / 3;
  const [a, b, c] = lessDiagonal(rows, mean);
  const spread = Math.sqrt((dot(a, a) + dot(b, b) + dot(c, c)) / 6);
  const cosine = dot(a, cross(b, c)) / (2 * spread * spread * spread) || 0;
  const angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
  const most = mean + 2 * spread * Math.cos(angle);
  const least = mean + 2 * spread * Math.cos(angle + (2 * Math.PI) / 3);
  return [least, 3 * mean - least - most, most];
}

function nullDirection(rows: Vec3[], eigenvalue: number): Vec3 | null {
  const [a, b, c] = lessDiagonal(rows, eigenvalue);
  let best = cross(a, b);
  for (const other of [cross(a, c), cross(b, c)]) if (dot(other, other) > dot(best, best)) best = other;
  return dot(best, best) > 0 ? normalise(best) : null;
}
