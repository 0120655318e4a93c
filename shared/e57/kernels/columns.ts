// A column holds doubles and has room for a few more. The kernels work on several at once and fill the gap after the
// last with NaN, which no comparison and no pmin or pmax (with the running value first) takes notice of.
import { highestLane, laneSum, lowestLane, setResult } from "./results";

export function padColumn(column: usize, count: i32): void {
  v128.store(column + (count << 3), f64x2.splat(NaN));
  v128.store(column + (count << 3), f64x2.splat(NaN), 16);
}

export function widenSingles(source: usize, count: i32, target: usize): void {
  for (const end = source + (count << 2); source < end; source += 16, target += 32) {
    v128.store(target, f64x2.promote_low_f32x4(v128.load64_zero(source)));
    v128.store(target, f64x2.promote_low_f32x4(v128.load64_zero(source, 8)), 16);
  }
}

/** Returns how many values are finite. Results: the lowest and the highest of those. */
export function finiteRange(column: usize, count: i32): i32 {
  padColumn(column, count);
  let lowest = f64x2.splat(Infinity);
  let highest = f64x2.splat(-Infinity);
  let otherLowest = lowest;
  let otherHighest = highest;
  let finite = i64x2.splat(0);
  for (const end = column + (count << 3); column < end; column += 32) {
    const first = inline.always(finiteOrNaN(v128.load(column)));
    const second = inline.always(finiteOrNaN(v128.load(column, 16)));
    lowest = f64x2.pmin(lowest, first);
    highest = f64x2.pmax(highest, first);
    otherLowest = f64x2.pmin(otherLowest, second);
    otherHighest = f64x2.pmax(otherHighest, second);
    finite = i64x2.sub(finite, i64x2.add(f64x2.eq(first, first), f64x2.eq(second, second)));
  }
  setResult(0, lowestLane(f64x2.pmin(lowest, otherLowest)));
  setResult(1, highestLane(f64x2.pmax(highest, otherHighest)));
  return laneSum(finite);
}

function finiteOrNaN(values: v128): v128 {
  return f64x2.add(values, f64x2.sub(values, values));
}
