import { chunkBytes, type RecordChunk, type ScanStatistics, type ValidatorPool } from "../../../shared/e57";
import { Thread } from "../io";

type ValidatorThread = Thread<RecordChunk, { statistics: ScanStatistics; bytes: Uint8Array }>;

/** One is being measured, one waits, and one is being filled. */
const chunksPerThread = 3;

/** Threads that share the decoding. They start when a scan is first large enough to need them. */
export class ValidatorThreads implements ValidatorPool {
  #threads: ValidatorThread[] = [];
  readonly #spare: Uint8Array[] = [];

  constructor(private readonly count: number) {}

  claim(): Uint8Array | null {
    while (this.#threads.length < this.count) {
      this.#threads.push(Thread.borrow("e57-validator"));
      for (let i = 0; i < chunksPerThread; i++) this.#spare.push(new Uint8Array(chunkBytes));
    }
    return this.#spare.pop() ?? null;
  }

  async measure(chunk: RecordChunk): Promise<ScanStatistics> {
    const thread = this.#threads.reduce((best, other) => (other.backlog < best.backlog ? other : best));
    const { statistics, bytes } = await thread.ask(chunk, [chunk.bytes.buffer as ArrayBuffer]);
    this.#spare.push(bytes);
    return statistics;
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.giveBack()));
  }
}
