import { median } from "../spatial/statistics";
import type { ProbedScan } from "./probed-scan";

/** Two scans that have points in the same cells of a grid. */
export interface Overlap {
  scans: [ProbedScan, ProbedScan];
  cells: number;
}

const largestCellMetres = 0.5;
const fewestSharedCells = 4;
/** A cell remembers only its latest scans, so that a thousand scans of one hall do not make a million pairs. */
const scansPerCell = 12;
const cellsPerAxis = 2 ** 17;

export function findOverlaps(scans: ProbedScan[]): Overlap[] {
  if (scans.length < 2) return [];
  // Smaller cells for scans of small things.
  const cellMetres = Math.min(largestCellMetres, median(scans.map(({ radiusMetres }) => radiusMetres)) / 3 || Infinity);
  const visitors = new Map<number, ProbedScan[]>();
  return scans.flatMap((scan) => {
    const shared = new Map<ProbedScan, number>();
    const { xyz } = scan.surface.tree;
    for (let i = 0; i < xyz.length; i += 3) {
      const key = cellKey(xyz, i, cellMetres);
      const earlier = visitors.get(key);
      if (!earlier) visitors.set(key, [scan]);
      else if (earlier[earlier.length - 1] !== scan) {
        for (const other of earlier) shared.set(other, (shared.get(other) ?? 0) + 1);
        if (earlier.push(scan) > scansPerCell) earlier.shift();
      }
    }
    const enough = [...shared].filter(([, cells]) => cells >= fewestSharedCells);
    return enough.map(([other, cells]): Overlap => ({ scans: [other, scan], cells }));
  });
}

/** Every other point falls in a second grid, half a cell aside, so that no wall can lie on a border in both. */
function cellKey(xyz: Float64Array, at: number, cellMetres: number): number {
  const grid = at & 1;
  let key = grid;
  for (let i = at; i < at + 3; i++)
    key = key * cellsPerAxis + (Math.floor(xyz[i] / cellMetres + grid / 2) & (cellsPerAxis - 1));
  return key;
}

/** The scans that hang together, the group of most scans first, and of those the one with most points. */
export function groupsOf(scans: ProbedScan[], overlaps: Overlap[]): ProbedScan[][] {
  const groupOf = new Map(scans.map((scan) => [scan, [scan]]));
  for (const overlap of overlaps) {
    const [larger, smaller] = overlap.scans.map((scan) => groupOf.get(scan) ?? []).sort((a, b) => b.length - a.length);
    if (larger === smaller) continue;
    for (const scan of smaller) {
      larger.push(scan);
      groupOf.set(scan, larger);
    }
  }
  const points = (group: ProbedScan[]): number => group.reduce((sum, { validPoints }) => sum + validPoints, 0);
  const groups = [...new Set(groupOf.values())].map((group) => group.sort((a, b) => a.index - b.index));
  return groups.sort((a, b) => b.length - a.length || points(b) - points(a));
}
