import type { Bounds } from "../../geometry";

/** How many records break a rule, and the first of them where that is known. */
export interface Violation {
  count: number;
  record: number | null;
  value: number | null;
}

/** The index of one of the plan's rules, or the name of another check. */
export type ValueCheck = number | "box" | "sector" | "zeroDirection" | "returns" | "ungrouped" | "groupBounds";

/** What has been measured of a scan. The statistics of its parts can be added in any order. */
export interface ScanStatistics {
  read: number;
  valid: number;
  atOrigin: number;
  /** By field. */
  lowest: number[];
  highest: number[];
  bounds: Bounds;
  posedBounds: Bounds;
  violations: Map<ValueCheck, Violation>;
  /** Four numbers for each sampled point: its stratum, then x, y, z. */
  sample: number[];
}

export function emptyStatistics(fieldCount: number): ScanStatistics {
  return {
    read: 0,
    valid: 0,
    atOrigin: 0,
    lowest: new Array<number>(fieldCount).fill(Infinity),
    highest: new Array<number>(fieldCount).fill(-Infinity),
    bounds: emptyBounds(),
    posedBounds: emptyBounds(),
    violations: new Map(),
    sample: [],
  };
}

/** Reversed, so that any point widens them. */
export function emptyBounds(): Bounds {
  return { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
}

export function widenBounds({ min, max }: Bounds, other: Bounds): void {
  for (let axis = 0; axis < 3; axis++) {
    min[axis] = Math.min(min[axis], other.min[axis]);
    max[axis] = Math.max(max[axis], other.max[axis]);
  }
}

/** Null if no point has widened them. */
export function measuredBounds({ min, max }: Bounds): Bounds | null {
  if (!min.every(Number.isFinite) || !max.every(Number.isFinite)) return null;
  // Adding 0 turns -0 into 0.
  return { min: [min[0] + 0, min[1] + 0, min[2] + 0], max: [max[0] + 0, max[1] + 0, max[2] + 0] };
}

export function widenFields(
  statistics: ScanStatistics,
  { lowest, highest }: Record<"lowest" | "highest", ArrayLike<number>>,
): void {
  for (let i = 0; i < lowest.length; i++) {
    statistics.lowest[i] = Math.min(statistics.lowest[i], lowest[i]);
    statistics.highest[i] = Math.max(statistics.highest[i], highest[i]);
  }
}

export function addViolation(
  { violations }: ScanStatistics,
  check: ValueCheck,
  count: number,
  record: number | null = null,
  value: number | null = null,
): void {
  if (count === 0) return;
  const known = violations.get(check);
  if (!known) {
    violations.set(check, { count, record, value });
    return;
  }
  known.count += count;
  if ((record ?? Infinity) < (known.record ?? Infinity)) Object.assign(known, { record, value });
}

export function addStatistics(statistics: ScanStatistics, part: ScanStatistics): void {
  statistics.read += part.read;
  statistics.valid += part.valid;
  statistics.atOrigin += part.atOrigin;
  widenFields(statistics, part);
  widenBounds(statistics.bounds, part.bounds);
  widenBounds(statistics.posedBounds, part.posedBounds);
  for (const [check, { count, record, value }] of part.violations)
    addViolation(statistics, check, count, record, value);
  for (const number of part.sample) statistics.sample.push(number);
}
