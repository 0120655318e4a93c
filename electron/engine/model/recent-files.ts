import { stat } from "node:fs/promises";
import { Failure, type Job } from "../../../shared/io";
import { fileFailure, onDisk } from "../io";

/** Keeps what was read from the last few files, until a file changes. */
export class RecentFiles<T> {
  /** The least recently used first. */
  private readonly entries = new Map<string, { stamp: string; value: Promise<T> }>();

  constructor(
    private readonly capacity: number,
    private readonly read: (path: string, job: Job) => Promise<T>,
    private readonly release: (value: T) => unknown = () => undefined,
  ) {}

  async get(path: string, job: Job): Promise<T> {
    const { size, mtimeMs, ino } = await stat(onDisk(path)).catch((error: unknown) => {
      throw fileFailure(error, "read", path);
    });
    const stamp = `${ino} ${size} ${mtimeMs}`;
    if (this.entries.get(path)?.stamp !== stamp) this.drop(path);
    const entry = this.entries.get(path) ?? { stamp, value: this.read(path, job) };
    this.entries.delete(path);
    this.entries.set(path, entry);
    if (this.entries.size > this.capacity) this.drop([...this.entries.keys()][0]);
    try {
      return await entry.value;
    } catch (error) {
      if (this.entries.get(path) === entry) this.entries.delete(path);
      const cancelledByAnother = error instanceof Failure && error.kind === "cancelled" && !job.signal.aborted;
      if (cancelledByAnother) return this.get(path, job);
      throw error;
    }
  }

  private drop(path: string): void {
    // Whoever asked for a value has been told if it failed.
    void this.entries
      .get(path)
      ?.value.then(this.release)
      .catch(() => undefined);
    this.entries.delete(path);
  }
}
