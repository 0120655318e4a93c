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
    const page = this.#pages[pageNumberOf(name)];
    const row = page === undefined ? -1 : page[name & (pageSize - 1)] - 1;
    if (row >= 0 || this.#scattered.length === 0) return row;
    return this.#scattered[name % shardCount]?.get(name) ?? -1;
  }

  /** Gives the name to a row and returns -1, or returns the row that has it already. */
  claim(name: number, row: number): number {
    const page = this.#pages[pageNumberOf(name)];
    if (page === undefined || this.#scattered.length > 0) return this.#claimAnywhere(name, row);
    const taken = page[name & (pageSize - 1)] - 1;
    if (taken < 0) page[name & (pageSize - 1)] = row + 1;
    return taken;
  }

  #claimAnywhere(name: number, row: number): number {
    const taken = this.get(name);
    if (taken >= 0) return taken;
    const page = this.#pages[pageNumberOf(name)] ?? this.#addPage(name, row);
    if (page === null) (this.#scattered[name % shardCount] ??= new Map()).set(name, row);
    else page[name & (pageSize - 1)] = row + 1;
    return -1;
  }

  #addPage(name: number, rows: number): Int32Array | null {
    if (this.#pageCount >= 1024 + (rows * 8) / pageSize) return null;
    this.#pageCount++;
    return (this.#pages[pageNumberOf(name)] = new Int32Array(pageSize));
  }
}

function pageNumberOf(name: number): number {
  return name < 2 ** 31 ? name >>> 12 : Math.floor(name / pageSize);
}
