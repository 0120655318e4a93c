// These copy the records that a list of u32 names out of a column, in the form that a viewer wants.

/** Lists the points that are not blanked, and returns their number. */
export function listUsable(xs: usize, ys: usize, zs: usize, count: i32, dropOrigin: bool, list: usize): i32 {
  let listed = 0;
  for (let index = 0; index < count; index++) {
    const at = index << 3;
    const size = abs(load<f64>(xs + at)) + abs(load<f64>(ys + at)) + abs(load<f64>(zs + at));
    store<i32>(list + (listed << 2), index);
    listed += <i32>(size > (dropOrigin ? 0 : -1));
  }
  return listed;
}

function listed(column: usize, list: usize, index: i32): f64 {
  return load<f64>(column + (load<u32>(list + (index << 2)) << 3));
}

/** In place. */
export function gatherDoubles(column: usize, list: usize, count: i32): void {
  for (let index = 0; index < count; index++) store<f64>(column + (index << 3), listed(column, list, index));
}

/** Where a value lies from `lowest` (0) to `lowest + 1 / factor` (1), clamped. NaN gives 0. */
function fraction(value: f64, lowest: f64, factor: f64): f64 {
  const floored = f64x2.pmax(f64x2.splat(0), f64x2.splat((value - lowest) * factor));
  return f64x2.extract_lane(f64x2.pmin(floored, f64x2.splat(1)), 0);
}

/** Writes f32 from 0 to 1. */
export function gatherFractions(column: usize, list: usize, count: i32, lowest: f64, factor: f64, target: usize): void {
  for (let index = 0; index < count; index++) {
    store<f32>(target + (index << 2), <f32>inline.always(fraction(listed(column, list, index), lowest, factor)));
  }
}

/** Writes every third byte, from 0 to 255. */
export function gatherBytes(column: usize, list: usize, count: i32, lowest: f64, factor: f64, target: usize): void {
  for (let index = 0; index < count; index++, target += 3) {
    // Adding 2^52 rounds, and leaves the integer in the lowest bits.
    const rounded = inline.always(fraction(listed(column, list, index), lowest, factor)) * 255 + 4503599627370496.0;
    store<u8>(target, <u8>reinterpret<u64>(rounded));
  }
}
