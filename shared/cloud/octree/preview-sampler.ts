import type { Vec3 } from "../../geometry";
import { copyRecord, lengthened, recordWords, scatteringStep, type TileRecords } from "./record";

/** Thins out the points that pass, for the picture that fills in while the file is read. */
export class PreviewSampler {
  readonly #byTile = new Map<Vec3, { words: Int32Array; filled: number }>();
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
    const kept = this.#byTile.get(corner) ?? { words: new Int32Array(64 * recordWords), filled: 0 };
    for (; at < to; at += this.#step() * recordWords) {
      if (kept.filled === kept.words.length) kept.words = lengthened(kept.words);
      copyRecord(records, at, kept.words, kept.filled);
      kept.filled += recordWords;
      this.#points++;
    }
    if (kept.filled > 0) this.#byTile.set(corner, kept);
    this.#untilNext = at - to;
  }

  /** Hands out what has gathered. Each tile's points are scattered, so that any first part of them shows the whole. */
  take(): TileRecords[] {
    const taken = [...this.#byTile].map(([corner, { words, filled }]) => {
      const records = new Int32Array(filled);
      const step = scatteringStep(filled / recordWords) * recordWords;
      for (let to = 0, from = 0; to < filled; to += recordWords, from = (from + step) % filled) {
        copyRecord(words, from, records, to);
      }
      return { corner, records };
    });
    this.#byTile.clear();
    this.#points = 0;
    return taken;
  }

  /** A fixed step would fall in with the scanner's columns and draw stripes. */
  #step(): number {
    this.#random = (Math.imul(this.#random, 1664525) + 1013904223) >>> 0;
    return 1 + Math.round((this.#random / 2 ** 32) * 2 * (this.oneIn - 1));
  }
}
