/** A file that only grows. The host supplies it. */
export interface AppendFile {
  /** Copies the bytes, writes them in the background, and returns their offset. */
  append(bytes: Uint8Array): number;
  /** Waits until little is left to write. Throws if a write has failed. */
  catchUp(): Promise<void>;
  /** Fills `target` with bytes that were appended, written yet or not. */
  readInto(target: Uint8Array, offset: number): Promise<void>;
}
