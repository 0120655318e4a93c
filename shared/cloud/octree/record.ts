import type { Vec3 } from "../../geometry";

// A point is four 32-bit words, the same in the build, in the cache and on the graphics card:
//
//   word   bits 31-6                  bits 5-0
//   0      x, in quanta of its tile   the scan's number, low half
//   1      y                          the scan's number, high half
//   2      z                          the spacing of the points around it
//   3      red, green, blue and intensity, a byte each from the lowest
//
// Whole numbers keep their millimetres at any distance from the origin, and their bits are the path through the octree.

export const recordWords = 4;
export const spareBits = 6;
export const spareMask = 2 ** spareBits - 1;
export const coordinateBits = 32 - spareBits;
export const scanNumbers = 2 ** (2 * spareBits);
/** A spacing code of n stands for 2^(n / this) quanta; 0 stands for an unknown spacing. */
export const spacingStepsPerOctave = 3;

/** Records of one tile. A point lies at `corner + coordinate * quantum` in the file's frame. */
export interface TileRecords {
  corner: Vec3;
  records: Int32Array;
}

/** Which of a cell's eight children holds the point. The tile itself has depth 0. */
export function octantOf(x: number, y: number, z: number, depth: number): number {
  return ((x << depth) >>> 31) | (((y << depth) >>> 31) << 1) | (((z << depth) >>> 31) << 2);
}

/** `from` and `to` count words. */
export function copyRecord(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[to] = source[from];
  target[to + 1] = source[from + 1];
  target[to + 2] = source[from + 2];
  target[to + 3] = source[from + 3];
}

/** A copy with four times the room. */
export function lengthened(records: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(4 * records.length);
  longer.set(records);
  return longer;
}

export function recordScan(records: Int32Array, word: number): number {
  return (records[word] & spareMask) | ((records[word + 1] & spareMask) << spareBits);
}

export function recordPosition({ corner, records }: TileRecords, word: number, quantum: number): Vec3 {
  return [
    corner[0] + (records[word] >>> spareBits) * quantum,
    corner[1] + (records[word + 1] >>> spareBits) * quantum,
    corner[2] + (records[word + 2] >>> spareBits) * quantum,
  ];
}

export function bytesOf(array: Int32Array | Float64Array): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** A step that visits each of `count` places once, far from the last. It stands in for a shuffle. */
export function scatteringStep(count: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let step = Math.max(1, Math.floor(count * 0.618034));
  while (divisor(count, step) > 1) step++;
  return step;
}
