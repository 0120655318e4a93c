import { msg } from "../../../../shared/i18n";
import { throwIfCancelled, type Job } from "../../../../shared/io";
import type { Algorithm, Digests, PlannedCopy } from "../../../../shared/sip";
import { Thread, threadWorthyBytes } from "../../io";
import type { Slice } from "./read-back.worker";
import type { Sink, Stretch } from "./sink";

const sliceBytes = 2 ** 26;

interface AskedSlice {
  length: number;
  reply: Promise<Digests | undefined>;
}

/** Reads large copies back on another thread as soon as the drive has them, because copying leaves the processor idle. */
export class EarlyReadBack {
  readonly #copies: { path: string; bytes: number; slices: Promise<AskedSlice[]> }[] = [];
  #thread: Thread<Slice, Digests | undefined> | undefined;

  constructor(
    private readonly sink: Sink,
    private readonly algorithms: Algorithm[],
  ) {}

  add({ path, bytes }: PlannedCopy): void {
    if (bytes < threadWorthyBytes) return;
    const slices = this.sink.locate(path).then((stretch) => this.#ask(stretch));
    // Its failure surfaces in `digests`.
    slices.catch(() => undefined);
    this.#copies.push({ path, bytes, slices });
  }

  /** Waits until all that was added is read. */
  async digests(job: Job): Promise<Map<string, Digests>> {
    const found = new Map<string, Digests>();
    const total = this.#copies.reduce((sum, { bytes }) => sum + bytes, 0);
    let done = 0;
    for (const { path, slices } of this.#copies) {
      for (const { length, reply } of await slices) {
        throwIfCancelled(job);
        const digests = await reply;
        if (digests) found.set(path, digests);
        done += length;
        job.report({ stage: msg("Checking the package"), done, total, unit: "bytes", subject: path });
      }
    }
    return found;
  }

  /** Finished or not. The sink may be closed afterwards. */
  async end(): Promise<void> {
    await Promise.allSettled(this.#copies.map(({ slices }) => slices));
    this.#thread?.terminate();
  }

  #ask({ file, start, length: bytes }: Stretch): AskedSlice[] {
    const thread = (this.#thread ??= Thread.borrow("read-back"));
    const count = Math.max(1, Math.ceil(bytes / sliceBytes));
    return Array.from({ length: count }, (_, i) => {
      const length = Math.min(sliceBytes, bytes - i * sliceBytes);
      const slice = { file, start: start + i * sliceBytes, length, first: i === 0, last: i === count - 1 };
      return { length, reply: thread.ask({ ...slice, algorithms: this.algorithms }) };
    });
  }
}
