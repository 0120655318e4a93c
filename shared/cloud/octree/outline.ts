import {
  applyPose,
  chain,
  median,
  quantile,
  sorted,
  translationBy,
  turnAbout,
  type Bounds,
  type Pose,
  type Vec3,
} from "../../geometry";
import { ceilingCut } from "../ceiling";

/** The shape of the building, as far as a sample shows it. */
export interface CloudOutline {
  /** From the file's frame to one whose x and y run along the main walls, from the building's middle. z is kept. */
  squared: Pose;
  /** Of the bulk of the points, without strays, in the squared frame. */
  bounds: Bounds;
  /** The heights of the floors, lowest first. */
  floors: number[];
  /** The height below the ceiling of an interior; null for anything else. */
  ceilingCut: number | null;
}

const wallBinMetres = 0.05;
const floorBinMetres = 0.05;
const floorCellMetres = 0.5;
const headroomMetres = 2;

/** `points` lie around `middle`, in the file's frame. */
export function outlineOf(points: Vec3[], [x, y]: Vec3): CloudOutline {
  const angle = wallDirection(points.map((point): Vec3 => [point[0] - x, point[1] - y, 0]));
  return outlineIn(chain(translationBy([-x, -y, 0]), turnAbout([0, 0, -angle])), points);
}

export function outlineIn(squared: Pose, points: Vec3[]): CloudOutline {
  if (points.length === 0) return { squared, bounds: { min: [0, 0, 0], max: [1, 1, 1] }, floors: [], ceilingCut: null };
  const moved = points.map((point) => applyPose(squared, point));
  const ranges = [0, 1, 2].map((axis) => bulkRange(sorted(moved.map((point) => point[axis]))));
  const [min, max] = [0, 1].map((end) => ranges.map((range) => range[end]) as Vec3);
  return { squared, bounds: { min, max }, floors: floorsOf(moved), ceilingCut: ceilingCut(moved.flat(), ranges[2]) };
}

/** The whole range, unless its ends lie far out from the rest. */
function bulkRange(ascending: Float64Array): [number, number] {
  const [low, high] = [quantile(ascending, 0.02), quantile(ascending, 0.98)];
  const reach = (high - low) / 4;
  return [Math.max(ascending[0], low - reach), Math.min(quantile(ascending, 1), high + reach)];
}

/** The angle within 45° of the x axis along which the points pile up most sharply, or 0 if none stands out. */
function wallDirection(points: Vec3[]): number {
  const stride = Math.ceil(points.length / 4000);
  const few = points.filter((_, i) => i % stride === 0);
  const bins = new Int32Array(2 * 4096);
  const sharpness = (degrees: number): number => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180) / wallBinMetres);
    bins.fill(0);
    let pairs = 0;
    for (const point of few) {
      pairs += bins[Math.floor(cos * point[0] + sin * point[1]) & 4095]++;
      pairs += bins[4096 + (Math.floor(cos * point[1] - sin * point[0]) & 4095)]++;
    }
    return pairs;
  };
  const coarse = Array.from({ length: 90 }, (_, i) => sharpness(i - 45));
  const best = Math.max(...coarse);
  if (best <= 1.3 * median(coarse)) return 0;
  const near = Array.from({ length: 21 }, (_, i) => coarse.indexOf(best) - 46 + i / 10);
  const fine = near.map(sharpness);
  // The best angles form a plateau, whose middle is the wall's.
  const plateau = near.filter((_, i) => fine[i] >= 0.9 * Math.max(...fine));
  return (median(plateau) * Math.PI) / 180;
}

/** A floor is a large level surface with headroom up to the next. Area counts, not points: those crowd near a scanner. */
function floorsOf(points: Vec3[]): number[] {
  const cellsByBin = new Map<number, Set<number>>();
  for (const [x, y, z] of points) {
    const bin = Math.round(z / floorBinMetres);
    const cells = cellsByBin.get(bin) ?? new Set();
    cellsByBin.set(bin, cells.add(Math.floor(x / floorCellMetres) * 2 ** 20 + Math.floor(y / floorCellMetres)));
  }
  const area = (bin: number): number => cellsByBin.get(bin)?.size ?? 0;
  // Walls fill the bins around it too, or every few of them in a cloud thinned to a grid. A level surface stands above that.
  const around = (bin: number): Float64Array => new Float64Array(17).map((_, i) => area(bin + i - 8)).sort();
  const rise = (bin: number): number => area(bin) - quantile(around(bin), 0.75);
  const bins = [...cellsByBin.keys()].sort((a, b) => a - b);
  const highest = bins.reduce((most, bin) => Math.max(most, rise(bin)), 0);
  const levels = bins
    .filter((bin) => rise(bin) >= Math.max(12, highest / 10) && area(bin) > area(bin - 1) && area(bin) >= area(bin + 1))
    .map((bin) => bin * floorBinMetres);
  return levels.filter((level, i) => (levels[i + 1] ?? (i === 0 ? Infinity : level)) - level >= headroomMetres);
}
