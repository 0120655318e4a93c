import { median, quantile, sorted } from "../spatial/statistics";
import { CellVisits } from "./cell-visits";
import type { ProbedScan } from "./probed-scan";

/** Two scans that have points in the same cells of a grid. */
export interface Overlap {
  scans: [ProbedScan, ProbedScan];
  cells: number;
}

const usualCellMetres = 0.5;
const fewestSharedCells = 4;
/** A cell tells only of its latest scans, so that a thousand scans of one hall do not make a million pairs. */
const scansPerCell = 12;

export function findOverlaps(scans: ProbedScan[]): Overlap[] {
  if (scans.length < 2) return [];
  const cells = new CellVisits(
    cellSize(scans),
    scans.reduce((sum, { surface }) => sum + surface.tree.size, 0),
  );
  return scans.flatMap((scan, visitor) => {
    const shared = new Map<number, number>();
    const count = (earlier: number): unknown => shared.set(earlier, (shared.get(earlier) ?? 0) + 1);
    const { xyz, size } = scan.surface.tree;
    for (let point = 0; point < size; point++) cells.visit(xyz, point, visitor, scansPerCell, count);
    const enough = [...shared].filter(
      ([other, cells]) => cells >= fewestSharedCells || scan.outline || scans[other].outline,
    );
    return enough.map(([other, cells]): Overlap => ({ scans: [scans[other], scan], cells }));
  });
}

/** Smaller for scans of small things, and larger where the samples are too thin to fill the cells. */
function cellSize(scans: ProbedScan[]): number {
  const forSize = Math.min(usualCellMetres, median(scans.map(({ radiusMetres }) => radiusMetres)) / 3);
  const sampleSpacing = ({ probes, validPoints, surface }: ProbedScan): number =>
    median(probes.map(({ spacingMetres }) => spacingMetres)) * Math.sqrt(validPoints / surface.tree.size);
  // Outlines can show only that a scan lies well apart. Finer cells would part neighbours by chance.
  const spacings = scans.some(({ outline }) => outline) ? 5 : 2;
  return Math.max(forSize, spacings * quantile(sorted(scans.map(sampleSpacing)), 0.75)) || usualCellMetres;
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
