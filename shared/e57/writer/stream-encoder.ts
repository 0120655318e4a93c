import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { bitWidth } from "../format";
import type { FieldDraft, RecordBatch } from "./draft";

type IntegerDraft = Extract<FieldDraft, { type: "Integer" | "ScaledInteger" }>;

/** Encodes one field's values, and holds the bytes until packets take them. */
export class StreamEncoder {
  #bytes = new Uint8Array(1024);
  #view = new DataView(this.#bytes.buffer);
  #start = 0;
  #end = 0;
  /** Fewer than 8 bits that wait for the next value. */
  #spare = 0;
  #spareBits = 0;

  constructor(readonly field: FieldDraft) {}

  get pending(): number {
    return this.#end - this.#start;
  }

  /** The bytes are valid until the next `add`. */
  take(count: number): Uint8Array {
    return this.#bytes.subarray(this.#start, (this.#start += count));
  }

  add(values: RecordBatch[string]): void {
    const { field } = this;
    if (field.type === "String") return (values as string[]).forEach((text) => this.#addString(text));
    this.#makeRoom(values.length * 8 + 8);
    if (field.type === "Integer" || field.type === "ScaledInteger") this.#addIntegers(field, values as number[]);
    else this.#addFloats(field.type === "Float32" ? 4 : 8, values as number[]);
  }

  finish(): void {
    if (this.#spareBits > 0) this.#bytes[this.#end++] = this.#spare;
  }

  /** The value that a reader will get for this one. */
  asStored(value: number): number {
    const { field } = this;
    if (field.type === "Float32") return Math.fround(value);
    if (field.type === "Integer") return Math.floor(value + 0.5);
    if (field.type !== "ScaledInteger") return value;
    const { scale, offset = 0 } = field;
    return Math.floor((value - offset) / scale + 0.5) * scale + offset;
  }

  #addFloats(size: 4 | 8, values: ArrayLike<number>): void {
    const view = this.#view;
    for (let i = 0, at = this.#end; i < values.length; i++, at += size) {
      if (size === 4) view.setFloat32(at, values[i], true);
      else view.setFloat64(at, values[i], true);
    }
    this.#end += values.length * size;
  }

  #addIntegers(field: IntegerDraft, values: ArrayLike<number>): void {
    const { minimum } = field;
    const { scale = 1, offset = 0 } = field.type === "ScaledInteger" ? field : {};
    const span = field.maximum - minimum;
    const width = bitWidth(BigInt(span));
    const view = this.#view;
    let [end, spare, spareBits] = [this.#end, this.#spare, this.#spareBits];
    for (let i = 0; i < values.length; i++) {
      let stored = Math.floor((values[i] - offset) / scale + 0.5) - minimum;
      if (!(stored >= 0 && stored <= span)) {
        const message = phrase("The value {value} lies outside the limits of the field {field}.", {
          value: values[i],
          field: field.name,
        });
        throw new Failure("invalid", message, "Widen the field's limits.");
      }
      // 24 bits at a time, so that they and the spare ones fit a 32-bit word.
      for (let left = width; left > 0; left -= 24, stored /= 2 ** 24) {
        spare |= (stored & 0xffffff) << spareBits;
        spareBits += Math.min(left, 24);
        view.setInt32(end, spare, true);
        end += spareBits >> 3;
        spare >>= spareBits & 24;
        spareBits &= 7;
      }
    }
    [this.#end, this.#spare, this.#spareBits] = [end, spare, spareBits];
  }

  #addString(text: string): void {
    const bytes = new TextEncoder().encode(text);
    this.#makeRoom(bytes.length + 8);
    if (bytes.length < 128) this.#bytes[this.#end++] = bytes.length << 1;
    else {
      this.#view.setBigUint64(this.#end, BigInt(bytes.length * 2 + 1), true);
      this.#end += 8;
    }
    this.#bytes.set(bytes, this.#end);
    this.#end += bytes.length;
  }

  #makeRoom(length: number): void {
    if (this.#end + length <= this.#bytes.length) return;
    const pending = this.#bytes.subarray(this.#start, this.#end);
    if (pending.length + length > this.#bytes.length) {
      this.#bytes = new Uint8Array(2 * (pending.length + length));
      this.#view = new DataView(this.#bytes.buffer);
    }
    this.#bytes.set(pending);
    [this.#start, this.#end] = [0, pending.length];
  }
}
