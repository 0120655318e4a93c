import { setResult } from "./results";

/** Each lane picks the four bytes from the one in which its value begins. */
function picks(bits: v128): v128 {
  return i32x4.add(i32x4.mul(i32x4.shr_u(bits, 3), i32x4.splat(0x01010101)), i32x4.splat(0x03020100));
}

/** WASM cannot shift lanes by different amounts, but it can multiply them: by 2^(7 - bit % 8). */
function lifts(bits: v128): v128 {
  const powers = i8x16(-128, 64, 32, 16, 8, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0);
  return v128.and(i8x16.swizzle(powers, v128.and(bits, i32x4.splat(7))), i32x4.splat(255));
}

function fourNarrow(at: usize, pick: v128, lift: v128, mask: v128): v128 {
  return v128.and(i32x4.shr_u(i32x4.mul(i8x16.swizzle(v128.load(at), pick), lift), 7), mask);
}

/** From 26 bits a value can touch five bytes. Bytes 0 to 3 give its low 25 bits, and bytes 1 to 4 its high ones. */
function fourBroad(at: usize, pick: v128, lift: v128, mask: v128): v128 {
  const low = i32x4.shr_u(i32x4.mul(i8x16.swizzle(v128.load(at), pick), lift), 7);
  const high = i32x4.shl(i32x4.mul(i8x16.swizzle(v128.load(at, 1), pick), lift), 1);
  return v128.and(v128.or(low, high), mask);
}

/** Unpacks values of 1 to 32 bits, eight at a time, into u32. Results: the lowest and the highest. */
export function unpackIntegers(source: usize, width: i32, count: i32, target: usize): void {
  const firstBits = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(width));
  const secondBits = i32x4.add(firstBits, i32x4.splat((width & 1) << 2));
  const firstPick = picks(firstBits);
  const firstLift = lifts(firstBits);
  const secondPick = picks(secondBits);
  const secondLift = lifts(secondBits);
  const mask = i32x4.splat(-1 >>> (32 - width));
  const half = <usize>(width >> 1);
  const end = target + (count << 2);
  const lastEight = target + (((count - 1) >> 3) << 5);
  let lowest = i32x4.splat(-1);
  let highest = i32x4.splat(0);
  for (let at = target; ; at += 32, source += width) {
    let first: v128, second: v128;
    if (width <= 25) {
      first = inline.always(fourNarrow(source, firstPick, firstLift, mask));
      second = inline.always(fourNarrow(source + half, secondPick, secondLift, mask));
    } else {
      first = inline.always(fourBroad(source, firstPick, firstLift, mask));
      second = inline.always(fourBroad(source + half, secondPick, secondLift, mask));
    }
    v128.store(at, first);
    v128.store(at, second, 16);
    // The last eight may hold padding, which must not count.
    if (at == lastEight) break;
    lowest = i32x4.min_u(lowest, i32x4.min_u(first, second));
    highest = i32x4.max_u(highest, i32x4.max_u(first, second));
  }
  for (let at = lastEight; at < end; at += 4) {
    lowest = i32x4.min_u(lowest, v128.load32_splat(at));
    highest = i32x4.max_u(highest, v128.load32_splat(at));
  }
  lowest = i32x4.min_u(lowest, v128.shuffle<u32>(lowest, lowest, 2, 3, 0, 1));
  highest = i32x4.max_u(highest, v128.shuffle<u32>(highest, highest, 2, 3, 0, 1));
  setResult(0, min(<u32>i32x4.extract_lane(lowest, 0), <u32>i32x4.extract_lane(lowest, 1)));
  setResult(1, max(<u32>i32x4.extract_lane(highest, 0), <u32>i32x4.extract_lane(highest, 1)));
}

/** Turns unpacked u32 into doubles: `(stored + minimum) * scale + offset`, with |minimum| below 2^51. */
export function scaleIntegers(source: usize, count: i32, minimum: f64, scale: f64, offset: f64, target: usize): void {
  // Beneath the upper half of 2^52, a u32 makes the double 2^52 + itself.
  const upperHalf = i32x4.splat(0x43300000);
  const bias = f64x2.splat(4503599627370496.0 - minimum);
  const scales = f64x2.splat(scale);
  const offsets = f64x2.splat(offset);
  for (const end = source + (count << 2); source < end; source += 16, target += 32) {
    const stored = v128.load(source);
    const first = f64x2.sub(v128.shuffle<u32>(stored, upperHalf, 0, 4, 1, 5), bias);
    const second = f64x2.sub(v128.shuffle<u32>(stored, upperHalf, 2, 6, 3, 7), bias);
    v128.store(target, f64x2.add(f64x2.mul(first, scales), offsets));
    v128.store(target, f64x2.add(f64x2.mul(second, scales), offsets), 16);
  }
}

/** Unpacks and scales values of up to 64 bits, one by one. */
export function unpackWideIntegers(
  source: usize,
  width: i32,
  count: i32,
  minimum: i64,
  scale: f64,
  offset: f64,
  target: usize,
): void {
  const mask = (<u64>-1) >>> (64 - width);
  for (let index = 0, bit = 0; index < count; index++, bit += width) {
    const at = source + (bit >> 3);
    const shift = <u64>(bit & 7);
    const stored = ((load<u64>(at) >>> shift) | (((<u64>load<u8>(at, 8)) << 1) << (63 - shift))) & mask;
    store<f64>(target + (index << 3), <f64>(<i64>stored + minimum) * scale + offset);
  }
}
