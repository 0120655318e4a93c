import { writeSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { phrase, series, type Message } from "../../../../shared/i18n";
import { Failure } from "../../../../shared/io";

interface SinkEntry {
  path: string;
  modified: Date;
  /** Null where it is not known beforehand, which is only so for documents. */
  bytes: number | null;
}

export interface Stretch {
  file: string;
  start: number;
  length: number;
}

/** Where the writer puts files: a folder, a ZIP or a tar. */
export interface Sink {
  /** How many files may be added at a time. */
  readonly width: number;
  /** Makes the folders that these files need. */
  prepare(paths: string[]): Promise<void>;
  add(entry: SinkEntry, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void>;
  /** Where an added file's bytes lie, once the drive has them. */
  locate(path: string): Promise<Stretch>;
  /** Completes the package and waits until the drive has all of it. */
  finish(): Promise<void>;
  /** Lets go of the drive, finished or not. */
  close(): Promise<void>;
}

export function readBackFailure(differences: Message[]): Failure {
  const lines = [phrase("The package was not the same when it was read back."), ...differences.slice(0, 10)];
  return new Failure("unwritable", series(lines, "\n"), "Check the drive, and export again.");
}

/** How far the writing may run ahead of the drive: what that takes in half a second, within these bounds. */
const lead = { ms: 500, leastBytes: 2 ** 26, mostBytes: 2 ** 29 };
/** Linux caches a larger write in larger blocks of memory, which a virtual machine can be ten times slower to supply. */
const largestWriteBytes = 2 ** 17;

/**
 * Appends to a file, and has the drive catch up as it goes. Left to itself the system would take gigabytes into
 * memory: progress would race ahead and then hang, and the drive would idle meanwhile.
 */
export class Appender {
  position = 0;
  #flushedAt = 0;
  #flushing: Promise<void> = Promise.resolve();
  #isFlushing = false;
  #leadBytes = lead.leastBytes;

  constructor(private readonly handle: FileHandle) {}

  async append(bytes: Uint8Array): Promise<void> {
    this.overwrite(bytes, this.position);
    this.position += bytes.length;
    if (this.position - this.#flushedAt < (this.#isFlushing ? this.#leadBytes : lead.leastBytes)) return;
    await this.#flushing;
    this.#flushing = this.#catchUp();
    // Its failure surfaces where it is next awaited.
    this.#flushing.catch(() => undefined);
  }

  /**
   * A write only fills the system's cache, so it is not worth a trip through the thread pool. A drive that is filling
   * up takes only part of one, and reports its error on the next.
   */
  overwrite(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.handle.fd, bytes, done, Math.min(largestWriteBytes, bytes.length - done), position + done);
    }
  }

  async flush(): Promise<void> {
    await this.#flushing;
    await this.handle.sync();
  }

  async #catchUp(): Promise<void> {
    const [bytes, start] = [this.position - this.#flushedAt, performance.now()];
    [this.#flushedAt, this.#isFlushing] = [this.position, true];
    await this.handle.datasync().finally(() => (this.#isFlushing = false));
    const inTime = (bytes * lead.ms) / (performance.now() - start);
    this.#leadBytes = Math.max(lead.leastBytes, Math.min(lead.mostBytes, inTime));
  }
}
