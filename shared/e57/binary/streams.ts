import type { ByteSource } from "../../io";
import { largestPacketBytes } from "../format";
import type { KernelMemory } from "../kernel-memory";
import type { PageWindow } from "./page-window";
import { readPayload } from "./read-payload";

/** The most records that are decoded at a time: about a packet's worth, so that their columns stay in the cache. */
export const runRecords = 4096;

const queueBytes = largestPacketBytes + 8 * runRecords;

/** The bytes of one numeric field that have arrived in packets and wait for those of the other fields. */
export class StreamQueue {
  readonly #base: number;
  #start = 0;
  #end = 0;
  /** Offsets and lengths of buffers that came too far ahead to be held. They are read again when their turn comes. */
  readonly #deferred: number[] = [];
  #nextDeferred = 0;

  constructor(
    private readonly memory: KernelMemory,
    readonly bits: number,
  ) {
    this.#base = memory.allocate(queueBytes);
  }

  get address(): number {
    return this.#base + this.#start;
  }

  get records(): number {
    return Math.floor(((this.#end - this.#start) * 8) / this.bits);
  }

  /** Whether `refill` would bring more, and more is needed. */
  get canRefill(): boolean {
    return this.#nextDeferred < this.#deferred.length && this.records < runRecords;
  }

  push(window: PageWindow, start: number, length: number): void {
    if (this.#nextDeferred < this.#deferred.length || !this.#makeRoom(length)) this.#deferred.push(start, length);
    else {
      window.copy(this.#base + this.#end, start, length);
      this.#end += length;
    }
  }

  async refill(source: ByteSource): Promise<void> {
    while (this.canRefill) {
      const start = this.#deferred[this.#nextDeferred];
      const length = this.#deferred[this.#nextDeferred + 1];
      this.#nextDeferred += 2;
      const bytes = await readPayload(source, start, length);
      this.#makeRoom(bytes.length);
      this.memory.bytes.set(bytes, this.#base + this.#end);
      this.#end += bytes.length;
    }
  }

  consume(records: number): void {
    this.#start = Math.min(this.#end, this.#start + Math.ceil((records * this.bits) / 8));
  }

  #makeRoom(length: number): boolean {
    const held = this.#end - this.#start;
    if (held + length > queueBytes) return false;
    // Going back to the front whenever that is cheap keeps the queue in the cache.
    if (this.#start > 0 && (held < 1024 || this.#end + length > queueBytes)) {
      this.memory.bytes.copyWithin(this.#base, this.address, this.#base + this.#end);
      this.#start = 0;
      this.#end = held;
    }
    return true;
  }
}

/** Counts the values of a String field as their bytes pass. */
export class StringCounter {
  count = 0;
  /** Bytes still to come of a long length prefix, the length so far, and then the bytes still to come of the text. */
  #prefixLeft = 0;
  #length = 0;
  #textLeft = 0;

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      if (this.#textLeft > 0) {
        const part = Math.min(this.#textLeft, bytes.length - at);
        at += part;
        this.#textLeft -= part;
      } else this.#readPrefix(bytes[at++]);
      if (this.#prefixLeft === 0 && this.#textLeft === 0) this.count++;
    }
  }

  #readPrefix(byte: number): void {
    if (this.#prefixLeft > 0) {
      this.#length += byte * 2 ** (63 - 8 * this.#prefixLeft);
      this.#prefixLeft--;
    } else {
      // The lowest bit says whether seven more bytes of length follow.
      this.#length = byte >> 1;
      this.#prefixLeft = byte & 1 ? 7 : 0;
    }
    if (this.#prefixLeft === 0) this.#textLeft = this.#length;
  }
}
