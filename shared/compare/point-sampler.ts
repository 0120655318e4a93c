import type { DecodedRecords } from "../e57";
import { firstAttributeColumn, rowWidth, scanColumn, type PointSample } from "./properties";
import type { SamplePlan } from "./sample-plans";

// The grid is set off by odd fractions of a cell, so that walls at round coordinates do not lie on its faces.
const [shiftX, shiftY, shiftZ] = [0.4142135, 0.5772156, 0.3678794];

/** A number from 0 up to 1 that is fixed for the cell around a point. XCDL records depend on it: never change it. */
export function cellHash(x: number, y: number, z: number, cellsPerMetre: number): number {
  let hash = Math.imul(Math.floor(x * cellsPerMetre + shiftX) | 0, 0x9e3779b1) + 0x7f4a7c15;
  hash = Math.imul(hash ^ (hash >>> 15) ^ Math.floor(y * cellsPerMetre + shiftY), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13) ^ Math.floor(z * cellsPerMetre + shiftZ), 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 16), 0x27d4eb2f);
  return ((hash ^ (hash >>> 15)) >>> 0) / 2 ** 32;
}

/** Keeps the cells with the lowest hashes that fit its budget, in one pass and in any order of points. */
export class PointSampler {
  readonly #attributes: string[];
  readonly #width: number;
  readonly #rows: Float64Array;
  readonly #hashes: Float64Array;
  #count = 0;
  #threshold = 1;

  constructor(
    private readonly plan: SamplePlan,
    private readonly fields: string[],
  ) {
    this.#attributes = [...fields, scanColumn];
    this.#width = rowWidth({ attributes: this.#attributes });
    this.#hashes = new Float64Array(2 * plan.points);
    this.#rows = new Float64Array(2 * plan.points * this.#width);
  }

  add({ count, x, y, z, column }: DecodedRecords, scan: number): void {
    let values: (Float64Array | null)[] | undefined;
    const cellsPerMetre = 1 / this.plan.cellMetres;
    for (let point = 0; point < count; point++) {
      const hash = cellHash(x[point], y[point], z[point], cellsPerMetre);
      if (hash >= this.#threshold || Number.isNaN(x[point])) continue;
      values ??= this.fields.map(column);
      const row = this.#count * this.#width;
      this.#rows[row] = x[point];
      this.#rows[row + 1] = y[point];
      this.#rows[row + 2] = z[point];
      for (let at = 0; at < values.length; at++)
        this.#rows[row + firstAttributeColumn + at] = values[at]?.[point] ?? NaN;
      this.#rows[row + this.#width - 1] = scan;
      this.#hashes[this.#count++] = hash;
      if (this.#count === this.#hashes.length) this.#shrink();
    }
  }

  finish(): PointSample {
    if (this.#count > this.plan.points) this.#shrink();
    const rows = this.#rows.slice(0, this.#count * this.#width);
    return { cellMetres: this.plan.cellMetres, threshold: this.#threshold, attributes: this.#attributes, rows };
  }

  #shrink(): void {
    const width = this.#width;
    this.#threshold = this.#hashes.slice(0, this.#count).sort()[this.plan.points];
    let kept = 0;
    for (let point = 0; point < this.#count; point++) {
      if (this.#hashes[point] >= this.#threshold) continue;
      this.#rows.copyWithin(kept * width, point * width, (point + 1) * width);
      this.#hashes[kept++] = this.#hashes[point];
    }
    this.#count = kept;
  }
}
