const pageSize = 4096;
/** A Map holds no more than 2^24 entries. */
const shardCount = 61;

/**
 * From instance names to rows. Names that lie close together, as in nearly every file, share pages of a direct table.
 * Once pages would be mostly empty, further names are hashed, so that memory follows the count and not the names.
 */
export class NameMap {
  /** Each row plus one, so that 0 means none. */
  readonly #pages: (Int32Array | undefined)[] = [];
  readonly #scattered: Map<number, number>[] = [];
  #pageCount = 0;

  /** -1 if there is none. */
  get(name: number): number {
    const page = this.#pages[name < 2 ** 31 ? name >>> 12 : Math.floor(name / pageSize)];
    const row = page === undefined ? -1 : page[name & (pageSize - 1)] - 1;
    if (row >= 0 || this.#scattered.length === 0) return row;
    return this.#scattered[name % shardCount]?.get(name) ?? -1;
  }

  set(name: number, row: number): void {
    const pageNumber = Math.floor(name / pageSize);
    let page = this.#pages[pageNumber];
    if (page === undefined && this.#pageCount < 1024 + (row * 8) / pageSize) {
      page = this.#pages[pageNumber] = new Int32Array(pageSize);
      this.#pageCount++;
    }
    if (page === undefined) (this.#scattered[name % shardCount] ??= new Map()).set(name, row);
    else page[name & (pageSize - 1)] = row + 1;
  }
}
