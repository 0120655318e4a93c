import { parcelBytes, type Gaugers, type Parcel } from "../../../shared/e57/validation/parcel";
import type { Tally } from "../../../shared/e57/validation/tally";
import { Thread } from "../io/thread";

type GaugeThread = Thread<Parcel, { tally: Tally; bytes: Uint8Array }>;

/** One is being measured, one waits, and one is being filled. */
const parcelsPerThread = 3;

/** Threads that share the decoding. They start when a scan is first large enough to need them. */
export class GaugeThreads implements Gaugers {
  #threads: GaugeThread[] = [];
  readonly #spare: Uint8Array[] = [];

  constructor(private readonly count: number) {}

  claim(): Uint8Array | null {
    while (this.#threads.length < this.count) {
      this.#threads.push(Thread.borrow("e57-gauge"));
      for (let i = 0; i < parcelsPerThread; i++) this.#spare.push(new Uint8Array(parcelBytes));
    }
    return this.#spare.pop() ?? null;
  }

  async measure(parcel: Parcel): Promise<Tally> {
    const thread = this.#threads.reduce((best, other) => (other.backlog < best.backlog ? other : best));
    const { tally, bytes } = await thread.ask(parcel, [parcel.bytes.buffer as ArrayBuffer]);
    this.#spare.push(bytes);
    return tally;
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.giveBack()));
  }
}
