import { compileKernels } from "../../io";
import { kernelsBase64 } from "../kernels.generated";
import type { ExpressType } from "../schema/express-type";
import type { SlidingWindow } from "../step/sliding-window";
import type { EntityLayout } from "./schema-check";

interface Exports {
  memory: WebAssembly.Memory;
  batchStart: WebAssembly.Global;
  referencesStart: WebAssembly.Global;
  heapStart: WebAssembly.Global;
  inputStart: WebAssembly.Global;
  batchWritten: WebAssembly.Global;
  referencesWritten: WebAssembly.Global;
  batchLines: WebAssembly.Global;
  define(address: number): void;
  noteInstance(name: number, keyword: number): void;
  notePlainTarget(referrer: number, keyword: number): void;
  dropPlainReferences(start: number, end: number): number;
  acceptInstances(from: number): number;
}

/** The words of an instance in a batch. */
export const InstanceSlot = {
  Name: 0,
  /** Takes the name's place once the instance is indexed. It is negative for a second instance of that name. */
  Row: 0,
  Keyword: 1,
  Offset: 2,
  Lines: 3,
  OptionalSet: 4,
  Hash: 5,
  Size: 6,
} as const;

/** The words of a reference in a batch. `Owner` is where the instance that refers begins. */
export const ReferenceSlot = { Name: 0, Referrer: 1, Owner: 2, Size: 3 } as const;

const Presence = { Required: 0, Optional: 1, Derived: 2, GlobalId: 3, Hashed: 4 } as const;
const entityScope = 0;
const paddingBytes = 32;
const pageBytes = 2 ** 16;

let compiled: WebAssembly.Module | undefined;

/** The WASM fast path (kernels/), which accepts the instances that are plainly right. kernels/layout.ts has its memory. */
export class FastPathKernel {
  /** Holds the batch: its instances, and their references. An `Offset` plus `base` is the offset in the file. */
  words: Int32Array = new Int32Array(0);
  readonly batchStart: number;
  batchEnd = 0;
  readonly referencesStart: number;
  base = 0;
  readonly #exports: Exports;
  readonly #inputStart: number;
  readonly #types = new Map<ExpressType, number>();
  readonly #defined = new Set<number>();
  #free: number;
  #loaded = { base: -1, limit: -1 };

  constructor() {
    compiled ??= compileKernels(kernelsBase64);
    this.#exports = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    this.batchStart = this.#exports.batchStart.value / 4;
    this.referencesStart = this.#exports.referencesStart.value / 4;
    this.#free = this.#exports.heapStart.value;
    this.#inputStart = this.#exports.inputStart.value;
    this.#reserve(0);
  }

  /** Takes a batch of instances from the window, and consumes them. False if there was none to take. */
  accept(window: SlidingWindow): boolean {
    if (window.base !== this.#loaded.base || window.limit !== this.#loaded.limit) this.#load(window);
    const from = this.#inputStart + window.at;
    const end = this.#exports.acceptInstances(from);
    if (end === from) return false;
    this.batchEnd = this.#exports.batchWritten.value / 4;
    window.at = end - this.#inputStart;
    window.line += this.#exports.batchLines.value;
    return true;
  }

  /** Tells that an instance of the batch is the second of its name, so that references lead elsewhere. */
  noteDuplicate(name: number): void {
    this.#exports.noteInstance(name, 0);
  }

  /** Leaves those of the batch's references that need a check, and returns their end. Duplicates must be noted first. */
  dropPlainReferences(): number {
    return this.#exports.dropPlainReferences(4 * this.referencesStart, this.#exports.referencesWritten.value) / 4;
  }

  /** Such references are plain: they fit, and are neither counted nor kept in a column. */
  notePlainTarget(referrer: number, keyword: number): void {
    this.#exports.notePlainTarget(referrer, keyword);
  }

  hasEntity(keyword: number): boolean {
    return this.#defined.has(keyword);
  }

  /** Entities are defined as the file shows them. Without a layout, only the syntax of their instances is checked. */
  defineEntity(keyword: number, text: string, layout: EntityLayout | null): void {
    this.#defined.add(keyword);
    const attributes = layout?.attributes.flatMap(({ type }, position) => {
      const { id, inverses } = layout.referrers[position];
      return [this.#type(type), presenceOf(layout, position), id, inverses.length];
    });
    const count = layout ? layout.attributes.length : -1;
    this.#define(entityScope, text, this.#write([keyword, count, ...(attributes ?? [])]));
  }

  #type(type: ExpressType): number {
    const known = this.#types.get(type);
    if (known) return known;
    const element = type.element ? this.#type(type.element) : 0;
    const address = this.#write([type.kind, type.min, Math.min(type.max, 2 ** 31 - 1), Number(type.distinct), element]);
    this.#types.set(type, address);
    type.values?.forEach((value) => this.#define(address, value, 1));
    type.choices?.forEach((choice, name) => this.#define(address, name, this.#type(choice)));
    return address;
  }

  #define(scope: number, text: string, value: number): void {
    const address = this.#write([scope, text.length, value]);
    new TextEncoder().encodeInto(text, new Uint8Array(this.words.buffer, this.#free, text.length));
    this.#free += Math.ceil(text.length / 8) * 8;
    this.#exports.define(address);
  }

  #write(words: number[]): number {
    const address = this.#free;
    this.words.set(words, address / 4);
    this.#free += words.length * 4;
    return address;
  }

  #load({ bytes, base, limit }: SlidingWindow): void {
    this.#reserve(limit);
    const input = new Uint8Array(this.words.buffer, this.#inputStart, limit + paddingBytes);
    input.set(bytes.subarray(0, limit));
    input.fill(0, limit);
    this.#loaded = { base, limit };
    this.base = base - this.#inputStart;
  }

  #reserve(inputBytes: number): void {
    const { memory } = this.#exports;
    const missing = this.#inputStart + inputBytes + paddingBytes - memory.buffer.byteLength;
    if (missing <= 0) return;
    memory.grow(Math.ceil(missing / pageBytes));
    this.words = new Int32Array(memory.buffer);
  }
}

function presenceOf({ attributes, hasGlobalId, hashed }: EntityLayout, position: number): number {
  const { derived, optional } = attributes[position];
  if (derived) return Presence.Derived;
  if (position === 0 && hasGlobalId) return Presence.GlobalId;
  if (position === hashed?.position) return Presence.Hashed;
  return optional ? Presence.Optional : Presence.Required;
}
