import { Words } from "./int32-buffer";

const digitBits = 11;
const digitMask = (1 << digitBits) - 1;

/** A multimap from 31-bit keys to 31-bit values: filled first, then sorted once. */
export class Pairs {
  readonly #added = new Words();
  #words: Int32Array = new Int32Array(0);
  #length = 0;

  add(key: number, value: number): void {
    this.#added.reserve(2 * this.#length + 2);
    this.#added.array[this.#length * 2] = value;
    this.#added.array[this.#length++ * 2 + 1] = key;
  }

  sort(): this {
    this.#words = this.#added.array;
    let spare: Int32Array = new Int32Array(this.#length * 2);
    for (let shift = 0; shift < 31; shift += digitBits) {
      if (sortByDigit(this.#words, spare, this.#length, shift)) [this.#words, spare] = [spare, this.#words];
    }
    return this;
  }

  /** The different values of a key, in rising order. */
  valuesOf(key: number): number[] {
    const words = this.#words;
    let low = 0;
    for (let high = this.#length; low < high;) {
      const middle = (low + high) >>> 1;
      if (words[middle * 2 + 1] < key) low = middle + 1;
      else high = middle;
    }
    const values: number[] = [];
    let isRising = true;
    for (let last = -1; low < this.#length && words[low * 2 + 1] === key; last = words[low++ * 2]) {
      isRising &&= words[low * 2] > last;
      values.push(words[low * 2]);
    }
    return isRising ? values : [...new Set(values)].sort((a, b) => a - b);
  }

  repeatedKeys(): number[] {
    const keys: number[] = [];
    for (let pair = 1; pair < this.#length; pair++) {
      const key = this.#words[pair * 2 + 1];
      if (key === this.#words[pair * 2 - 1] && key !== keys.at(-1)) keys.push(key);
    }
    return keys;
  }
}

/** One pass of a radix sort by key. It returns false, with nothing moved, if all keys have the same digit. */
function sortByDigit(from: Int32Array, to: Int32Array, length: number, shift: number): boolean {
  const starts = new Int32Array(digitMask + 2);
  for (let pair = 0; pair < length; pair++) starts[((from[pair * 2 + 1] >>> shift) & digitMask) + 1]++;
  if (starts.includes(length)) return false;
  for (let digit = 1; digit <= digitMask; digit++) starts[digit] += starts[digit - 1];
  for (let pair = 0; pair < length; pair++) {
    const key = from[pair * 2 + 1];
    const place = starts[(key >>> shift) & digitMask]++;
    to[place * 2] = from[pair * 2];
    to[place * 2 + 1] = key;
  }
  return true;
}
