import type { Field } from "../document/prototype";
import { resultSlots, type KernelMemory } from "../kernel-memory";
import type { RecordRun } from "./compressed-vector-reader";
import { runRecords } from "./streams";

export const columnBytes = 8 * runRecords;
/** With room for the kernels to overrun. */
const columnSpacing = columnBytes + 192;

/** Decodes the fields of a run into columns of doubles, each only when it is asked for. */
export class Columns {
  run: RecordRun = { first: 0, count: 0, addresses: [] };
  /** By field, once it is measured: its lowest and highest finite value in the run, and whether all were finite. */
  readonly lowest: number[];
  readonly highest: number[];
  readonly allFinite: boolean[];
  readonly #columns: number;
  readonly #decoded: boolean[];
  readonly #minimums: number[];
  /** Narrow integers pass through here, and mostly need go no further: their range tells all. */
  readonly #unpacked: number;
  #unpackedField = -1;

  constructor(
    readonly memory: KernelMemory,
    readonly fields: Field[],
  ) {
    // Unlike `map`, this gives the same kind of array before and after optimisation, which keeps the loops optimised.
    const each = <T>(value: T): T[] => new Array<T>(fields.length).fill(value);
    this.lowest = each(Infinity);
    this.highest = each(-Infinity);
    this.allFinite = each(true);
    this.#decoded = each(false);
    this.#minimums = each(NaN);
    for (let i = 0; i < fields.length; i++) this.#minimums[i] = Number(fields[i].rawMinimum);
    this.#columns = memory.allocate(fields.length * columnSpacing);
    this.#unpacked = memory.allocate(4 * runRecords);
  }

  load(run: RecordRun): void {
    this.run = run;
    this.#decoded.fill(false);
    this.#unpackedField = -1;
  }

  /** Unpacks a numeric field and finds its range. */
  measure(index: number): void {
    const { kernels, results } = this.memory;
    const { bits, scale, offset } = this.fields[index];
    const minimum = this.#minimums[index];
    if (bits === 0) {
      this.lowest[index] = minimum * scale + offset;
      this.highest[index] = this.lowest[index];
    } else if (this.#isNarrow(index)) {
      this.#unpack(index);
      const ofLowest = (results[resultSlots.lowest] + minimum) * scale + offset;
      const ofHighest = (results[resultSlots.highest] + minimum) * scale + offset;
      this.lowest[index] = scale > 0 ? ofLowest : ofHighest;
      this.highest[index] = scale > 0 ? ofHighest : ofLowest;
    } else {
      this.allFinite[index] = kernels.finiteRange(this.address(index), this.run.count) === this.run.count;
      this.lowest[index] = results[resultSlots.lowest];
      this.highest[index] = results[resultSlots.highest];
    }
  }

  address(index: number): number {
    const column = this.#columns + index * columnSpacing;
    if (!this.#decoded[index]) this.#decode(index, column);
    this.#decoded[index] = true;
    return column;
  }

  values(index: number): Float64Array {
    return this.valuesAt(this.address(index));
  }

  valuesAt(address: number): Float64Array {
    return this.memory.doubles.subarray(address / 8, address / 8 + this.run.count);
  }

  #isNarrow(index: number): boolean {
    const { type, bits } = this.fields[index];
    return bits <= 32 && type !== "Float32" && Math.abs(this.#minimums[index]) < 2 ** 51;
  }

  #unpack(index: number): void {
    const { addresses, count } = this.run;
    this.memory.kernels.unpackIntegers(addresses[index], this.fields[index].bits, count, this.#unpacked);
    this.#unpackedField = index;
  }

  #decode(index: number, column: number): void {
    const { kernels, bytes } = this.memory;
    const { type, bits, rawMinimum, scale, offset } = this.fields[index];
    const { count, addresses } = this.run;
    const source = addresses[index];
    if (bits === 0) this.valuesAt(column).fill(this.#minimums[index] * scale + offset);
    else if (type === "Float64") bytes.copyWithin(column, source, source + 8 * count);
    else if (type === "Float32") kernels.widenSingles(source, count, column);
    else if (!this.#isNarrow(index)) kernels.unpackWideIntegers(source, bits, count, rawMinimum, scale, offset, column);
    else {
      if (this.#unpackedField !== index) this.#unpack(index);
      kernels.scaleIntegers(this.#unpacked, count, this.#minimums[index], scale, offset, column);
    }
  }
}
