import type { Vec3 } from "../geometry";
import { copyRecord, recordWords, scatteringStep, type TileRecords } from "./record";

/** Thins out the points that pass, for the picture that fills in while the file is read. */
export class Previews {
  readonly #words = new Map<Vec3, number[]>();
  #points = 0;
  #untilNext = 0;
  #random = 1;

  /** Keeps one point in `oneIn`, on average. */
  constructor(private readonly oneIn: number) {}

  get points(): number {
    return this.#points;
  }

  add(corner: Vec3, records: Int32Array, from: number, to: number): void {
    let at = from + this.#untilNext;
    const words = this.#words.get(corner) ?? [];
    for (; at < to; at += this.#step() * recordWords) {
      words.push(records[at], records[at + 1], records[at + 2], records[at + 3]);
      this.#points++;
    }
    if (words.length > 0) this.#words.set(corner, words);
    this.#untilNext = at - to;
  }

  /** Hands out what has gathered. Each tile's points are scattered, so that any first part of them shows the whole. */
  take(): TileRecords[] {
    const taken = [...this.#words].map(([corner, words]) => {
      const [source, records] = [Int32Array.from(words), new Int32Array(words.length)];
      const step = scatteringStep(words.length / recordWords) * recordWords;
      for (let to = 0, from = 0; to < words.length; to += recordWords, from = (from + step) % words.length) {
        copyRecord(source, from, records, to);
      }
      return { corner, records };
    });
    this.#words.clear();
    this.#points = 0;
    return taken;
  }

  /** A fixed step would fall in with the scanner's columns and draw stripes. */
  #step(): number {
    this.#random = (Math.imul(this.#random, 1664525) + 1013904223) >>> 0;
    return 1 + Math.round((this.#random / 2 ** 32) * 2 * (this.oneIn - 1));
  }
}
