import { Records } from "./records";

const Word = { Name: 0, Row: 1 } as const;

/** The references of one attribute in the file's order: the name that is referred to, and the row that refers. */
export class NotedReferences {
  readonly #records = new Records(2);

  get length(): number {
    return this.#records.length;
  }

  add(name: number, row: number): void {
    const place = this.#records.add();
    this.#records.set(place, Word.Name, name);
    this.#records.set(place, Word.Row, row);
  }

  name(place: number): number {
    return this.#records.get(place, Word.Name);
  }

  row(place: number): number {
    return this.#records.get(place, Word.Row);
  }

  /** The first place that belongs to this row or a later one. */
  placeOf(row: number): number {
    return this.#records.search(Word.Row, row);
  }
}
