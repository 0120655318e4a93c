// These copy the records that a list of u32 names out of a column, in the form that a viewer wants.

/** Lists the points that are not blanked, and returns their number. The columns come from `maskUnusable`. */
export function listUsable(xs: usize, ys: usize, zs: usize, count: i32, dropOrigin: bool, list: usize): i32 {
  const above = f64x2.splat(dropOrigin ? 0 : -1);
  let next = list;
  for (let index = 0; index < count; index += 2, xs += 16, ys += 16, zs += 16) {
    const size = f64x2.add(f64x2.add(f64x2.abs(v128.load(xs)), f64x2.abs(v128.load(ys))), f64x2.abs(v128.load(zs)));
    const usable = i64x2.bitmask(f64x2.gt(size, above));
    store<i32>(next, index);
    next += (usable & 1) << 2;
    store<i32>(next, index + 1);
    next += (usable & 2) << 1;
  }
  return <i32>((next - list) >> 2);
}

/** Two listed values. An odd list has been padded. */
function listed(column: usize, list: usize): v128 {
  const first = v128.load64_zero(column + (load<u32>(list) << 3));
  return v128.load64_lane(column + (load<u32>(list, 4) << 3), first, 1);
}

function padded(list: usize, count: i32): usize {
  const end = list + (count << 2);
  store<u32>(end, 0);
  return end;
}

/** In place. */
export function gatherDoubles(column: usize, list: usize, count: i32): void {
  for (let target = column, end = padded(list, count); list < end; list += 8, target += 16) {
    v128.store(target, inline.always(listed(column, list)));
  }
}

/** Writes f32 from 0 at `lowest` to 1 at `lowest + 1 / factor`, clamped. NaN gives 0. */
export function gatherFractions(column: usize, list: usize, count: i32, lowest: f64, factor: f64, target: usize): void {
  const low = f64x2.splat(lowest);
  const factors = f64x2.splat(factor);
  const one = f64x2.splat(1);
  for (const end = padded(list, count); list < end; list += 8, target += 8) {
    const fractions = f64x2.mul(f64x2.sub(inline.always(listed(column, list)), low), factors);
    const clamped = f64x2.pmin(f64x2.pmax(f64x2.splat(0), fractions), one);
    v128.store64_lane(target, f32x4.demote_f64x2_zero(clamped), 0);
  }
}

/** Likewise, but writes every third byte, from 0 to 255. */
export function gatherBytes(column: usize, list: usize, count: i32, lowest: f64, factor: f64, target: usize): void {
  const low = f64x2.splat(lowest);
  const factors = f64x2.splat(255 * factor);
  const top = f64x2.splat(255);
  // Adding 2^52 rounds, and leaves the integer in the lowest bits.
  const rounder = f64x2.splat(4503599627370496.0);
  for (const end = padded(list, count); list < end; list += 8, target += 6) {
    const levels = f64x2.mul(f64x2.sub(inline.always(listed(column, list)), low), factors);
    const rounded = f64x2.add(f64x2.pmin(f64x2.pmax(f64x2.splat(0), levels), top), rounder);
    v128.store8_lane(target, rounded, 0);
    v128.store8_lane(target, rounded, 8, 3);
  }
}
