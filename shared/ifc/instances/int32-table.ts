import { Int32Buffer } from "./int32-buffer";

/** A growing table of 32-bit integers. */
export class Int32Table {
  length = 0;
  readonly #cells = new Int32Buffer();

  constructor(private readonly width: number) {}

  /** Returns the new row. After `length` was lowered, its cells are stale. */
  add(): number {
    this.#cells.reserve((this.length + 1) * this.width);
    return this.length++;
  }

  get(row: number, column: number): number {
    return this.#cells.array[row * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.#cells.array[row * this.width + column] = value;
  }

  /** The first row in which that column is at least `value`. The column must never fall from row to row. */
  search(column: number, value: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.get(middle, column) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
