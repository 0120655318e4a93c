// Positions are three columns. A point that cannot be used is NaN in all three.
import { padColumn } from "./columns";
import { highestLane, laneSum, lowestLane, setResult } from "./results";

/**
 * Blanks each point that is not finite or whose state is not 0; `states` is 0 if there are none to heed.
 * Returns how many are left. Results: their lowest x, y, z, their highest, and how many lie on the origin.
 */
export function maskUnusable(xs: usize, ys: usize, zs: usize, states: usize, count: i32): i32 {
  padColumn(xs, count);
  const zero = f64x2.splat(0);
  let lowX = f64x2.splat(Infinity);
  let highX = f64x2.splat(-Infinity);
  let lowY = lowX;
  let highY = highX;
  let lowZ = lowX;
  let highZ = highX;
  let blanked = zero;
  let atOrigin = zero;
  for (let at: usize = 0, end = <usize>(count << 3); at < end; at += 16) {
    let x = v128.load(xs + at);
    let y = v128.load(ys + at);
    let z = v128.load(zs + at);
    let fault = v128.or(v128.or(f64x2.sub(x, x), f64x2.sub(y, y)), f64x2.sub(z, z));
    if (states) fault = v128.or(fault, v128.load(states + at));
    const blank = f64x2.ne(fault, zero);
    v128.store(xs + at, (x = v128.or(x, blank)));
    v128.store(ys + at, (y = v128.or(y, blank)));
    v128.store(zs + at, (z = v128.or(z, blank)));
    blanked = i64x2.sub(blanked, blank);
    atOrigin = i64x2.sub(atOrigin, f64x2.eq(v128.or(v128.or(x, y), z), zero));
    lowX = f64x2.pmin(lowX, x);
    highX = f64x2.pmax(highX, x);
    lowY = f64x2.pmin(lowY, y);
    highY = f64x2.pmax(highY, y);
    lowZ = f64x2.pmin(lowZ, z);
    highZ = f64x2.pmax(highZ, z);
  }
  setRange(0, lowX, highX);
  setRange(1, lowY, highY);
  setRange(2, lowZ, highZ);
  setResult(6, laneSum(atOrigin));
  return count + (count & 1) - laneSum(blanked);
}

/** Counts the points that claim to give a direction (state 1) and have length 0. */
export function countZeroDirections(xs: usize, ys: usize, zs: usize, states: usize, count: i32): i32 {
  padColumn(states, count);
  const one = f64x2.splat(1);
  let zeroDirection = i64x2.splat(0);
  for (let at: usize = 0, end = <usize>(count << 3); at < end; at += 32) {
    const first = f64x2.eq(v128.load(states + at), one);
    const second = f64x2.eq(v128.load(states + at, 16), one);
    if (!v128.any_true(v128.or(first, second))) continue;
    zeroDirection = i64x2.sub(zeroDirection, v128.and(first, inline.always(isOrigin(xs + at, ys + at, zs + at))));
    zeroDirection = i64x2.sub(
      zeroDirection,
      v128.and(second, inline.always(isOrigin(xs + at + 16, ys + at + 16, zs + at + 16))),
    );
  }
  return laneSum(zeroDirection);
}

function isOrigin(x: usize, y: usize, z: usize): v128 {
  return f64x2.eq(v128.or(v128.or(v128.load(x), v128.load(y)), v128.load(z)), f64x2.splat(0));
}

function setRange(axis: i32, low: v128, high: v128): void {
  setResult(axis, lowestLane(low));
  setResult(axis + 3, highestLane(high));
}

/** One coordinate of two posed points. A pose is three rows of four doubles: the rotation's row, then the shift. */
function posed(row: usize, x: v128, y: v128, z: v128): v128 {
  const sum = f64x2.add(f64x2.mul(v128.load64_splat(row), x), f64x2.mul(v128.load64_splat(row, 8), y));
  return f64x2.add(f64x2.add(sum, f64x2.mul(v128.load64_splat(row, 16), z)), v128.load64_splat(row, 24));
}

/** Results: the lowest and the highest of `a * x + b * y + c * z`, which is a posed coordinate but for its shift. */
export function rangeAlong(xs: usize, ys: usize, zs: usize, count: i32, a: f64, b: f64, c: f64): void {
  padColumn(xs, count);
  const aa = f64x2.splat(a);
  const bb = f64x2.splat(b);
  const cc = f64x2.splat(c);
  let lowest = f64x2.splat(Infinity);
  let highest = f64x2.splat(-Infinity);
  let otherLowest = lowest;
  let otherHighest = highest;
  for (const end = xs + (count << 3); xs < end; xs += 32, ys += 32, zs += 32) {
    let first = f64x2.add(f64x2.mul(aa, v128.load(xs)), f64x2.mul(bb, v128.load(ys)));
    let second = f64x2.add(f64x2.mul(aa, v128.load(xs, 16)), f64x2.mul(bb, v128.load(ys, 16)));
    first = f64x2.add(first, f64x2.mul(cc, v128.load(zs)));
    second = f64x2.add(second, f64x2.mul(cc, v128.load(zs, 16)));
    lowest = f64x2.pmin(lowest, first);
    highest = f64x2.pmax(highest, first);
    otherLowest = f64x2.pmin(otherLowest, second);
    otherHighest = f64x2.pmax(otherHighest, second);
  }
  setResult(0, lowestLane(f64x2.pmin(lowest, otherLowest)));
  setResult(1, highestLane(f64x2.pmax(highest, otherHighest)));
}

export function applyPose(xs: usize, ys: usize, zs: usize, count: i32, pose: usize): void {
  for (let at: usize = 0, end = <usize>(count << 3); at < end; at += 16) {
    const x = v128.load(xs + at);
    const y = v128.load(ys + at);
    const z = v128.load(zs + at);
    v128.store(xs + at, inline.always(posed(pose, x, y, z)));
    v128.store(ys + at, inline.always(posed(pose + 32, x, y, z)));
    v128.store(zs + at, inline.always(posed(pose + 64, x, y, z)));
  }
}

/**
 * Counts the points outside spherical bounds, with no arc function. `sector` is the ten doubles of `sectorOf`
 * (validation/scan-plan.ts). An angle is compared by the point's distance from the limiting cone or plane.
 */
export function countOutsideSector(xs: usize, ys: usize, zs: usize, count: i32, sector: usize, slack: f64): i32 {
  let outside = i64x2.splat(0);
  for (let at: usize = 0, end = <usize>(count << 3); at < end; at += 16) {
    const x = v128.load(xs + at);
    const y = v128.load(ys + at);
    const z = v128.load(zs + at);
    const flatSquared = f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y));
    const flat = f64x2.sqrt(flatSquared);
    const squared = f64x2.add(flatSquared, f64x2.mul(z, z));
    const room = f64x2.add(f64x2.splat(slack), f64x2.mul(f64x2.add(flat, f64x2.abs(z)), v128.load64_splat(sector, 72)));
    let fault = v128.or(f64x2.lt(squared, v128.load64_splat(sector)), f64x2.gt(squared, v128.load64_splat(sector, 8)));
    fault = v128.or(fault, f64x2.gt(f64x2.neg(inline.always(leftOf(sector + 16, flat, z))), room));
    fault = v128.or(fault, f64x2.gt(inline.always(leftOf(sector + 32, flat, z)), room));
    const along = f64x2.add(f64x2.mul(v128.load64_splat(sector, 48), x), f64x2.mul(v128.load64_splat(sector, 56), y));
    fault = v128.or(fault, f64x2.lt(f64x2.add(along, room), f64x2.mul(flat, v128.load64_splat(sector, 64))));
    outside = i64x2.sub(outside, fault);
  }
  return laneSum(outside);
}

/** How far (a, b) lies to the left of the direction whose cosine and sine are stored at `direction`. */
function leftOf(direction: usize, a: v128, b: v128): v128 {
  return f64x2.sub(f64x2.mul(v128.load64_splat(direction), b), f64x2.mul(v128.load64_splat(direction, 8), a));
}
