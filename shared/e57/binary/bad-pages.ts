import { pageBytes, pageOf } from "../format";
import type { KernelMemory } from "../kernel-memory";

/** How many pages are checked at once, at most. */
export const pagesPerCheck = 256;
export const checkScratchBytes = (pagesPerCheck + 7) * pageBytes;

/** The pages that fail their checksum, as a bit each, so that even a wholly bad file takes little memory. */
export class BadPages {
  count = 0;
  #bits = new Uint8Array(0);

  /** Checks `count` pages at `address`, of which the first is page number `first` of the file. */
  check({ kernels }: KernelMemory, address: number, count: number, first: number, scratch: number): void {
    if (count > 4 && kernels.pagesAreSound(address, count, scratch)) return;
    for (let i = 0; i < count; i++) if (!kernels.pageIsSound(address + i * pageBytes)) this.#add(first + i);
  }

  /** Whether any of these logical bytes lies on a bad page. */
  touch(start: number, end: number): boolean {
    if (this.count === 0 || end <= start) return false;
    const last = Math.min(pageOf(end - 1), this.#bits.length * 8);
    for (let page = pageOf(start); page <= last; page++) if (this.#has(page)) return true;
    return false;
  }

  /** Each run of bad pages: its first page, and the page after its last. */
  *runs(): Generator<[first: number, end: number]> {
    for (let page = 0; page < this.#bits.length * 8; page++) {
      const first = page;
      while (this.#has(page)) page++;
      if (page > first) yield [first, page];
    }
  }

  #has(page: number): boolean {
    return ((this.#bits[Math.floor(page / 8)] ?? 0) & (1 << (page % 8))) !== 0;
  }

  #add(page: number): void {
    const at = Math.floor(page / 8);
    if (at >= this.#bits.length) {
      const bits = new Uint8Array(2 * at + 1);
      bits.set(this.#bits);
      this.#bits = bits;
    }
    if (!this.#has(page)) this.count++;
    this.#bits[at] |= 1 << (page % 8);
  }
}
