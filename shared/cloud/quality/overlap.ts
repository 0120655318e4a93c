import { median, quantile, sorted } from "../../geometry";
import { CellVisits } from "./cell-visits";
import type { ProbedScan } from "./probed-scan";
import { ScanGroups } from "./scan-groups";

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
  const sampleSpacing = ({ probes, pointWeight }: ProbedScan): number =>
    median(probes.map(({ spacingMetres }) => spacingMetres)) * Math.sqrt(pointWeight);
  // Outlines can show only that a scan lies well apart. Finer cells would part neighbours by chance.
  const spacings = scans.some(({ outline }) => outline) ? 5 : 2;
  return Math.max(forSize, spacings * quantile(sorted(scans.map(sampleSpacing)), 0.75)) || usualCellMetres;
}

/** The scans that overlaps link, the group of most scans first, and of those the one with most points. */
export function groupsOf(scans: ProbedScan[], overlaps: Overlap[]): number[][] {
  const near = new ScanGroups();
  for (const {
    scans: [a, b],
  } of overlaps)
    near.join(a.index, b.index);
  const pointsOf = new Map(scans.map(({ index, validPoints }) => [index, validPoints]));
  const points = (group: number[]): number => group.reduce((sum, scan) => sum + (pointsOf.get(scan) ?? 0), 0);
  const groups = [...new Set(scans.map(({ index }) => near.groupOf(index)))];
  for (const group of groups) group.sort((a, b) => a - b);
  return groups.sort((a, b) => b.length - a.length || points(b) - points(a));
}
