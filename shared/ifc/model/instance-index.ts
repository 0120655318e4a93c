import { ifcLimits } from "../../limits";
import { NameMap } from "./name-map";
import { Records } from "./records";

const Word = {
  OffsetLow: 0,
  Line: 1,
  /** The row of the previous instance with the same keyword. */
  Previous: 2,
  /** The validator's tally of the references to the instance. */
  Uses: 3,
} as const;

/** Where each instance of a file lies and what it is, in 20 bytes. Rows count instances in the file's order. */
export class InstanceIndex {
  readonly names = new NameMap();
  /** By keyword id. */
  readonly counts = new Int32Array(ifcLimits.keywords + 2);
  readonly #latest = new Int32Array(ifcLimits.keywords + 2);
  readonly #records = new Records(4);
  /**
   * From the top: 14 more bits of the offset, 2 of the condition, 16 of the keyword. Every reference looks up its
   * target's keyword, so these words lie together, where more of them stay in the processor's cache.
   */
  readonly #packed = new Records(1);

  /** Returns the new row, or the complement of the row that already has the name. */
  add(name: number, keyword: number, offset: number, line: number, condition: number): number {
    const taken = this.names.claim(name, this.#records.length);
    if (taken >= 0) return ~taken;
    const row = this.#records.add();
    const page = this.#records.pageOf(row);
    const at = this.#records.startOf(row);
    page[at + Word.OffsetLow] = offset;
    page[at + Word.Line] = line;
    page[at + Word.Previous] = this.#latest[keyword];
    this.#packed.set(this.#packed.add(), 0, ((offset / 2 ** 32) << 18) | (condition << 16) | keyword);
    this.#latest[keyword] = row;
    this.counts[keyword]++;
    return row;
  }

  offset(row: number): number {
    return (this.#packed.get(row, 0) >>> 18) * 2 ** 32 + (this.#records.get(row, Word.OffsetLow) >>> 0);
  }

  keyword(row: number): number {
    return this.#packed.get(row, 0) & 0xffff;
  }

  condition(row: number): number {
    return (this.#packed.get(row, 0) >>> 16) & 3;
  }

  line(row: number): number {
    return this.#records.get(row, Word.Line) >>> 0;
  }

  uses(row: number): number {
    return this.#records.get(row, Word.Uses);
  }

  setUses(row: number, uses: number): void {
    this.#records.set(row, Word.Uses, uses);
  }

  /** The rows with any of these keywords, in rising order. */
  rows(keywords: number[]): Int32Array {
    const rows = new Int32Array(keywords.reduce((sum, keyword) => sum + this.counts[keyword], 0));
    let free = rows.length;
    for (const keyword of keywords) {
      for (let left = this.counts[keyword], row = this.#latest[keyword]; left > 0; left--) {
        rows[--free] = row;
        row = this.#records.get(row, Word.Previous);
      }
    }
    return keywords.length > 1 ? rows.sort() : rows;
  }
}
