// What a picture should be framed on, so that a marker or a far-off piece does not shrink the building to a speck.
import type { Bounds, Vec3 } from "./frames";
import { sorted } from "./statistics";
import { add, boundsOf, distanceBetween, length, subtract } from "./vector";

/** An element, or a whole file. */
export interface WeightedPart {
  bounds: Bounds;
  /** How much of the building it stands for, in any unit. */
  weight: number;
}

interface Total extends WeightedPart {
  /** The sum of its parts' diagonals. */
  reachMetres: number;
}

/** Parts that follow each other along an axis without a gap. */
type Run<Part> = Total & { parts: Part[] };

/** What weighs no more than this share of the rest is a stray once it stands clear of it. */
const strayWeight = 0.05;
const clearGap = { share: 0.15, metres: 2 };
/** Beyond this, even an equal cannot share the picture. */
const farGap = { share: 2, metres: 30 };
const mostSplits = 100;

export const diagonalOf = ({ min, max }: Bounds): number => distanceBetween(min, max);

/** Half the surface of the box: the weight of a part of which nothing more is known. */
export function faceArea({ min, max }: Bounds): number {
  const [x, y, z] = subtract(max, min);
  return x * y + y * z + z * x;
}

/** The parts without the strays and the far-off ones, in their order. Of two equals, one is kept. */
export function lyingTogether<Part extends WeightedPart>(parts: Part[]): Part[] {
  let kept = parts;
  for (let splits = 0; splits < mostSplits; splits++) {
    const fewer = heavierSide(kept, 0) ?? heavierSide(kept, 1) ?? heavierSide(kept, 2);
    if (!fewer) break;
    kept = fewer;
  }
  const together = new Set(kept);
  return parts.filter((part) => together.has(part));
}

/** Null if no gap along this axis sets anything apart. */
function heavierSide<Part extends WeightedPart>(parts: Part[], axis: number): Part[] | null {
  const runs = runsAlong(parts, axis);
  const [before, after] = [runningTotals(runs), runningTotals([...runs].reverse()).reverse()];
  const gaps = runs.slice(1).map((run, at) => ({ at, metres: run.bounds.min[axis] - runs[at].bounds.max[axis] }));
  for (const { at, metres } of gaps.sort((a, b) => b.metres - a.metres)) {
    const keepsFirst = before[at].weight >= after[at + 1].weight;
    const [heavy, light] = keepsFirst ? [before[at], after[at + 1]] : [after[at + 1], before[at]];
    const size = diagonalOf(heavy.bounds);
    const isStray =
      light.weight <= strayWeight * heavy.weight && metres > Math.max(clearGap.metres, clearGap.share * size);
    // By reach too, because the heavier side may itself be a few specks far apart.
    const isFar = metres > Math.max(farGap.metres, farGap.share * Math.min(size, heavy.reachMetres));
    if (isStray || isFar) return (keepsFirst ? runs.slice(0, at + 1) : runs.slice(at + 1)).flatMap((run) => run.parts);
  }
  return null;
}

function runsAlong<Part extends WeightedPart>(parts: Part[], axis: number): Run<Part>[] {
  const groups: Part[][] = [];
  let end = -Infinity;
  for (const part of [...parts].sort((a, b) => a.bounds.min[axis] - b.bounds.min[axis])) {
    if (groups.length === 0 || part.bounds.min[axis] > end) groups.push([]);
    groups[groups.length - 1].push(part);
    end = Math.max(end, part.bounds.max[axis]);
  }
  return groups.map((group) => ({ parts: group, ...totalOf(group) }));
}

function totalOf(parts: WeightedPart[]): Total {
  return {
    bounds: boundsOf(parts.map(({ bounds }) => bounds)),
    weight: parts.reduce((sum, { weight }) => sum + weight, 0),
    reachMetres: parts.reduce((sum, { bounds }) => sum + diagonalOf(bounds), 0),
  };
}

function runningTotals(runs: Total[]): Total[] {
  const totals = runs.slice(0, 1);
  for (const { bounds, weight, reachMetres } of runs.slice(1)) {
    const last = totals[totals.length - 1];
    totals.push({
      bounds: boundsOf([last.bounds, bounds]),
      weight: last.weight + weight,
      reachMetres: last.reachMetres + reachMetres,
    });
  }
  return totals;
}

const ground = { timesAsWide: 4, mostShareOfElements: 0.1, mostParts: 20, leastBuildingMetres: 5 };

/**
 * The parts that lie together, without the few that dwarf all the others, as a terrain does. A part counts as one
 * element unless it says more.
 */
export function framedParts<Part extends WeightedPart & { elements?: number }>(parts: Part[]): Part[] {
  const count = (some: Part[]): number => some.reduce((sum, { elements = 1 }) => sum + elements, 0);
  const together = lyingTogether(parts);
  const diagonals = sorted(together.map(({ bounds }) => diagonalOf(bounds))).reverse();
  for (let few = Math.min(ground.mostParts, together.length - 1); few >= 1; few--) {
    const metres = diagonals[few - 1];
    if (metres <= ground.timesAsWide * diagonals[few]) continue;
    // The ground may have joined a marker to the building.
    const rest = lyingTogether(together.filter(({ bounds }) => diagonalOf(bounds) < metres));
    const size = diagonalOf(boundsOf(rest.map(({ bounds }) => bounds)));
    const isFew = count(together) - count(rest) <= ground.mostShareOfElements * count(rest);
    if (isFew && size >= ground.leastBuildingMetres && metres > ground.timesAsWide * size) return rest;
  }
  return together;
}

/** Offices set a cube or a sign at the origin, by which the trades' models are lined up. It may be a large one. */
const originMarker = { withinMetres: 5, mostWeight: 0.5, leastGapShare: 0.5 };

function withoutOriginMarker<Part extends WeightedPart>(parts: Part[], origin: Vec3): Part[] {
  const isAtOrigin = ({ bounds: { min, max } }: Part): boolean =>
    [min, max].every((corner) => length(add(origin, corner)) <= originMarker.withinMetres);
  const [marker, rest] = [parts.filter(isAtOrigin), parts.filter((part) => !isAtOrigin(part))];
  if (marker.length === 0 || rest.length === 0) return parts;
  const [own, other] = [marker, rest].map(totalOf);
  const gaps = [0, 1].map((axis) =>
    Math.max(0, own.bounds.min[axis] - other.bounds.max[axis], other.bounds.min[axis] - own.bounds.max[axis]),
  );
  const standsClear =
    Math.hypot(...gaps) > Math.max(clearGap.metres, originMarker.leastGapShare * diagonalOf(other.bounds));
  return standsClear && own.weight <= originMarker.mostWeight * other.weight && marker.length < rest.length / 2
    ? rest
    : parts;
}

/** The elements of a model that its picture is framed on. Their bounds count from `origin`. */
export function framedElements<Element extends { bounds: Bounds }>(elements: Element[], origin: Vec3): Element[] {
  const parts = elements.map((element) => ({ element, bounds: element.bounds, weight: faceArea(element.bounds) }));
  return framedParts(withoutOriginMarker(parts, origin)).map(({ element }) => element);
}
