// Where a preview lies in the formats that are no ZIP.
import type { ByteSource } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const [jpegStart, jpegEnd] = [Buffer.of(0xff, 0xd8, 0xff), Buffer.of(0xff, 0xd9)];
const startOfScan = 0xda;
/** Baseline, extended and progressive. The sensor's data is often a JPEG too, but a lossless one. */
const viewableFrames = [0xc0, 0xc1, 0xc2];
const mostSegments = 256;

function jpegAt(bytes: Buffer, start: number): { pixels: number; scan: number } | null {
  let pixels = 0;
  for (let at = start + 2, i = 0; at + 9 <= bytes.length && bytes[at] === 0xff && i < mostSegments; i++) {
    if (bytes[at + 1] === startOfScan) return { pixels, scan: at };
    if (viewableFrames.includes(bytes[at + 1])) pixels = bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
    at += 2 + bytes.readUInt16BE(at + 2);
  }
  return null;
}

/** Each maker of cameras points to its previews in another way, but all store them as whole JPEGs. */
export function largestJpeg(data: Uint8Array): Buffer | null {
  const bytes = bufferOf(data);
  let best: { pixels: number; jpeg: Buffer } | null = null;
  let start = bytes.indexOf(jpegStart);
  for (let tries = 0; start >= 0 && tries < 10_000; tries++) {
    const found = jpegAt(bytes, start);
    const end = found ? bytes.indexOf(jpegEnd, found.scan) : start;
    if (end < 0) break;
    if (found && found.pixels > (best?.pixels ?? 0)) best = { ...found, jpeg: bytes.subarray(start, end + 2) };
    start = bytes.indexOf(jpegStart, end + 2);
  }
  return best?.jpeg ?? null;
}

/** The first picture, where it comes before the model's own classes. Later ones are textures. */
export function sketchUpPreview(data: Uint8Array): Uint8Array | null {
  const bytes = bufferOf(data);
  const start = bytes.indexOf("\x89PNG", 0, "latin1");
  const end = bytes.indexOf("IEND", start);
  const isPreview = start > 0 && start < 2 ** 14 && bytes.subarray(Math.max(0, start - 32), start).includes("CDib");
  return isPreview && end > 0 ? bytes.subarray(start, end + 8) : null;
}

/** A bitmap in a DWG lacks the header of a file, which says where the pixels begin. */
function bmpOf(bitmap: Buffer): Uint8Array | null {
  if (bitmap.length < 40) return null;
  const bits = bitmap.readUInt16LE(14);
  const colours = bitmap.readUInt32LE(32) || (bits <= 8 ? 2 ** bits : 0);
  const header = Buffer.alloc(14);
  header.write("BM");
  header.writeUInt32LE(14 + bitmap.length, 2);
  header.writeUInt32LE(14 + Math.min(bitmap.length, bitmap.readUInt32LE(0) + 4 * colours), 10);
  return Buffer.concat([header, bitmap]);
}

const dwgSentinel = Buffer.from("1f256d07d43628289d57ca3f9d44102b", "hex");
const dwgCodes = { bitmap: 2, png: 6 };

/** From release 13 on, the header points to a table of pictures, each with a code, an offset and a length. */
export async function dwgPreview(source: ByteSource): Promise<Uint8Array | null> {
  const header = bufferOf(await source.read(0, 17));
  if (header.length < 17) return null;
  const table = bufferOf(await source.read(header.readUInt32LE(13), 128));
  if (!table.subarray(0, 16).equals(dwgSentinel)) return null;
  for (let i = 0, at = 21; i < table[20] && at + 9 <= table.length; i++, at += 9) {
    const [code, offset, length] = [table[at], table.readUInt32LE(at + 1), table.readUInt32LE(at + 5)];
    if (length > showLimits.embeddedBytes) continue;
    if (code === dwgCodes.png) return source.read(offset, length);
    if (code === dwgCodes.bitmap) return bmpOf(bufferOf(await source.read(offset, length)));
  }
  return null;
}
