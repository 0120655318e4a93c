import { memorySource, type ByteSource } from "../../io/byte-source";

/** After the pass over a model its instances are read again one by one, and that needs reads that do not wait. */
export interface StepSource extends ByteSource {
  readIntoSync(target: Uint8Array, offset: number): number;
}

export function memoryStepSource(bytes: Uint8Array): StepSource {
  return {
    ...memorySource(bytes),
    readIntoSync: (target, offset) => {
      const part = bytes.subarray(offset, offset + target.length);
      target.set(part);
      return part.length;
    },
  };
}
