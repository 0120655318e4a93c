import { median, quantile, sorted, spreadChoice, type Axis } from "../../geometry";
import type { FlatPatch, ProbedScan } from "./probed-scan";

/** A scanner that is set down on a slope may lean by this much. */
const squareCosine = Math.cos((20 * Math.PI) / 180);
const fewestPatches = 10;

/** The patches that lie square to an axis. For z they are the level ones. */
export function squareTo(axis: Axis, patches: FlatPatch[]): FlatPatch[] {
  return patches.filter(({ normal }) => Math.abs(normal[axis]) > squareCosine);
}

/** How far each level patch that lies straight above this one does so. Those below give negative lengths. */
export function risesFrom({ centre, radius }: FlatPatch, levels: FlatPatch[]): number[] {
  const rises: number[] = [];
  for (const other of levels) {
    const squaredAside = (other.centre[0] - centre[0]) ** 2 + (other.centre[1] - centre[1]) ** 2;
    if (squaredAside < Math.max(radius, other.radius) ** 2) rises.push(other.centre[2] - centre[2]);
  }
  return rises;
}

/**
 * The usual free height between a level surface and the next above it, or null if few have one. It rests on no fixed
 * length, so that it can tell in what unit the coordinates are.
 */
export function headroomOf({ patches }: ProbedScan): number | null {
  const levels = squareTo(2, patches);
  const tried = spreadChoice(levels, 200);
  const heights = tried.flatMap((patch) => {
    const above = risesFrom(patch, levels).filter((rise) => rise > 2 * patch.radius);
    return above.length === 0 ? [] : [Math.min(...above)];
  });
  // The lower ones are those from a desk, or through a slab.
  return heights.length < Math.max(fewestPatches, tried.length / 10) ? null : quantile(sorted(heights), 0.8);
}

/** How high the scanner stood above the ground at its foot. Null if it did not see that, or has no station. */
export function stationHeightOf({ view, patches }: ProbedScan): number | null {
  if (!view) return null;
  const [x, y, z] = view.station;
  const drops = squareTo(2, patches).flatMap(({ centre }) => {
    const drop = z - centre[2];
    return Math.hypot(centre[0] - x, centre[1] - y) < 2.5 * drop ? [drop] : [];
  });
  return drops.length < fewestPatches ? null : median(drops);
}

/** The share of the level patches that lie at a desk's height above the lowest floor, if lengths are in this unit. */
export function deskShareOf({ patches }: ProbedScan, metresPerUnit: number): number {
  const heights = sorted(squareTo(2, patches).map(({ centre }) => centre[2] * metresPerUnit));
  if (heights.length < fewestPatches) return 0;
  const floor = quantile(heights, 0.05);
  return heights.filter((height) => height - floor > 0.65 && height - floor < 0.85).length / heights.length;
}
