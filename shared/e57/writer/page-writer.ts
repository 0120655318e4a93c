import { pageBytes, pageOf, payloadBytes } from "../format";
import type { KernelMemory } from "../kernel-memory";

export interface ByteSink {
  /** Offsets rise, except where a page is written again. `bytes` is only lent. */
  write(bytes: Uint8Array, offset: number): Promise<void>;
}

const bufferPages = 1024;

/** Turns logical bytes into checksummed pages. */
export class PageWriter {
  /** The logical offset of the next byte. */
  position = 0;
  readonly #buffer: number;
  #firstPage = 0;
  /** Logical offsets of the reserved headers that are still to be filled in, with their lengths. */
  readonly #reserved = new Map<number, number>();
  /** Copies of written pages that hold such a header. */
  readonly #kept = new Map<number, Uint8Array>();

  constructor(
    private readonly memory: KernelMemory,
    private readonly sink: ByteSink,
  ) {
    this.#buffer = memory.allocate((bufferPages + 1) * pageBytes);
  }

  async append(bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length;) {
      if (pageOf(this.position) === this.#firstPage + bufferPages) await this.#flush(bufferPages);
      const within = this.position % payloadBytes;
      const part = bytes.subarray(done, done + payloadBytes - within);
      this.memory.bytes.set(part, this.#addressOf(pageOf(this.position)) + within);
      done += part.length;
      this.position += part.length;
    }
  }

  padTo(multiple: number): Promise<void> {
    return this.append(new Uint8Array((multiple - (this.position % multiple)) % multiple));
  }

  /** Leaves room for a header that `fillIn` supplies later, and returns its logical offset. */
  async reserve(length: number): Promise<number> {
    const start = this.position;
    this.#reserved.set(start, length);
    await this.append(new Uint8Array(length));
    return start;
  }

  async fillIn(start: number, bytes: Uint8Array): Promise<void> {
    this.#reserved.delete(start);
    for (let page = pageOf(start); page <= pageOf(start + bytes.length - 1); page++) {
      const skipped = Math.max(0, page * payloadBytes - start);
      const within = (start + skipped) % payloadBytes;
      const part = bytes.subarray(skipped, skipped + payloadBytes - within);
      const kept = this.#kept.get(page);
      if (kept) {
        kept.set(part, within);
        await this.#writeAgain(page, kept);
      } else this.memory.bytes.set(part, this.#addressOf(page) + within);
    }
  }

  /** Call it on a page's border. */
  finish(): Promise<void> {
    return this.#flush(pageOf(this.position) - this.#firstPage);
  }

  #addressOf(page: number): number {
    return this.#buffer + (page - this.#firstPage) * pageBytes;
  }

  async #flush(count: number): Promise<void> {
    const end = this.#firstPage + count;
    for (const [start, length] of this.#reserved) {
      const last = Math.min(pageOf(start + length - 1), end - 1);
      for (let page = Math.max(pageOf(start), this.#firstPage); page <= last; page++) {
        this.#kept.set(page, this.memory.bytes.slice(this.#addressOf(page), this.#addressOf(page + 1)));
      }
    }
    await this.#seal(this.#buffer, count, this.#firstPage);
    this.#firstPage = end;
  }

  #writeAgain(page: number, bytes: Uint8Array): Promise<void> {
    const spare = this.#buffer + bufferPages * pageBytes;
    this.memory.bytes.set(bytes, spare);
    return this.#seal(spare, 1, page);
  }

  #seal(address: number, count: number, page: number): Promise<void> {
    this.memory.kernels.sealPages(address, count);
    return this.sink.write(this.memory.bytes.subarray(address, address + count * pageBytes), page * pageBytes);
  }
}
