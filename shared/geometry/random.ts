/** Gives numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** Scrambles an integer into a number from 0 up to 1: the same every time. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

export function seededRandom(seed: number): Random {
  let state = Math.floor(scramble(seed + 1) * 2 ** 31) | 0;
  return () => scramble((state = (state + 0x61c88647) | 0));
}

/** Close to a normal variate with a standard deviation of 1, at the cost of four additions. */
export function bellShaped(random: Random): number {
  return (random() + random() + random() + random() - 2) * Math.sqrt(3);
}
