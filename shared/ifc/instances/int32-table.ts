import { Words } from "./int32-buffer";

/** A growing table of 32-bit words. */
export class Records {
  length = 0;
  readonly #words = new Words();

  constructor(private readonly width: number) {}

  /** Returns the new record's row. After `length` was lowered, its words are stale. */
  add(): number {
    this.#words.reserve((this.length + 1) * this.width);
    return this.length++;
  }

  get(row: number, word: number): number {
    return this.#words.array[row * this.width + word];
  }

  set(row: number, word: number, value: number): void {
    this.#words.array[row * this.width + word] = value;
  }

  /** The first row in which that word is at least `value`. The word must never fall from row to row. */
  search(word: number, value: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.get(middle, word) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
