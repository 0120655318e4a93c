import type { FileHandle } from "node:fs/promises";

interface SinkEntry {
  path: string;
  modified: Date;
  /** Null where it is not known beforehand, which is only so for documents. */
  bytes: number | null;
}

/** Where the writer puts files: a folder or a ZIP. */
export interface Sink {
  /** How many files may be added at a time. */
  readonly width: number;
  /** Makes the folders that these files need. */
  prepare(paths: string[]): Promise<void>;
  add(entry: SinkEntry, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void>;
  /** Completes the package and waits until the drive has all of it. */
  finish(): Promise<void>;
  /** Lets go of the drive, finished or not. */
  close(): Promise<void>;
}

const flushEveryBytes = 2 ** 26;

/**
 * Appends to a file, and has the drive catch up as it goes. Left to itself the system would take gigabytes into
 * memory: progress would race ahead and then hang, and the drive would idle meanwhile.
 */
export class Appender {
  position = 0;
  #flushedAt = 0;
  #flushing: Promise<void> = Promise.resolve();

  constructor(private readonly handle: FileHandle) {}

  async append(bytes: Uint8Array): Promise<void> {
    await this.overwrite(bytes, this.position);
    this.position += bytes.length;
    if (this.position - this.#flushedAt < flushEveryBytes) return;
    await this.#flushing;
    this.#flushedAt = this.position;
    this.#flushing = this.handle.datasync();
    // Its failure surfaces where it is next awaited.
    this.#flushing.catch(() => undefined);
  }

  /** A drive that is filling up takes only part of a write, and reports its error on the next. */
  async overwrite(bytes: Uint8Array, position: number): Promise<void> {
    for (let done = 0; done < bytes.length;) {
      done += (await this.handle.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
    }
  }

  async flush(): Promise<void> {
    await this.#flushing;
    await this.handle.sync();
  }
}
