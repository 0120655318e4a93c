import { Int32Buffer } from "./int32-buffer";

/** Each entry is two integers. */
const valueSlot = 0;
const keySlot = 1;
const digitBits = 11;
const digitMask = (1 << digitBits) - 1;

/** A multimap from 31-bit keys to 31-bit values: filled first, then sorted once. */
export class SortedMultimap {
  readonly #added = new Int32Buffer();
  #entries: Int32Array = new Int32Array(0);
  #length = 0;

  add(key: number, value: number): void {
    this.#added.reserve(2 * this.#length + 2);
    this.#added.array[this.#length * 2 + valueSlot] = value;
    this.#added.array[this.#length * 2 + keySlot] = key;
    this.#length++;
  }

  sort(): this {
    this.#entries = this.#added.array;
    let spare: Int32Array = new Int32Array(this.#length * 2);
    for (let shift = 0; shift < 31; shift += digitBits) {
      if (sortByDigit(this.#entries, spare, this.#length, shift)) [this.#entries, spare] = [spare, this.#entries];
    }
    return this;
  }

  /** The different values of a key, in rising order. */
  valuesOf(key: number): number[] {
    const entries = this.#entries;
    let low = 0;
    for (let high = this.#length; low < high;) {
      const middle = (low + high) >>> 1;
      if (entries[middle * 2 + keySlot] < key) low = middle + 1;
      else high = middle;
    }
    const values: number[] = [];
    let isRising = true;
    let last = -1;
    for (let pair = low; pair < this.#length && entries[pair * 2 + keySlot] === key; pair++) {
      const value = entries[pair * 2 + valueSlot];
      isRising &&= value > last;
      values.push(value);
      last = value;
    }
    return isRising ? values : [...new Set(values)].sort((a, b) => a - b);
  }

  repeatedKeys(): number[] {
    const keys: number[] = [];
    for (let pair = 1; pair < this.#length; pair++) {
      const key = this.#entries[pair * 2 + keySlot];
      if (key === this.#entries[(pair - 1) * 2 + keySlot] && key !== keys.at(-1)) keys.push(key);
    }
    return keys;
  }
}

/** One pass of a radix sort by key. It returns false, with nothing moved, if all keys have the same digit. */
function sortByDigit(from: Int32Array, to: Int32Array, length: number, shift: number): boolean {
  const starts = new Int32Array(digitMask + 2);
  for (let pair = 0; pair < length; pair++) starts[((from[pair * 2 + keySlot] >>> shift) & digitMask) + 1]++;
  if (starts.includes(length)) return false;
  for (let digit = 1; digit <= digitMask; digit++) starts[digit] += starts[digit - 1];
  for (let pair = 0; pair < length; pair++) {
    const key = from[pair * 2 + keySlot];
    const place = starts[(key >>> shift) & digitMask]++;
    to[place * 2 + valueSlot] = from[pair * 2 + valueSlot];
    to[place * 2 + keySlot] = key;
  }
  return true;
}
