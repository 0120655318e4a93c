import { subtract, type Vec3 } from "../../geometry";
import { inPlane, nearBox, planesOf, type Plane } from "./planes";
import type { FlatPatch, Probe } from "./probed-scan";
import type { SurfaceShares } from "./quality";

type Part = keyof SurfaceShares;

/** The large planes of a scan or a cloud, largest first, and what each of them is. */
export type Surfaces = Map<Plane, Part>;

const tilt = (15 * Math.PI) / 180;
const steepestGround = (22 * Math.PI) / 180;
/** The least height of a wall, and the least breadth of a floor or ceiling. */
const smallestMetres = 1.5;
/** A level surface higher above another than a step, but too low to stand under, is furniture. */
const stepMetres = 0.35;
const headroomMetres = 1.9;
/** Levels closer than the thinnest slab are parts of one uneven surface. */
const slabMetres = { thinnest: 0.12, thickest: 0.6 };
/** Flat patches keep clear of a plane's edges, so its points reach farther than they do. */
const edgeMetres = 1;

const isLevel = ({ normal }: Plane): boolean => Math.abs(normal[2]) > Math.cos(tilt);
const isUpright = ({ normal }: Plane): boolean => Math.abs(normal[2]) < Math.sin(tilt);
const heightOf = ({ min, max }: Plane): number => (min[2] + max[2]) / 2;

/** It takes z to be up. */
export function surfacesOf(patches: FlatPatch[], station: Vec3 | null): Surfaces {
  const planes = planesOf(patches).filter(isLarge);
  const surfaces: Surfaces = new Map(planes.map((plane) => [plane, isUpright(plane) ? "wallShare" : "ceilingShare"]));
  // What a level is depends on what lies under it.
  const levels = planes.filter(isLevel).sort((a, b) => heightOf(a) - heightOf(b));
  for (const level of levels) {
    const others = levels.filter((other) => other !== level && overlapInPlan(level, other));
    const stack = others.map((other) => ({ rise: heightOf(other) - heightOf(level), part: surfaces.get(other) }));
    surfaces.set(level, station ? partSeenFrom(station, level, stack) : partInStack(stack));
  }
  return surfaces;
}

/** Sorts points by the large plane that each lies on. `groundBelow` is the height under which there is open ground. */
export function sharesOn(surfaces: Surfaces, probes: Probe[], groundBelow: number): SurfaceShares {
  const planes = [...surfaces.keys()];
  const shares: SurfaceShares = { floorShare: 0, wallShare: 0, ceilingShare: 0, clutterShare: 0 };
  for (const { point, normal } of probes) {
    // Open ground rises and falls, and lies in no one plane.
    const isGround = normal && point[2] < groundBelow && Math.abs(normal[2]) > Math.cos(steepestGround);
    const plane = planes.find((each) => inPlane(each, point) && nearBox(each, point, edgeMetres, 3));
    const part = isGround ? "floorShare" : plane && surfaces.get(plane);
    shares[part ?? "clutterShare"] += 1 / probes.length;
  }
  return shares;
}

function isLarge(plane: Plane): boolean {
  const [x, y, z] = subtract(plane.max, plane.min);
  return (isUpright(plane) ? z : Math.max(x, y)) >= smallestMetres;
}

/** The other levels over and under one. Only those under it have their part yet. */
type Stack = { rise: number; part: Part | undefined }[];

function partSeenFrom(station: Vec3, level: Plane, stack: Stack): Part {
  if (heightOf(level) > station[2]) return "ceilingShare";
  return stack.some(({ rise }) => -rise > stepMetres && -rise < headroomMetres) ? "clutterShare" : "floorShare";
}

/** With no scanner to look from, storeys are told by their order: floor, headroom, ceiling, slab, floor. */
function partInStack(stack: Stack): Part {
  const dropTo = (wanted: Part): number =>
    Math.min(...stack.filter(({ rise, part }) => rise <= 0 && part === wanted).map(({ rise }) => -rise));
  const [toFloor, toCeiling] = [dropTo("floorShare"), dropTo("ceilingShare")];
  if (toFloor === Infinity || toFloor < stepMetres) return "floorShare";
  if (toFloor < headroomMetres) return "clutterShare";
  const hasAbove = (least: number, most: number): boolean => stack.some(({ rise }) => rise > least && rise < most);
  // The highest level is a ceiling, and so is one with a slab on it.
  if (!hasAbove(headroomMetres, Infinity) || hasAbove(slabMetres.thinnest, slabMetres.thickest)) return "ceilingShare";
  const onCeiling = toCeiling < headroomMetres;
  return onCeiling || !hasAbove(slabMetres.thinnest, headroomMetres) ? "floorShare" : "ceilingShare";
}

/** A quarter of the plane must be covered, so that a glimpse of a lower floor does not turn it into a table. */
function overlapInPlan(plane: Plane, other: Plane): boolean {
  const shared = (axis: number): number =>
    Math.max(0, Math.min(plane.max[axis], other.max[axis]) - Math.max(plane.min[axis], other.min[axis]));
  return shared(0) * shared(1) > 0.25 * (plane.max[0] - plane.min[0]) * (plane.max[1] - plane.min[1]);
}
