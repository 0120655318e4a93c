import { Records } from "./int32-table";

const Word = { Value: 0, Row: 1 } as const;

/** What the kernel saw in one attribute, with the row of each and in the file's order: names, or hashes of texts. */
export class Notes {
  readonly #records = new Records(2);

  get length(): number {
    return this.#records.length;
  }

  add(value: number, row: number): void {
    const place = this.#records.add();
    this.#records.set(place, Word.Value, value);
    this.#records.set(place, Word.Row, row);
  }

  value(place: number): number {
    return this.#records.get(place, Word.Value);
  }

  row(place: number): number {
    return this.#records.get(place, Word.Row);
  }

  /** The first place that belongs to this row or a later one. */
  placeOf(row: number): number {
    return this.#records.search(Word.Row, row);
  }
}
