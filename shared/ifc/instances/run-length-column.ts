import { Int32Table } from "./int32-table";

const Column = { Row: 0, Value: 1 } as const;

/** A 32-bit value for each row, where it seldom changes from one row to the next. It begins as 0. */
export class RunLengthColumn {
  readonly #runs = new Int32Table(2);
  #latest = 0;

  /** Rows must come in rising order. */
  set(row: number, value: number): void {
    if (value !== this.#latest) this.#startRun(row, value);
  }

  get(row: number): number {
    const next = this.#runs.search(Column.Row, row + 1);
    return next === 0 ? 0 : this.#runs.get(next - 1, Column.Value);
  }

  #startRun(row: number, value: number): void {
    const run = this.#runs.add();
    this.#runs.set(run, Column.Row, row);
    this.#runs.set(run, Column.Value, value);
    this.#latest = value;
  }
}
