import { dot, rotationMatrix, spreadChoice, type Bounds, type Contact, type Pose, type Vec3 } from "../geometry";
import type { ModelElement } from "../model";

/** A surface element: a small flat piece of a scanned or modelled surface. */
export interface Surfel {
  centre: Vec3;
  /** Of length 1. */
  normal: Vec3;
  /** The normal is known to point into the open. Otherwise it may point either way. */
  oriented: boolean;
  /** The surface is flat at least this far from the centre. */
  radius: number;
  /** The square metres of the surface that it stands for. */
  area: number;
  /** In a model, the element that it belongs to. */
  element?: ModelElement;
}

/** What a scan can be fitted to: a model or another scan. Places are relative to `origin`. */
export interface Surface {
  readonly origin: Vec3;
  readonly bounds: Bounds;
  readonly surfels: Surfel[];
  /** Square metres. */
  readonly uprightArea: number;
  /** With the nearest face within reach that looks the same way as the surfel. */
  contact(surfel: Surfel, reachMetres: number): Contact | null;
}

export const radiansPerDegree = Math.PI / 180;
const parallelCosine = Math.cos(25 * radiansPerDegree);
const uprightSine = Math.sin(20 * radiansPerDegree);

/** The two faces of a wall are parallel, but do not look the same way. */
export function looksSameWay(surfel: Surfel, normal: Vec3, oriented: boolean): boolean {
  const cosine = dot(surfel.normal, normal);
  return (surfel.oriented && oriented ? cosine : Math.abs(cosine)) > parallelCosine;
}

export function isUpright({ normal }: Surfel): boolean {
  return Math.abs(normal[2]) < uprightSine;
}

export function isLevel({ normal }: Surfel): boolean {
  return Math.abs(normal[2]) > parallelCosine;
}

export function isCeiling({ normal, oriented }: Surfel): boolean {
  return oriented && normal[2] < -parallelCosine;
}

/** The compass direction of the normal, in radians anticlockwise from x. */
export function bearingOf({ normal }: Surfel): number {
  return Math.atan2(normal[1], normal[0]);
}

export function areaOf(surfels: Surfel[]): number {
  return surfels.reduce((sum, { area }) => sum + area, 0);
}

export function moveSurfels({ rotation, translation }: Pose, surfels: Surfel[]): Surfel[] {
  const r = rotationMatrix(rotation);
  const move = (v: Vec3, shift: Vec3): Vec3 => [
    r[0] * v[0] + r[1] * v[1] + r[2] * v[2] + shift[0],
    r[3] * v[0] + r[4] * v[1] + r[5] * v[2] + shift[1],
    r[6] * v[0] + r[7] * v[1] + r[8] * v[2] + shift[2],
  ];
  const noShift: Vec3 = [0, 0, 0];
  return surfels.map(({ centre, normal, oriented, radius, area, element }) => ({
    centre: move(centre, translation),
    normal: move(normal, noShift),
    oriented,
    radius,
    area,
    element,
  }));
}

/** At most `count` surfels from all over, which together stand for the area of all. */
export function thinSurfels(surfels: Surfel[], count: number): Surfel[] {
  if (surfels.length <= count) return surfels;
  const factor = surfels.length / count;
  return spreadChoice(surfels, count).map(({ centre, normal, oriented, radius, area, element }) => ({
    centre,
    normal,
    oriented,
    radius,
    area: area * factor,
    element,
  }));
}

/** As many for each axis as there are: floors would otherwise crowd out the few walls that hold a scan sideways. */
export function thinByAxis(surfels: Surfel[], count: number): Surfel[] {
  const axes: Surfel[][] = [[], [], []];
  const main = mainBearing(surfels);
  const [cos, sin] = [Math.cos(main), Math.sin(main)];
  for (const surfel of surfels) {
    const [x, y, z] = surfel.normal;
    const isAlongMain = Math.abs(x * cos + y * sin) > Math.abs(y * cos - x * sin);
    axes[z * z > 0.5 ? 2 : isAlongMain ? 0 : 1].push(surfel);
  }
  return axes.flatMap((axis) => thinSurfels(axis, Math.ceil(count / 3)));
}

/** The bearing of the main walls, up to a quarter turn. */
export function mainBearing(surfels: Surfel[]): number {
  // Four times the bearing is the same for all walls of a rectangular plan.
  let [cos, sin] = [0, 0];
  for (const surfel of spreadChoice(surfels, 2_000).filter(isUpright)) {
    cos += Math.cos(4 * bearingOf(surfel));
    sin += Math.sin(4 * bearingOf(surfel));
  }
  return Math.atan2(sin, cos) / 4;
}
