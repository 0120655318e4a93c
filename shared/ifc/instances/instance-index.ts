import { ifcLimits } from "../../limits";
import { Int32Buffer } from "./int32-buffer";
import { NameMap } from "./name-map";
import { RunLengthColumn } from "./run-length-column";

/** The gap that stands for one too wide for its 14 bits. */
const wideGap = 2 ** 14 - 1;
const gapShift = 18;
const stateShift = 16;
const stateMask = 3;
const keywordMask = 0xffff;

/**
 * Where each instance of a file lies and what it is, in 12 bytes: fresh memory costs more time than all else that is
 * done for an instance. Rows count instances in the file's order.
 */
export class InstanceIndex {
  readonly names = new NameMap();
  /** By keyword id. */
  readonly counts = new Int32Array(ifcLimits.keywords + 2);
  readonly #latest = new Int32Array(ifcLimits.keywords + 2);
  /** From the top: 14 bits for the gap to the previous row with the same keyword, 2 for the parse state, 16 for the keyword. */
  readonly #packed = new Int32Buffer();
  /** By keyword id, the rows before its wide gaps. */
  readonly #beforeWideGaps: number[][] = [];
  readonly #lowOffsets = new Int32Buffer();
  readonly #highOffsets = new RunLengthColumn();
  /** Most files have one instance to a line. */
  readonly #linesLessRows = new RunLengthColumn();
  /** The validator's count of the references to the instance. */
  readonly #referenceCounts = new Int32Buffer();
  #length = 0;
  #capacity = 0;

  /** Returns the new row, or the complement of the row that already has the name. */
  add(name: number, keyword: number, offset: number, line: number, parseState: number): number {
    const row = this.#length;
    const taken = this.names.claim(name, row);
    if (taken >= 0) return ~taken;
    this.#length++;
    if (row === this.#capacity) this.#grow();
    const gap = Math.min(row - this.#latest[keyword], wideGap);
    if (gap === wideGap) this.#noteWideGap(keyword);
    this.#packed.array[row] = (gap << gapShift) | (parseState << stateShift) | keyword;
    this.#lowOffsets.array[row] = offset;
    this.#highOffsets.set(row, (offset / 2 ** 32) | 0);
    this.#linesLessRows.set(row, (line - row) | 0);
    this.#latest[keyword] = row;
    this.counts[keyword]++;
    return row;
  }

  get length(): number {
    return this.#length;
  }

  offset(row: number): number {
    return this.#highOffsets.get(row) * 2 ** 32 + (this.#lowOffsets.array[row] >>> 0);
  }

  keyword(row: number): number {
    return this.#packed.array[row] & keywordMask;
  }

  parseState(row: number): number {
    return (this.#packed.array[row] >>> stateShift) & stateMask;
  }

  line(row: number): number {
    return (this.#linesLessRows.get(row) + row) >>> 0;
  }

  referenceCounts(row: number): number {
    return this.#referenceCounts.array[row];
  }

  setReferenceCounts(row: number, referenceCounts: number): void {
    this.#referenceCounts.array[row] = referenceCounts;
  }

  /** The rows with any of these keywords, in rising order. */
  rows(keywords: number[]): Int32Array {
    const rows = new Int32Array(keywords.reduce((sum, keyword) => sum + this.counts[keyword], 0));
    let free = rows.length;
    for (const keyword of keywords) {
      free -= this.counts[keyword];
      this.#listRows(keyword, rows.subarray(free, free + this.counts[keyword]));
    }
    return keywords.length > 1 ? rows.sort() : rows;
  }

  #listRows(keyword: number, rows: Int32Array): void {
    const packed = this.#packed.array;
    const beforeWideGaps = this.#beforeWideGaps[keyword] ?? [];
    let wide = beforeWideGaps.length;
    for (let place = rows.length - 1, row = this.#latest[keyword]; place >= 0; place--) {
      rows[place] = row;
      const gap = packed[row] >>> gapShift;
      row = gap === wideGap ? beforeWideGaps[--wide] : row - gap;
    }
  }

  #noteWideGap(keyword: number): void {
    this.#beforeWideGaps[keyword] ??= [];
    this.#beforeWideGaps[keyword].push(this.#latest[keyword]);
  }

  #grow(): void {
    for (const column of [this.#packed, this.#lowOffsets, this.#referenceCounts]) column.reserve(this.#length);
    this.#capacity = this.#packed.array.length;
  }
}
