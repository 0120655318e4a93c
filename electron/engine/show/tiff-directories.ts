// The chain of a TIFF's directories. The decoder would follow a chain that leads back to itself for ever.

export interface Directory {
  offset: number;
  /** Where the offset of the next directory is written. */
  link: number;
  /** The tags that hold one whole number. */
  numbers: Map<number, number>;
}

export const tiffTags = { subfileType: 254, orientation: 274 };
const [short, long] = [3, 4];
const mostDirectories = 10_000;
const mostTags = 1_000;

export function directoriesOf(bytes: Uint8Array): Directory[] {
  if (bytes.length < 8 || bytes[0] !== bytes[1] || (bytes[0] !== 0x49 && bytes[0] !== 0x4d)) return [];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const uint16 = (at: number): number => view.getUint16(at, bytes[0] === 0x49);
  const uint32 = (at: number): number => view.getUint32(at, bytes[0] === 0x49);
  const found = new Map<number, Directory>();
  let offset = uint32(4);
  while (offset >= 8 && offset + 2 <= bytes.length && !found.has(offset) && found.size < mostDirectories) {
    const link = offset + 2 + 12 * uint16(offset);
    if (link + 4 > bytes.length || uint16(offset) > mostTags) break;
    const numbers = new Map<number, number>();
    for (let at = offset + 2; at < link; at += 12) {
      if (uint32(at + 4) !== 1) continue;
      if (uint16(at + 2) === short) numbers.set(uint16(at), uint16(at + 8));
      if (uint16(at + 2) === long) numbers.set(uint16(at), uint32(at + 8));
    }
    found.set(offset, { offset, link, numbers });
    offset = uint32(link);
  }
  return [...found.values()];
}

/** 1, which is upright, if the bytes are no TIFF or do not say. */
export function orientationOf(bytes: Uint8Array): number {
  return directoriesOf(bytes)[0]?.numbers.get(tiffTags.orientation) ?? 1;
}
