import { Int32Table } from "./int32-table";

const Column = { Value: 0, Row: 1 } as const;

/** What the kernel saw in one attribute, with the row of each and in the file's order: names, or hashes of texts. */
export class AttributeColumn {
  readonly #table = new Int32Table(2);

  get length(): number {
    return this.#table.length;
  }

  add(value: number, row: number): void {
    const index = this.#table.add();
    this.#table.set(index, Column.Value, value);
    this.#table.set(index, Column.Row, row);
  }

  value(index: number): number {
    return this.#table.get(index, Column.Value);
  }

  row(index: number): number {
    return this.#table.get(index, Column.Row);
  }

  /** The first index that belongs to this row or a later one. */
  firstIndexOf(row: number): number {
    return this.#table.search(Column.Row, row);
  }
}
