import { compileKernels } from "../io";
import { kernelsBase64 } from "./kernels.generated";

/** The exports of kernels/index.ts, where they are explained. Buffers are addresses in their memory. */
interface Kernels {
  memory: WebAssembly.Memory;
  heapBase(): number;
  results(): number;
  sealPages(pages: number, count: number): void;
  pageIsSound(page: number): number;
  pagesAreSound(pages: number, count: number, scratch: number): number;
  copyPayload(target: number, pages: number, logicalOffset: number, length: number): void;
  unpackIntegers(source: number, width: number, count: number, target: number): void;
  scaleIntegers(source: number, count: number, minimum: number, scale: number, offset: number, target: number): void;
  unpackWideIntegers(
    source: number,
    width: number,
    count: number,
    minimum: bigint,
    scale: number,
    offset: number,
    target: number,
  ): void;
  widenSingles(source: number, count: number, target: number): void;
  finiteRange(column: number, count: number): number;
  countZeroDirections(x: number, y: number, z: number, states: number, count: number): number;
  sphericalToCartesian(r: number, az: number, el: number, count: number, x: number, y: number, z: number): void;
  maskUnusable(x: number, y: number, z: number, states: number, count: number): number;
  rangeAlong(x: number, y: number, z: number, count: number, a: number, b: number, c: number): void;
  applyPose(x: number, y: number, z: number, count: number, pose: number): void;
  countOutsideSector(x: number, y: number, z: number, count: number, sector: number, slack: number): number;
  listUsable(x: number, y: number, z: number, count: number, dropOrigin: boolean, list: number): number;
  gatherDoubles(column: number, list: number, count: number): void;
  gatherFractions(column: number, list: number, count: number, lowest: number, factor: number, target: number): void;
  gatherBytes(column: number, list: number, count: number, lowest: number, factor: number, target: number): void;
}

/** Where in `results` the kernels leave what they find beside their return value. */
export const resultSlots = {
  /** Of `unpackIntegers`, `finiteRange` and `rangeAlong`. */
  lowest: 0,
  highest: 1,
  /** Of `maskUnusable`. Each corner takes three slots: x, y and z. */
  minCorner: 0,
  maxCorner: 3,
  atOrigin: 6,
} as const;

/** Kernels may read and write this far past the end of a buffer. */
const overrunBytes = 64;
const wasmPageBytes = 2 ** 16;
const sparesKept = 2;

let compiled: WebAssembly.Module | undefined;
const spares: KernelMemory[] = [];

/** An instance of the kernels, and its memory, handed out like a stack. One task uses it at a time. */
export class KernelMemory {
  readonly kernels: Kernels;
  /** These views are replaced when the memory grows: do not keep one across `allocate`. */
  bytes!: Uint8Array;
  doubles!: Float64Array;
  results!: Float64Array;
  #top: number;

  private constructor() {
    compiled ??= compileKernels(kernelsBase64);
    this.kernels = new WebAssembly.Instance(compiled).exports as unknown as Kernels;
    this.#top = this.kernels.heapBase();
    this.#renewViews();
  }

  static borrow(): KernelMemory {
    return spares.pop() ?? new KernelMemory();
  }

  giveBack(): void {
    this.#top = this.kernels.heapBase();
    if (spares.length < sparesKept) spares.push(this);
  }

  /** Returns an address on a cache line. The bytes there are whatever was left. */
  allocate(length: number): number {
    const address = Math.ceil(this.#top / 64) * 64;
    this.#top = address + length + overrunBytes;
    if (this.#top > this.bytes.length) {
      this.kernels.memory.grow(Math.ceil((2 * this.#top - this.bytes.length) / wasmPageBytes));
      this.#renewViews();
    }
    return address;
  }

  /** Copies a few numbers in, as doubles, and returns their address. */
  place(values: readonly number[]): number {
    const address = this.allocate(values.length * 8);
    this.doubles.set(values, address / 8);
    return address;
  }

  /** Returns a function that frees all that is allocated from now on. */
  mark(): () => void {
    const top = this.#top;
    return () => {
      this.#top = top;
    };
  }

  #renewViews(): void {
    const { buffer } = this.kernels.memory;
    this.bytes = new Uint8Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.results = new Float64Array(buffer, this.kernels.results(), 8);
  }
}

export async function withKernelMemory<T>(use: (memory: KernelMemory) => Promise<T>): Promise<T> {
  const memory = KernelMemory.borrow();
  try {
    return await use(memory);
  } finally {
    memory.giveBack();
  }
}
