import type { Vec3 } from "./frames";
import { scramble } from "./random";

export function sorted(values: ArrayLike<number>): Float64Array {
  return new Float64Array(values).sort();
}

/** The lower of the two values where the share falls between them. There must be at least one. */
export function quantile(ascending: Float64Array, share: number): number {
  return ascending[Math.floor(share * (ascending.length - 1))];
}

export function median(values: ArrayLike<number>): number {
  return quantile(sorted(values), 0.5);
}

export function medianPoint(points: Vec3[]): Vec3 {
  return [0, 1, 2].map((axis) => median(points.map((point) => point[axis]))) as Vec3;
}

/** The least of 1, 2 and 5 times a power of ten that is not below the value. */
export function roundStep(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= value * (1 - 1e-9)) ?? steps[3];
}

/** Counts in equal bins from 0 up. The last also holds everything beyond. */
export function binCounts(values: Iterable<number>, width: number, bins: number): number[] {
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) counts[Math.min(bins - 1, Math.floor(value / width))]++;
  return counts;
}

/** Metres to the micrometre, or a share to the millionth: further digits of an estimate are only noise. */
export function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

/** At most `count` of the indices below `size`: one at random from each equal stretch, the same on every run. */
export function spreadIndices(size: number, count: number): number[] {
  const taken = Math.min(size, count);
  const indices: number[] = [];
  for (let i = 0, start = 0; i < taken; i++) {
    const end = Math.floor(((i + 1) * size) / taken);
    indices.push(start + Math.floor(scramble(i) * (end - start)));
    start = end;
  }
  return indices;
}

export function spreadChoice<T>(items: T[], count: number): T[] {
  return spreadIndices(items.length, count).map((index) => items[index]);
}

export function spreadPoints(xyz: Float64Array, count: number): Float64Array {
  const indices = spreadIndices(xyz.length / 3, count);
  const chosen = new Float64Array(3 * indices.length);
  for (let i = 0; i < chosen.length; i++) chosen[i] = xyz[3 * indices[Math.floor(i / 3)] + (i % 3)];
  return chosen;
}

/** `count` items in their order, each as often as its weight calls for. There must be at least one. */
export function weightedChoice<T>(items: T[], weights: number[], count: number): T[] {
  const stride = weights.reduce((sum, weight) => sum + weight, 0) / count;
  const chosen: T[] = [];
  for (let item = 0, reached = weights[0]; chosen.length < count; chosen.push(items[item])) {
    while (reached < (chosen.length + 0.5) * stride && item < items.length - 1) reached += weights[++item];
  }
  return chosen;
}

export function weightedQuantile(values: number[], weights: number[], share: number): number {
  return quantile(sorted(weightedChoice(values, weights, values.length)), share);
}
