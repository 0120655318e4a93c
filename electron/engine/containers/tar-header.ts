// The layout of a tar header, for the reader and the writer.

export const blockBytes = 512;

export interface TarField {
  start: number;
  length: number;
}

export const fields = {
  name: { start: 0, length: 100 },
  mode: { start: 100, length: 8 },
  owner: { start: 108, length: 8 },
  group: { start: 116, length: 8 },
  size: { start: 124, length: 12 },
  time: { start: 136, length: 12 },
  checksum: { start: 148, length: 8 },
  type: { start: 156, length: 1 },
  magic: { start: 257, length: 6 },
  version: { start: 263, length: 2 },
  prefix: { start: 345, length: 155 },
} satisfies Record<string, TarField>;

/** How many zeros fill the last block of a file. */
export function paddingAfter(bytes: number): number {
  return (blockBytes - (bytes % blockBytes)) % blockBytes;
}

/** The sum of a header's bytes, in which the checksum's own field counts as spaces. */
export function checksumOf(block: Uint8Array | Int8Array): number {
  const { start, length } = fields.checksum;
  let sum = 0;
  for (let i = 0; i < blockBytes; i++) sum += i >= start && i < start + length ? 0x20 : block[i];
  return sum;
}
