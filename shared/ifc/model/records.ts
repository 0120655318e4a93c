const pageBits = 13;
const pageMask = (1 << pageBits) - 1;

/** A growing table of 32-bit words. It grows by pages, so it is never copied and needs no block of gigabytes. */
export class Records {
  length = 0;
  readonly #pages: Int32Array[] = [];

  constructor(private readonly width: number) {}

  /** Returns the new record's row. After `length` was lowered, its words are stale. */
  add(): number {
    if (this.length >>> pageBits === this.#pages.length) this.#addPage();
    return this.length++;
  }

  pageOf(row: number): Int32Array {
    return this.#pages[row >>> pageBits];
  }

  /** Where the record begins in its page. */
  startOf(row: number): number {
    return (row & pageMask) * this.width;
  }

  get(row: number, word: number): number {
    return this.#pages[row >>> pageBits][(row & pageMask) * this.width + word];
  }

  set(row: number, word: number, value: number): void {
    this.#pages[row >>> pageBits][(row & pageMask) * this.width + word] = value;
  }

  #addPage(): void {
    this.#pages.push(new Int32Array(this.width << pageBits));
  }
}
