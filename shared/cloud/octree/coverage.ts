import { rotationMatrix, type Bounds, type Pose } from "../../geometry";
import { recordWords, recordScan, spareBits, type TileRecords } from "./record";

/** A gap is unscanned, but has scanned ground on all four sides. A thin cell holds only a point or two. */
export const coverageStates = { outside: 0, gap: 1, thin: 2, scanned: 3 } as const;

export interface Coverage {
  /** The plan's x and y of the first cell's low corner. Cells run along x, then y. */
  corner: [number, number];
  cellMetres: number;
  columns: number;
  rows: number;
  states: Uint8Array;
  squareMetres: { gap: number; thin: number; scanned: number };
}

/** How one cloud takes part in a map. */
export interface CoverageSource {
  /** From the file's frame to the plan's. */
  pose: Pose;
  hiddenScans: number[];
}

const finestCellMetres = 0.2;
const mostCellsAcross = 500;
const fewestForScanned = 3;

/** Counts points in the cells of a plan. */
export class CoverageGrid {
  readonly cellMetres: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #counts: Uint8ClampedArray;

  constructor(private readonly cut: Bounds) {
    const [width, depth] = [cut.max[0] - cut.min[0], cut.max[1] - cut.min[1]];
    this.cellMetres = Math.max(finestCellMetres, width / mostCellsAcross, depth / mostCellsAcross);
    this.#columns = Math.max(1, Math.ceil(width / this.cellMetres));
    this.#rows = Math.max(1, Math.ceil(depth / this.cellMetres));
    this.#counts = new Uint8ClampedArray(this.#columns * this.#rows);
  }

  add({ corner, records }: TileRecords, quantum: number, { pose, hiddenScans }: CoverageSource): void {
    const { min, max } = this.cut;
    const [r, t] = [rotationMatrix(pose.rotation), pose.translation];
    const hidden = new Set(hiddenScans);
    for (let at = 0; at < records.length; at += recordWords) {
      const x = corner[0] + (records[at] >>> spareBits) * quantum;
      const y = corner[1] + (records[at + 1] >>> spareBits) * quantum;
      const z = corner[2] + (records[at + 2] >>> spareBits) * quantum;
      const height = r[6] * x + r[7] * y + r[8] * z + t[2];
      if (height < min[2] || height > max[2] || hidden.has(recordScan(records, at))) continue;
      const column = Math.floor((r[0] * x + r[1] * y + r[2] * z + t[0] - min[0]) / this.cellMetres);
      const row = Math.floor((r[3] * x + r[4] * y + r[5] * z + t[1] - min[1]) / this.cellMetres);
      if (column >= 0 && column < this.#columns && row >= 0 && row < this.#rows) {
        this.#counts[row * this.#columns + column]++;
      }
    }
  }

  finish(): Coverage {
    const [columns, rows, counts] = [this.#columns, this.#rows, this.#counts];
    const enclosures = new Uint8Array(counts.length);
    for (let row = 0; row < rows; row++) this.#enclose(enclosures, row * columns, 1, columns);
    for (let column = 0; column < columns; column++) this.#enclose(enclosures, column, columns, rows);
    const { outside, gap, thin, scanned } = coverageStates;
    const states = Uint8Array.from(counts, (count) =>
      count === 0 ? outside : count < fewestForScanned ? thin : scanned,
    );
    // The inside of a wall is empty too, so a gap must have room for a square of three cells by three.
    const square = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
    for (let cell = 0; cell < states.length; cell++) {
      if (!square.every((step) => counts[cell + step] === 0 && enclosures[cell + step] === 2)) continue;
      for (const step of square) states[cell + step] = gap;
    }
    const area = (state: number): number => states.filter((found) => found === state).length * this.cellMetres ** 2;
    return {
      corner: [this.cut.min[0], this.cut.min[1]],
      cellMetres: this.cellMetres,
      columns,
      rows,
      states,
      squareMetres: { gap: area(gap), thin: area(thin), scanned: area(scanned) },
    };
  }

  /** Counts up the cells of one row or column that lie between its first and last scanned ones. */
  #enclose(enclosures: Uint8Array, start: number, step: number, length: number): void {
    let [first, last] = [start, start + (length - 1) * step];
    while (first <= last && this.#counts[first] < fewestForScanned) first += step;
    while (last > first && this.#counts[last] < fewestForScanned) last -= step;
    for (let cell = first; cell <= last; cell += step) enclosures[cell]++;
  }
}
