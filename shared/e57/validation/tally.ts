/** How many records break a rule, and the first of them where that is known. */
export interface Breach {
  count: number;
  record: number | null;
  value: number | null;
}

/** The index of one of the plan's rules, or the name of another check. */
export type Check = number | "box" | "sector" | "aimless" | "returns" | "ungrouped" | "groupBounds";

/** What has been measured of a scan. Tallies of its parts can be added in any order. */
export interface Tally {
  read: number;
  valid: number;
  atOrigin: number;
  /** By field. */
  lowest: number[];
  highest: number[];
  /** The lowest x, y and z, then the highest. */
  bounds: number[];
  posedBounds: number[];
  breaches: Map<Check, Breach>;
  /** Four numbers for each sampled point: its stretch, then x, y, z. */
  sample: number[];
}

export function emptyTally(fieldCount: number): Tally {
  const bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  return {
    read: 0,
    valid: 0,
    atOrigin: 0,
    lowest: new Array<number>(fieldCount).fill(Infinity),
    highest: new Array<number>(fieldCount).fill(-Infinity),
    bounds,
    posedBounds: [...bounds],
    breaches: new Map(),
    sample: [],
  };
}

export function widenBounds(bounds: number[], other: ArrayLike<number>): void {
  for (let axis = 0; axis < 3; axis++) {
    bounds[axis] = Math.min(bounds[axis], other[axis]);
    bounds[axis + 3] = Math.max(bounds[axis + 3], other[axis + 3]);
  }
}

export function widenFields(tally: Tally, { lowest, highest }: Record<"lowest" | "highest", ArrayLike<number>>): void {
  for (let i = 0; i < lowest.length; i++) {
    tally.lowest[i] = Math.min(tally.lowest[i], lowest[i]);
    tally.highest[i] = Math.max(tally.highest[i], highest[i]);
  }
}

export function addBreach(
  { breaches }: Tally,
  check: Check,
  count: number,
  record: number | null = null,
  value: number | null = null,
): void {
  if (count === 0) return;
  const known = breaches.get(check);
  if (!known) return void breaches.set(check, { count, record, value });
  known.count += count;
  if ((record ?? Infinity) < (known.record ?? Infinity)) Object.assign(known, { record, value });
}

export function addTally(tally: Tally, part: Tally): void {
  tally.read += part.read;
  tally.valid += part.valid;
  tally.atOrigin += part.atOrigin;
  widenFields(tally, part);
  widenBounds(tally.bounds, part.bounds);
  widenBounds(tally.posedBounds, part.posedBounds);
  for (const [check, { count, record, value }] of part.breaches) addBreach(tally, check, count, record, value);
  for (const number of part.sample) tally.sample.push(number);
}
