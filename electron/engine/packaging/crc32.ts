import zlib from "node:zlib";

const table = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function tableCrc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}

/** ZIP's checksum, continued from `previous`. Node has a much faster one from 20.15 on. */
export const crc32: (bytes: Uint8Array, previous: number) => number = zlib.crc32 ?? tableCrc32;
