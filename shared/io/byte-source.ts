/** What a parser sees of a file: bytes by range, never a path. */
export interface ByteSource {
  readonly size: number;
  /** Returns a buffer that the caller owns. It is shorter than asked only at the end of the source. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Fills `target`, which may be WASM memory, and returns the count: less than its length only at the end. */
  readInto(target: Uint8Array, offset: number): Promise<number>;
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)),
    readInto: async (target, offset) => {
      const part = bytes.subarray(offset, offset + target.length);
      target.set(part);
      return part.length;
    },
  };
}

/** For a parser that goes back to single records, which needs reads that do not wait. */
export interface SyncByteSource extends ByteSource {
  readIntoSync(target: Uint8Array, offset: number): number;
}

export function syncMemorySource(bytes: Uint8Array): SyncByteSource {
  return {
    ...memorySource(bytes),
    readIntoSync: (target, offset) => {
      const part = bytes.subarray(offset, offset + target.length);
      target.set(part);
      return part.length;
    },
  };
}
