import type { Vec3 } from "../geometry";
import { pointAt, subtract } from "../spatial/vector";
import { inPlane, nearBox, planesOf, type Plane } from "./planes";
import type { ProbedScan } from "./probed-scan";
import type { ScanQuality, SurfaceShares } from "./quality";

type Part = keyof SurfaceShares;

export interface ScanSurfaces {
  shares: SurfaceShares;
  setting: ScanQuality["setting"];
}

const tilt = (15 * Math.PI) / 180;
/** The least height of a wall, and the least breadth of a floor or ceiling. */
const smallestMetres = 1.5;
/** A level surface higher above another than a step, but too low to stand under, is furniture. */
const stepMetres = 0.35;
const headroomMetres = 1.9;
const thickestSlabMetres = 0.6;
/** Flat patches keep clear of a plane's edges, so its points reach farther than they do. */
const edgeMetres = 1;

const isLevel = ({ normal }: Plane): boolean => Math.abs(normal[2]) > Math.cos(tilt);
const isUpright = ({ normal }: Plane): boolean => Math.abs(normal[2]) < Math.sin(tilt);
const heightOf = ({ min, max }: Plane): number => (min[2] + max[2]) / 2;

/** Sorts a scan's points by the large plane that each lies on. It takes z to be up. */
export function classifySurfaces(scan: ProbedScan): ScanSurfaces {
  const planes = planesOf(scan.patches).filter(isLarge);
  const levels = planes.filter(isLevel);
  const parts = planes.map((plane) => partOf(plane, levels, scan));
  const shares: SurfaceShares = { floorShare: 0, wallShare: 0, ceilingShare: 0, clutterShare: 0 };
  for (const { point } of scan.probes) {
    const at = planes.findIndex((plane) => inPlane(plane, point) && nearBox(plane, point, edgeMetres, 3));
    shares[at < 0 ? "clutterShare" : parts[at]] += 1 / scan.probes.length;
  }
  const only = (part: Part): Plane[] => levels.filter((plane) => parts[planes.indexOf(plane)] === part);
  return { shares, setting: planes.length === 0 ? null : settingOf(scan, only("floorShare"), only("ceilingShare")) };
}

function isLarge(plane: Plane): boolean {
  const [x, y, z] = subtract(plane.max, plane.min);
  return (isUpright(plane) ? z : Math.max(x, y)) >= smallestMetres;
}

function partOf(plane: Plane, levels: Plane[], { stationKnown, viewpoint }: ProbedScan): Part {
  if (isUpright(plane)) return "wallShare";
  if (!isLevel(plane)) return "ceilingShare";
  const drops = levels.filter((other) => overlapInPlan(plane, other)).map((other) => heightOf(plane) - heightOf(other));
  const standsOver = (least: number, most: number): boolean => drops.some((drop) => drop > least && drop < most);
  if (stationKnown && heightOf(plane) > viewpoint[2]) return "ceilingShare";
  if (!stationKnown && standsOver(headroomMetres, Infinity)) {
    // With no scanner to look from, the upper of two close levels is the floor above a ceiling.
    const isSlabTop = standsOver(0.1, thickestSlabMetres);
    if (isSlabTop) return "floorShare";
    const levelsAbove = drops.filter((drop) => drop < -0.1).map((drop) => -drop);
    if (levelsAbove.length === 0 || Math.min(...levelsAbove) < thickestSlabMetres) return "ceilingShare";
  }
  return standsOver(stepMetres, headroomMetres) ? "clutterShare" : "floorShare";
}

/** The lower must be at least a quarter as large, so that a glimpse of a lower floor does not turn this one into a table. */
function overlapInPlan(plane: Plane, other: Plane): boolean {
  const shared = (axis: number): number =>
    Math.max(0, Math.min(plane.max[axis], other.max[axis]) - Math.max(plane.min[axis], other.min[axis]));
  return shared(0) * shared(1) > 0.25 * (plane.max[0] - plane.min[0]) * (plane.max[1] - plane.min[1]);
}

function settingOf(scan: ProbedScan, floors: Plane[], ceilings: Plane[]): ScanQuality["setting"] {
  const spans = (plane: Plane): boolean => nearBox(plane, scan.viewpoint, 0, 2);
  if (scan.stationKnown) return ceilings.some(spans) || isRoofedOver(scan) ? "interior" : "exterior";
  if (ceilings.length === 0) return "exterior";
  return ceilings.some(spans) && floors.some(spans) ? "interior" : null;
}

/** Points lie steeply above the scanner on every side, as under a vault. Beside a facade they lie on one side only. */
function isRoofedOver({ surface: { tree }, viewpoint }: ProbedScan): boolean {
  const sectors = new Set<number>();
  for (let i = 0; i < tree.size && sectors.size < 8; i++) {
    if (tree.xyz[3 * i + 2] <= viewpoint[2]) continue;
    const [x, y, z]: Vec3 = subtract(pointAt(tree.xyz, i), viewpoint);
    if (z * z > 3 * (x * x + y * y)) sectors.add(Math.floor((4 * Math.atan2(y, x)) / Math.PI) & 7);
  }
  return sectors.size === 8;
}
