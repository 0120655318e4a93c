import { phrase } from "../../i18n";
import { Failure, type SyncByteSource } from "../../io";
import type { Keywords } from "../step/keywords";
import { readUnwrapped } from "../step/recovery";
import { ParseState } from "../step/statement-reader";
import type { TokenTape } from "../step/tape";
import { Tokenizer, TokenizerOutcome } from "../step/tokenizer";

const blockBytes = 2 ** 12;
/** A block reaches this far into the next, so that few statements need a read of their own. */
const overlapBytes = 2 ** 9;
/** With the 0 that must follow the bytes. */
const slotBytes = blockBytes + overlapBytes + 1;
const mostSlots = 512;

/** Tokenizes the statement at any offset, through a small cache. */
export class InstanceReader {
  readonly #tokenizer: Tokenizer;
  readonly #cache: Uint8Array;
  /** By slot: the number of the block that it holds, and where that ends in the cache. */
  readonly #blocks: Int32Array;
  readonly #limits: Int32Array;
  /** By block. */
  readonly #slots = new Map<number, number>();
  #loads = 0;

  constructor(
    private readonly source: SyncByteSource,
    keywords: Keywords,
  ) {
    const slots = Math.min(mostSlots, Math.floor(source.size / blockBytes) + 1);
    this.#tokenizer = new Tokenizer(keywords);
    this.#cache = new Uint8Array(slots * slotBytes);
    this.#blocks = new Int32Array(slots);
    this.#limits = new Int32Array(slots);
  }

  /** The parameters of the statement that was read last. */
  get tape(): TokenTape {
    return this.#tokenizer.tape;
  }

  /** The next call overwrites the result. */
  read(offset: number, parseState: number): Tokenizer {
    const block = (offset / blockBytes) | 0;
    const slot = this.#slots.get(block) ?? this.#loadBlock(block);
    const at = slot * slotBytes + (offset & (blockBytes - 1));
    if (!this.#tokenize(this.#cache, at, this.#limits[slot], parseState)) this.#readLong(offset, parseState);
    return this.#tokenizer;
  }

  /** It takes the place of the block that was loaded longest ago. */
  #loadBlock(block: number): number {
    const slot = this.#loads++ % this.#blocks.length;
    const start = slot * slotBytes;
    if (this.#slots.get(this.#blocks[slot]) === slot) this.#slots.delete(this.#blocks[slot]);
    this.#limits[slot] = start + this.#load(this.#cache.subarray(start, start + slotBytes), block * blockBytes);
    this.#blocks[slot] = block;
    this.#slots.set(block, slot);
    return slot;
  }

  #readLong(offset: number, parseState: number): void {
    for (let size = 4 * slotBytes; ; size *= 4) {
      const bytes = new Uint8Array(size);
      const length = this.#load(bytes, offset);
      if (this.#tokenize(bytes, 0, length, parseState)) return;
      if (length === size - 1) continue;
      if (parseState === ParseState.Broken) return;
      throw new Failure("unreadable", phrase("The model changed while it was being read."), "Inspect it again.");
    }
  }

  #tokenize(bytes: Uint8Array, at: number, limit: number, parseState: number): boolean {
    if (at >= limit) return false;
    if (parseState === ParseState.Accepted) return this.#tokenizer.readAccepted(bytes, at, limit);
    if (parseState === ParseState.Wrapped) return readUnwrapped(this.#tokenizer, bytes, at, limit) !== "incomplete";
    const outcome = this.#tokenizer.read(bytes, at, limit);
    return outcome !== TokenizerOutcome.Incomplete || (parseState === ParseState.Broken && this.#tokenizer.name >= 0);
  }

  /** Returns how many bytes it got. A 0 follows them. */
  #load(target: Uint8Array, offset: number): number {
    const length = this.source.readIntoSync(target.subarray(0, -1), offset);
    target[length] = 0;
    return length;
  }
}
