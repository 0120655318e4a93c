import { phrase, type Message } from "../../i18n";
import type { ByteSource } from "../../io";
import type { RecordVector } from "../document/prototype";
import { largestPacketBytes, packetTypes, toPhysical } from "../format";
import { shorten, type E57Log } from "../log";
import { indexFault, packetHeadBytes, readPacketHead, type PacketHead } from "./packets";
import type { PageWindow } from "./page-window";
import type { VectorSection } from "./section";
import { runRecords, StreamQueue, StringCounter } from "./streams";

/** Consecutive records, still packed. Each numeric field's bytes begin at its address in the kernels' memory. */
export interface RecordRun {
  first: number;
  count: number;
  addresses: number[];
}

/** A packet, and how many bytes of each stream lie before it: all that is needed to start reading there. */
export interface Checkpoint {
  packet: number;
  streamBytes: number[];
}

/** Tiny packets are gathered until they make a run worth decoding. */
const fewestRecords = 512;
/** Records that bad pages spoil are left out in blocks of this many. */
const damageBlockRecords = 256;
/** The reference library pads a stream to a whole word. */
const paddingBytes = 8;

/** Turns a section's packets, in which the streams may be out of step, into runs of whole records. */
export class CompressedVectorReader {
  /** The logical offset of the next packet. */
  position: number;
  /** By field. A constant has neither. */
  readonly #streams: (StreamQueue | StringCounter | null)[];
  readonly #queues: StreamQueue[];
  readonly #received: number[];
  readonly #damagedBlocks = new Set<number>();
  /** The record that the queues began with, and the one at their front now. Both are multiples of 8. */
  readonly #firstRecord: number;
  #nextRecord: number;
  #state: "reading" | "ended" | "broken" = "reading";
  #indexSeen = false;

  constructor(
    private readonly source: ByteSource,
    private readonly window: PageWindow,
    private readonly vector: RecordVector,
    private readonly section: VectorSection,
    private readonly log: E57Log,
    from?: Checkpoint,
  ) {
    const { fields } = vector;
    this.position = from?.packet ?? section.firstPacket;
    this.#received = fields.map((_, i) => from?.streamBytes[i] ?? 0);
    this.#streams = fields.map(({ type, bits }) =>
      type === "String" ? new StringCounter() : bits > 0 ? new StreamQueue(window.memory, bits) : null,
    );
    this.#queues = this.#streams.filter((stream) => stream instanceof StreamQueue);
    const passed = fields.map(({ bits }, i) => (bits > 0 ? Math.ceil(this.#received[i] / bits) : 0));
    this.#firstRecord = 8 * Math.max(0, ...passed);
    this.#nextRecord = this.#firstRecord;
  }

  /** The next run, valid until this is called again. Null at the end, or once `stop` is passed without one. */
  async next(stop = Infinity): Promise<RecordRun | null> {
    for (;;) {
      for (const queue of this.#queues) if (queue.canRefill) await queue.refill(this.source);
      const run = this.#takeRun();
      if (run && !this.#isDamaged(run)) return run;
      if (run) continue;
      if (this.#state !== "reading" || this.position >= stop) return null;
      const end = Math.min(this.position + largestPacketBytes, this.section.end);
      if (this.position >= end) this.#state = "ended";
      else if (!this.#holdsPacket(end)) await this.window.reach(this.position, end);
      if (this.#state === "reading") this.#readPacket();
    }
  }

  /** Compares the streams' lengths with the record count. Call it once the whole section has been read. */
  checkEnd(): void {
    if (this.#state !== "ended") return;
    const { fields, recordCount } = this.vector;
    const held = fields.map(({ bits }, i) => {
      const stream = this.#streams[i];
      if (stream instanceof StringCounter) return stream.count;
      return bits > 0 ? Math.floor((this.#received[i] * 8) / bits) : Infinity;
    });
    const fewest = Math.min(...held);
    const surplus = fields.findIndex(
      ({ type, bits }, i) => type !== "String" && this.#received[i] >= this.#bytesNeeded(bits) + paddingBytes,
    );
    if (fewest < recordCount) {
      const name = shorten(fields[held.indexOf(fewest)].name);
      this.log.add(
        "e57-points-missing",
        phrase("{subject} declares {records} records, but its {field} ends after {found}.", {
          records: recordCount,
          field: name,
          found: fewest,
        }),
      );
    } else if (surplus >= 0) {
      const { name, bits } = fields[surplus];
      const extra = this.#received[surplus] - this.#bytesNeeded(bits);
      this.log.add(
        "e57-surplus-data",
        phrase("{subject} declares {records} records, but its {field} has {extra} bytes more.", {
          records: recordCount,
          field: shorten(name),
          extra,
        }),
      );
    }
    if (this.section.index !== null && !this.#indexSeen) {
      this.log.add("e57-bad-index", phrase("{subject} has an index offset that leads to no index packet."));
    }
  }

  #bytesNeeded(bits: number): number {
    return Math.ceil((this.vector.recordCount * bits) / 8);
  }

  #holdsPacket(end: number): boolean {
    return this.position >= this.window.start && end <= this.window.end;
  }

  #takeRun(): RecordRun | null {
    const left = this.vector.recordCount - this.#nextRecord;
    let count = Math.min(left, runRecords);
    for (const queue of this.#queues) count = Math.min(count, queue.records);
    // Only after a multiple of 8 records does every stream stand on a whole byte.
    const last = count === left || (this.#state !== "reading" && count < 8);
    if (!last) count = count < fewestRecords && this.#state === "reading" ? 0 : count & ~7;
    if (count <= 0) return null;
    const addresses: number[] = [];
    for (const stream of this.#streams) addresses.push(stream instanceof StreamQueue ? stream.address : 0);
    const run = { first: this.#nextRecord, count, addresses };
    for (const queue of this.#queues) queue.consume(count);
    this.#nextRecord = last ? this.vector.recordCount : this.#nextRecord + count;
    return run;
  }

  #isDamaged({ first, count }: RecordRun): boolean {
    if (this.#damagedBlocks.size === 0) return false;
    for (let block = Math.floor(first / damageBlockRecords); block * damageBlockRecords < first + count; block++) {
      if (this.#damagedBlocks.has(block)) return true;
    }
    return false;
  }

  #readPacket(): void {
    const { window, position, section } = this;
    const room = section.end - position;
    const headEnd = position + Math.min(packetHeadBytes(this.#streams.length), room);
    // Without a packet's true counts, no stream after it can be put in step again.
    if (window.badPages.touch(position, headEnd)) return this.#breakOff(null);
    if (headEnd > window.end)
      return this.#breakOff(phrase("{subject} has a packet that lies past the end of the file."));
    const head = readPacketHead(window.view(position, headEnd - position), this.#streams.length, room);
    if (head.broken) return this.#breakOff(head.broken);
    if (position + head.length > window.end)
      return this.#breakOff(phrase("{subject} has a packet that runs past the end of the file."));
    if (head.irregular) this.log.add("e57-packet-layout", head.irregular, this.#place());
    if (head.type === packetTypes.index) this.#checkIndex(head);
    else this.#distribute(head.counts, headEnd);
    this.position += head.length;
  }

  #breakOff(cause: Message | null): void {
    this.#state = "broken";
    if (cause) this.log.add("e57-bad-packet", cause, this.#place());
  }

  #place(): { where: Message } {
    return { where: phrase("byte {offset}", { offset: toPhysical(this.position) }) };
  }

  #checkIndex({ length }: PacketHead): void {
    const { window, position, section } = this;
    this.#indexSeen ||= position === section.index;
    if (window.badPages.touch(position, position + length)) return;
    const fault = indexFault(window.view(position, length), this.vector.recordCount, section.start, section.end);
    if (fault) this.log.add("e57-bad-index", fault, this.#place());
  }

  #distribute(counts: number[], at: number): void {
    for (let i = 0; i < counts.length; at += counts[i++]) {
      const stream = this.#streams[i];
      const before = this.#received[i];
      this.#received[i] += counts[i];
      if (stream instanceof StringCounter) stream.push(this.window.view(at, counts[i]));
      else if (stream) {
        const from = Math.max(before, (this.#firstRecord * stream.bits) / 8);
        const to = Math.min(this.#received[i], this.#bytesNeeded(stream.bits));
        if (to > from) stream.push(this.window, at + from - before, to - from);
        if (this.window.badPages.touch(at, at + counts[i]))
          this.#markDamaged((from * 8) / stream.bits, (to * 8) / stream.bits);
      }
    }
  }

  #markDamaged(first: number, end: number): void {
    for (let block = Math.floor(first / damageBlockRecords); block * damageBlockRecords < end; block++)
      this.#damagedBlocks.add(block);
  }
}
