import { zlibSync } from "fflate";
import { tableCrc32 } from "../io";

export interface Picture {
  width: number;
  height: number;
  rgba: Uint8Array;
}

const signature = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const eightBitRgba = [8, 6, 0, 0, 0];
const filterSub = 1;

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function joined(parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = joined([[...type].map((letter) => letter.charCodeAt(0)), data]);
  return joined([bigEndian(data.length), body, bigEndian(tableCrc32(body, 0))]);
}

/** A host with a native zlib passes it as `compress`. */
export function encodePng(
  { width, height, rgba }: Picture,
  compress: (rows: Uint8Array, options: { level: 3 }) => Uint8Array = zlibSync,
): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = filterSub;
    for (let i = 0; i < stride; i++, from++) rows[to++] = rgba[from] - (i < 4 ? 0 : rgba[from - 4]);
  }
  const header = chunk("IHDR", [...bigEndian(width), ...bigEndian(height), ...eightBitRgba]);
  return joined([signature, header, chunk("IDAT", compress(rows, { level: 3 })), chunk("IEND", [])]);
}
