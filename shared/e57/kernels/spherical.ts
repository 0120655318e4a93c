// Constants are read from memory: V8 would build each vector constant anew in every turn of the loop.
// prettier-ignore
const constants = memory.data<f64>([
  // 2/π; 1.5 * 2^52, which rounds what is added to it; π/2 in two parts, the first of 33 bits
  0.6366197723675814, 6755399441055744.0, 1.5707963267341256, 6.077100506506192e-11,
  // Taylor's series of (sin x - x) / x³ and of (cos x - 1) / x² in x², highest power first
  1.0 / 355687428096000, -1.0 / 1307674368000, 1.0 / 6227020800, -1.0 / 39916800,
  1.0 / 362880, -1.0 / 5040, 1.0 / 120, -1.0 / 6,
  1.0 / 20922789888000, -1.0 / 87178291200, 1.0 / 479001600, -1.0 / 3628800,
  1.0 / 40320, -1.0 / 720, 1.0 / 24, -0.5,
  1.0,
]);

function constant(index: usize): v128 {
  return v128.load64_splat(constants + (index << 3));
}

function term(sum: v128, x: v128, index: usize): v128 {
  return f64x2.add(f64x2.mul(sum, x), inline.always(constant(index)));
}

/** Estrin's scheme: its steps do not wait for one another as Horner's do. */
function series(first: usize, x: v128, squared: v128): v128 {
  const a = inline.always(term(constant(first), x, first + 1));
  const b = inline.always(term(constant(first + 2), x, first + 3));
  const c = inline.always(term(constant(first + 4), x, first + 5));
  const d = inline.always(term(constant(first + 6), x, first + 7));
  const high = f64x2.add(f64x2.mul(a, squared), b);
  return f64x2.add(f64x2.mul(high, f64x2.mul(squared, squared)), f64x2.add(f64x2.mul(c, squared), d));
}

/** Multiplies `lengths` by the cosines and the sines of `angles`. Good to the last place or two up to 10^6 radians. */
function resolve(lengths: usize, angles: usize, count: i32, cosines: usize, sines: usize): void {
  for (let at: usize = 0, end = <usize>(count << 3); at < end; at += 16) {
    const angle = v128.load(angles + at);
    // The lowest bits of `rounded` now count the quarter turns.
    const rounded = f64x2.add(f64x2.mul(angle, constant(0)), constant(1));
    const turns = f64x2.sub(rounded, constant(1));
    const rest = f64x2.sub(f64x2.sub(angle, f64x2.mul(turns, constant(2))), f64x2.mul(turns, constant(3)));
    const squared = f64x2.mul(rest, rest);
    const fourth = f64x2.mul(squared, squared);
    const sine = f64x2.add(rest, f64x2.mul(f64x2.mul(rest, squared), inline.always(series(4, squared, fourth))));
    const cosine = f64x2.add(constant(20), f64x2.mul(squared, inline.always(series(12, squared, fourth))));
    const odd = i64x2.shl(rounded, 63);
    const swap = v128.and(v128.xor(sine, cosine), i64x2.sub(i64x2.splat(0), i64x2.shr_u(odd, 63)));
    const length = v128.xor(v128.load(lengths + at), i64x2.shl(i64x2.shr_u(rounded, 1), 63));
    v128.store(cosines + at, f64x2.mul(v128.xor(length, odd), v128.xor(cosine, swap)));
    v128.store(sines + at, f64x2.mul(length, v128.xor(sine, swap)));
  }
}

export function sphericalToCartesian(
  ranges: usize,
  azimuths: usize,
  elevations: usize,
  count: i32,
  xs: usize,
  ys: usize,
  zs: usize,
): void {
  resolve(ranges, elevations, count, xs, zs);
  resolve(xs, azimuths, count, xs, ys);
}
