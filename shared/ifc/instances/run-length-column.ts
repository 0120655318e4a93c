import { Records } from "./int32-table";

const Word = { Row: 0, Value: 1 } as const;

/** A 32-bit value for each row, where it seldom changes from one row to the next. It begins as 0. */
export class Steps {
  readonly #changes = new Records(2);
  #latest = 0;

  /** Rows must come in rising order. */
  set(row: number, value: number): void {
    if (value !== this.#latest) this.#change(row, value);
  }

  get(row: number): number {
    const next = this.#changes.search(Word.Row, row + 1);
    return next === 0 ? 0 : this.#changes.get(next - 1, Word.Value);
  }

  #change(row: number, value: number): void {
    const change = this.#changes.add();
    this.#changes.set(change, Word.Row, row);
    this.#changes.set(change, Word.Value, (this.#latest = value));
  }
}
