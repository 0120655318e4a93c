import type { ByteSource } from "../../io/byte-source";
import { largestPacketBytes, pageBytes, pageOf, payloadBytes, toLogical } from "../format";
import type { Workspace } from "../workspace";
import { checkScratchBytes, pagesPerCheck, type BadPages } from "./bad-pages";

/** Where a window gets the file's bytes. */
export interface PageSupply {
  /** Whether pages may be left out. If not, every page passes through the window and is checked. */
  readonly seeks: boolean;
  /** Fills some of `target` from that physical offset: whole pages, or the file's last bytes. Returns their length. */
  fill(target: Uint8Array, offset: number): Promise<number>;
}

/** Reads only what is asked for, and up to `aheadPages` more. */
export function seekingSupply(source: ByteSource, aheadPages: number = pagesPerCheck): PageSupply {
  return { seeks: true, fill: (target, offset) => source.readInto(target.subarray(0, aheadPages * pageBytes), offset) };
}

const keptPages = pageOf(largestPacketBytes) + 3;

/** A few hundred pages in the workspace, moving forward through the file. All offsets are logical. */
export class PageWindow {
  readonly #pages: number;
  readonly #scratch: number;
  #firstPage = 0;
  /** Physical bytes held. */
  #length = 0;

  constructor(
    readonly workspace: Workspace,
    private readonly supply: PageSupply,
    readonly badPages: BadPages,
  ) {
    this.#pages = workspace.allocate((keptPages + pagesPerCheck) * pageBytes);
    this.#scratch = workspace.allocate(checkScratchBytes);
  }

  /** Nothing before this can be reached any more, unless the supply seeks. */
  get start(): number {
    return this.#firstPage * payloadBytes;
  }

  get end(): number {
    return this.start + toLogical(this.#length);
  }

  /** Brings up to 64 KiB into the window. False if the file ends before they do. */
  async reach(start: number, end: number): Promise<boolean> {
    if (this.supply.seeks && (start < this.start || start > this.end)) {
      [this.#firstPage, this.#length] = [pageOf(start), 0];
    }
    while (end > this.end) if (!(await this.#advance(pageOf(start)))) return false;
    return start >= this.start;
  }

  copy(target: number, start: number, length: number): void {
    this.workspace.kernels.copyPayload(target, this.#pages, start - this.start, length);
  }

  /** The bytes are valid until the window is next used. */
  view(start: number, length: number): Uint8Array {
    this.copy(this.#scratch, start, length);
    return this.workspace.bytes.subarray(this.#scratch, this.#scratch + length);
  }

  async #advance(keepFrom: number): Promise<boolean> {
    if (this.#length % pageBytes !== 0) return false;
    const { workspace } = this;
    const dropped = Math.min((keepFrom - this.#firstPage) * pageBytes, this.#length);
    workspace.bytes.copyWithin(this.#pages, this.#pages + dropped, this.#pages + this.#length);
    this.#firstPage += dropped / pageBytes;
    this.#length -= dropped;

    const address = this.#pages + this.#length;
    const page = this.#firstPage + this.#length / pageBytes;
    const target = workspace.bytes.subarray(address, address + pagesPerCheck * pageBytes);
    const added = await this.supply.fill(target, page * pageBytes);
    this.badPages.check(workspace, address, Math.floor(added / pageBytes), page, this.#scratch);
    this.#length += added;
    return added > 0;
  }
}
