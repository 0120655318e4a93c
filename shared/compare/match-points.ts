import { msg } from "../i18n";
import { pacer, type Job } from "../io";
import { slackMetres } from "./metrics";
import { cellHash } from "./point-sampler";
import { valueTest, type PointValues } from "./point-values";
import { rowWidth, type PointSample } from "./properties";

export interface PointMatch {
  /** Points of the first sample whose surroundings the second sample covers. */
  tested: number;
  /** Those with a point of the second sample within the tolerance. */
  found: number;
  /** Those found in a pile of points on one spot, whose values were not judged. */
  piled: number;
  /** By attribute: of the points found, how many have it, and for how many a counterpart has its value. */
  attributes: Map<string, { tested: number; kept: number }>;
}

/** Missed shots may lie on one spot by the hundred thousand. In such a pile no counterpart can be singled out. */
const largestPile = 32;

/** An oblique unit vector, along which no wall or floor collapses to one value. */
const along = (x: number, y: number, z: number): number => 0.48 * x + 0.6 * y + 0.64 * z;

/** A sample's points, sorted along one direction so that the neighbours of a place lie in one stretch. */
class SortedPoints {
  readonly #keys: Float64Array;
  readonly #starts: Uint32Array;

  constructor(private readonly sample: PointSample) {
    const { rows } = sample;
    const width = rowWidth(sample);
    const keys = Float64Array.from({ length: rows.length / width }, (_, p) =>
      along(rows[p * width], rows[p * width + 1], rows[p * width + 2]),
    );
    const order = Uint32Array.from(keys.keys()).sort((p, q) => keys[p] - keys[q]);
    this.#keys = Float64Array.from(order, (point) => keys[point]);
    this.#starts = order.map((point) => point * width);
  }

  /** Whether every cell within `reach` of a place is in the sample. `reach` is less than half a cell. */
  covers(x: number, y: number, z: number, reach: number): boolean {
    const { threshold, cellMetres } = this.sample;
    for (let corner = 0; corner < 8 && threshold < 1; corner++) {
      const [dx, dy, dz] = [corner & 1 ? reach : -reach, corner & 2 ? reach : -reach, corner & 4 ? reach : -reach];
      if (cellHash(x + dx, y + dy, z + dz, 1 / cellMetres) >= threshold) return false;
    }
    return true;
  }

  /** Offers the start of each row within `reach`, the likeliest first, until `visit` returns true. */
  search(x: number, y: number, z: number, reach: number, visit: (row: number) => boolean): void {
    const [keys, { rows }] = [this.#keys, this.sample];
    const key = along(x, y, z);
    let [below, above] = [-1, keys.length];
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (keys[middle] < key) below = middle;
      else above = middle;
    }
    for (;;) {
      const gapBelow = below >= 0 ? key - keys[below] : Infinity;
      const gapAbove = above < keys.length ? keys[above] - key : Infinity;
      if (!(Math.min(gapBelow, gapAbove) <= reach)) return;
      const row = this.#starts[gapBelow < gapAbove ? below-- : above++];
      if ((rows[row] - x) ** 2 + (rows[row + 1] - y) ** 2 + (rows[row + 2] - z) ** 2 <= reach * reach && visit(row))
        return;
    }
  }
}

/** Looks up each point of `first` in `second`, and judges its values in these fields. Both have the same cell size. */
export async function matchPoints(
  first: PointValues,
  second: PointValues,
  toleranceMetres: number,
  fields: string[],
  job: Job,
): Promise<PointMatch> {
  const [a, b] = [first.sample, second.sample];
  const reach = toleranceMetres + slackMetres;
  const others = new SortedPoints(b);
  const shared = fields.map((name) => ({
    name,
    test: valueTest(name, first, second),
    inA: first.column(name),
    tested: 0,
    kept: 0,
  }));
  const width = rowWidth(a);
  const pace = pacer(job, msg("Matching points"), a.rows.length / width);
  let [tested, found, piled] = [0, 0, 0];

  for (let row = 0; row < a.rows.length; row += width) {
    await pace(row / width);
    const [x, y, z] = [a.rows[row], a.rows[row + 1], a.rows[row + 2]];
    if (!others.covers(x, y, z, reach)) continue;
    tested++;
    const present = shared.filter(({ inA }) => !Number.isNaN(a.rows[row + inA]));
    let open = present;
    let [last, onOneSpot] = [-1, 0];
    others.search(x, y, z, reach, (other) => {
      const isOnSameSpot = [0, 1, 2].every((axis) => b.rows[other + axis] === b.rows[last + axis]);
      onOneSpot = isOnSameSpot ? onOneSpot + 1 : 0;
      last = other;
      open = open.filter(({ test }) => !test(row, other));
      return open.length === 0 || onOneSpot === largestPile;
    });
    if (last < 0) continue;
    found++;
    if (open.length > 0 && onOneSpot === largestPile) {
      piled++;
      continue;
    }
    for (const attribute of present) {
      attribute.tested++;
      if (!open.includes(attribute)) attribute.kept++;
    }
  }
  return { tested, found, piled, attributes: new Map(shared.map((attribute) => [attribute.name, attribute])) };
}
