import { msg, phrase } from "../../i18n";
import { Failure, throwIfCancelled, type ByteSource, type Job } from "../../io";
import { ifcLimits } from "../../limits";
import { countLineEnds } from "./characters";

/** The part of a file that is being tokenized. It moves forward, and grows only for a statement that does not fit. */
export class SlidingWindow {
  /** The byte at `limit` is 0. */
  bytes: Uint8Array;
  limit = 0;
  /** The first byte that has not been consumed, and its line. */
  at = 0;
  line = 1;
  /** The offset of `bytes[0]` in the file. */
  base = 0;
  reachesEnd = false;

  constructor(
    private readonly source: ByteSource,
    private readonly job: Job,
    size: number,
  ) {
    this.bytes = new Uint8Array(Math.min(size, source.size) + 1);
  }

  consume(end: number): void {
    this.line += countLineEnds(this.bytes, this.at, end);
    this.at = end;
  }

  lineAt(offset: number): number {
    return this.line + countLineEnds(this.bytes, this.at, offset);
  }

  /** Drops what has been consumed, and reads on. */
  async advance(): Promise<void> {
    throwIfCancelled(this.job);
    const kept = this.bytes.subarray(this.at, this.limit);
    if (kept.length >= ifcLimits.instanceBytes) {
      const values = { line: this.line, limit: ifcLimits.instanceBytes };
      throw new Failure("limit", phrase("The statement after line {line} is longer than {limit} bytes.", values));
    }
    if (kept.length * 2 >= this.bytes.length) {
      const size = Math.min(kept.length * 4, ifcLimits.instanceBytes, this.source.size - this.base - this.at);
      this.bytes = new Uint8Array(size + 1);
    }
    this.bytes.set(kept);
    this.base += this.at;
    this.at = 0;
    const space = this.bytes.subarray(kept.length, -1);
    const count = await this.source.readInto(space, this.base + kept.length);
    this.limit = kept.length + count;
    this.bytes[this.limit] = 0;
    const done = this.base + this.limit;
    this.reachesEnd = count < space.length || done >= this.source.size;
    this.job.report({ stage: msg("Checking the model"), done, total: this.source.size, unit: "bytes" });
  }
}
