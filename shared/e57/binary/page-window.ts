import type { ByteSource } from "../../io";
import { largestPacketBytes, pageBytes, pageOf, payloadBytes, toLogical } from "../format";
import type { KernelMemory } from "../kernel-memory";
import { checkScratchBytes, pagesPerCheck, type BadPages } from "./bad-pages";

/** Where a window gets the file's bytes. */
export interface PageSource {
  /** Whether pages may be left out. If not, every page passes through the window and is checked. */
  readonly seeks: boolean;
  /** Fills some of `target` from that physical offset: whole pages, or the file's last bytes. Returns their length. */
  fill(target: Uint8Array, offset: number): Promise<number>;
}

/** Reads only what is asked for, and up to `aheadPages` more. */
export function seekingPageSource(source: ByteSource, aheadPages: number = pagesPerCheck): PageSource {
  return { seeks: true, fill: (target, offset) => source.readInto(target.subarray(0, aheadPages * pageBytes), offset) };
}

const keptPages = pageOf(largestPacketBytes) + 3;

/** A few hundred pages in the kernels' memory, moving forward through the file. All offsets are logical. */
export class PageWindow {
  readonly #pages: number;
  readonly #scratch: number;
  #firstPage = 0;
  /** Physical bytes held. */
  #length = 0;

  constructor(
    readonly memory: KernelMemory,
    private readonly pageSource: PageSource,
    readonly badPages: BadPages,
  ) {
    this.#pages = memory.allocate((keptPages + pagesPerCheck) * pageBytes);
    this.#scratch = memory.allocate(checkScratchBytes);
  }

  /** Nothing before this can be reached any more, unless the source seeks. */
  get start(): number {
    return this.#firstPage * payloadBytes;
  }

  get end(): number {
    return this.start + toLogical(this.#length);
  }

  /** Brings up to 64 KiB into the window. False if the file ends before they do. */
  async reach(start: number, end: number): Promise<boolean> {
    if (this.pageSource.seeks && (start < this.start || start > this.end)) {
      this.#firstPage = pageOf(start);
      this.#length = 0;
    }
    while (end > this.end) if (!(await this.#advance(pageOf(start)))) return false;
    return start >= this.start;
  }

  copy(target: number, start: number, length: number): void {
    this.memory.kernels.copyPayload(target, this.#pages, start - this.start, length);
  }

  /** The bytes are valid until the window is next used. */
  view(start: number, length: number): Uint8Array {
    this.copy(this.#scratch, start, length);
    return this.memory.bytes.subarray(this.#scratch, this.#scratch + length);
  }

  async #advance(keepFrom: number): Promise<boolean> {
    if (this.#length % pageBytes !== 0) return false;
    const { memory } = this;
    const dropped = Math.min((keepFrom - this.#firstPage) * pageBytes, this.#length);
    memory.bytes.copyWithin(this.#pages, this.#pages + dropped, this.#pages + this.#length);
    this.#firstPage += dropped / pageBytes;
    this.#length -= dropped;

    const address = this.#pages + this.#length;
    const page = this.#firstPage + this.#length / pageBytes;
    const target = memory.bytes.subarray(address, address + pagesPerCheck * pageBytes);
    const added = await this.pageSource.fill(target, page * pageBytes);
    this.badPages.check(memory, address, Math.floor(added / pageBytes), page, this.#scratch);
    this.#length += added;
    return added > 0;
  }
}
