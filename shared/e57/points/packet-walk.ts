import type { ByteSource } from "../../io";
import type { Checkpoint } from "../binary/compressed-vector-reader";
import { packetHeadBytes, readPacketHead } from "../binary/packets";
import type { VectorSection } from "../binary/section";
import { payloadBytes, toPhysical } from "../format";

/**
 * Finds places from which a scan can be decoded. Streams are out of step, so a packet's bytes mean nothing without the
 * byte counts of all packets before it. The walk reads just those few bytes of each.
 */
export class PacketWalk {
  readonly #checkpoints: Checkpoint[] = [];
  readonly #streamBytes: number[];
  readonly #head: Uint8Array;
  #position: number;
  #packets = 0;
  /** Every so many packets become checkpoints; it doubles whenever there are too many. */
  #interval = 1;
  done = false;

  constructor(
    private readonly source: ByteSource,
    private readonly section: VectorSection,
    streamCount: number,
    private readonly wanted: number,
  ) {
    this.#position = section.firstPacket;
    this.#streamBytes = new Array<number>(streamCount).fill(0);
    this.#head = new Uint8Array(packetHeadBytes(streamCount) + 4);
  }

  async advance(packets: number): Promise<void> {
    for (let i = 0; i < packets && !this.done; i++) {
      const position = this.#position;
      const read = await this.source.readInto(this.#head, toPhysical(position));
      const checksumAt = payloadBytes - (position % payloadBytes);
      this.#head.copyWithin(checksumAt, checksumAt + 4);
      const head = readPacketHead(this.#head, this.#streamBytes.length, this.section.end - position);
      this.done = read < this.#head.length || head.broken !== null;
      if (this.done) return;
      if (this.#packets++ % this.#interval === 0) this.#keep({ packet: position, streamBytes: [...this.#streamBytes] });
      head.counts.forEach((count, stream) => (this.#streamBytes[stream] += count));
      this.#position += head.length;
    }
  }

  /** As many as were wanted, or all there are, spread evenly over what has been walked. */
  get checkpoints(): Checkpoint[] {
    const all = this.#checkpoints;
    const count = Math.min(this.wanted, all.length);
    return Array.from({ length: count }, (_, i) => all[Math.floor(((i + 0.5) * all.length) / count)]);
  }

  #keep(checkpoint: Checkpoint): void {
    const all = this.#checkpoints;
    if (all.push(checkpoint) < 8 * this.wanted) return;
    all.splice(0, all.length, ...all.filter((_, i) => i % 2 === 0));
    this.#interval *= 2;
  }
}
