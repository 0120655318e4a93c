import { Int32Buffer } from "./int32-buffer";

const pageBits = 12;
const pageMask = (1 << pageBits) - 1;
/** A Map holds no more than 2^24 entries. */
const shardCount = 61;

/**
 * From instance names to rows. Names that lie close together, as in nearly every file, share pages of a direct table.
 * Once pages would be mostly empty, further names are hashed, so that memory follows the count and not the names.
 */
export class NameMap {
  /** By the upper bits of a name below 2^31, where its page begins. */
  readonly #directory = new Int32Buffer();
  /** Each row plus one, so that 0 means none. The first page stays empty, and stands for all that do not exist. */
  readonly #pages = new Int32Buffer();
  #pageCount = 1;
  #scattered: Map<number, number>[] | null = null;

  constructor() {
    this.#pages.reserve(1 << pageBits);
  }

  /** -1 if there is none. */
  get(name: number): number {
    return this.#rowIn(this.#pageOf(name), name);
  }

  /** Gives the name to a row and returns -1, or returns the row that has it already. */
  claim(name: number, row: number): number {
    const page = this.#pageOf(name) || this.#addPage(name, row);
    const taken = this.#rowIn(page, name);
    if (taken >= 0) return taken;
    if (page > 0) this.#pages.array[page + (name & pageMask)] = row + 1;
    else this.#scatter(name, row);
    return -1;
  }

  #rowIn(page: number, name: number): number {
    const row = this.#pages.array[page + (name & pageMask)] - 1;
    return row >= 0 || this.#scattered === null ? row : (this.#scattered[name % shardCount].get(name) ?? -1);
  }

  #pageOf(name: number): number {
    const directory = this.#directory.array;
    return name < 2 ** 31 && name >>> pageBits < directory.length ? directory[name >>> pageBits] : 0;
  }

  #addPage(name: number, rows: number): number {
    if (name >= 2 ** 31 || this.#pageCount > 1024 + (rows >>> (pageBits - 3))) return 0;
    this.#directory.reserve((name >>> pageBits) + 1);
    const page = this.#pageCount << pageBits;
    this.#pageCount++;
    this.#pages.reserve(this.#pageCount << pageBits);
    this.#directory.array[name >>> pageBits] = page;
    return page;
  }

  #scatter(name: number, row: number): void {
    this.#scattered ??= Array.from({ length: shardCount }, () => new Map());
    this.#scattered[name % shardCount].set(name, row);
  }
}
