/** A multimap from 31-bit keys to 31-bit values: filled first, then sorted once. It relies on little-endian words. */
export class Pairs {
  #words = new Int32Array(256);
  #length = 0;

  add(key: number, value: number): void {
    if (this.#length * 2 === this.#words.length) {
      const words = this.#words;
      (this.#words = new Int32Array(words.length * 2)).set(words);
    }
    this.#words[this.#length * 2] = value;
    this.#words[this.#length++ * 2 + 1] = key;
  }

  forEach(visit: (key: number, value: number) => void): void {
    for (let pair = 0; pair < this.#length; pair++) visit(this.#words[pair * 2 + 1], this.#words[pair * 2]);
  }

  sort(): this {
    new BigUint64Array(this.#words.buffer, 0, this.#length).sort();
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
    for (; low < this.#length && words[low * 2 + 1] === key; low++) {
      if (words[low * 2] !== values.at(-1)) values.push(words[low * 2]);
    }
    return values;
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
