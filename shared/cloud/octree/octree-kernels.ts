import type { Bounds, Vec3 } from "../../geometry";
import { compileKernels } from "../../io";
import { kernelsBase64 } from "./kernels.generated";
import { coordinateBits, recordWords, scatteringStep, spacingStepsPerOctave, spareBits, spareMask } from "./record";

type Loop = (from: number, to: number, depth: number, table: number) => void;
type Kernels = Record<"countOctants" | "sortByOctant" | "countCells" | "noteSpacings", Loop> & {
  memory: WebAssembly.Memory;
  choose(from: number, bytes: number, step: number, depth: number, taken: number, chosen: number, left: number): number;
};

/** A node keeps one point for each cell of a grid with this many bits to a side. */
export const gridBits = 6;
const gridCells = 8 ** gridBits;
/** The most that a node holds, and the record that `choose` writes past the end. */
const nodeWords = (gridCells + 1) * recordWords;
/** A leaf judges the spacing of its points in so many cells. */
const leafCells = 8 ** 3;

/** The kernels and their memory. Records are worked on where they lie: in `buffers`, or in parts of them. */
export class OctreeKernels {
  readonly buffers: Int32Array[];
  readonly #kernels: Kernels;
  readonly #table: Int32Array;
  readonly #taken: Int32Array;
  /** Records that lie outside the memory are copied here. */
  readonly #input: Int32Array;
  readonly #chosen: Int32Array;
  readonly #left: Int32Array;
  #chosenWords = 0;

  constructor(bufferCount: number, bufferWords: number) {
    this.#kernels = new WebAssembly.Instance(compileKernels(kernelsBase64)).exports as unknown as Kernels;
    const { memory } = this.#kernels;
    const tableWords = leafCells + 2 * recordWords;
    const takenWords = gridCells / 4;
    const totalWords = tableWords + takenWords + 3 * nodeWords + bufferCount * bufferWords;
    let end = memory.buffer.byteLength;
    memory.grow(Math.ceil((4 * totalWords) / 2 ** 16));
    const allocate = (words: number): Int32Array => {
      const array = new Int32Array(memory.buffer, end, words);
      end += array.byteLength;
      return array;
    };
    this.#table = allocate(tableWords);
    this.#taken = allocate(takenWords);
    this.#input = allocate(nodeWords);
    this.#chosen = allocate(nodeWords);
    this.#left = allocate(nodeWords);
    this.buffers = Array.from({ length: bufferCount }, () => allocate(bufferWords));
  }

  /** The word at which each octant's records will start, and where the last ends. */
  octantStarts(records: Int32Array, depth: number): number[] {
    this.#run(this.#kernels.countOctants, records, depth);
    const starts = [0];
    for (let octant = 0; octant < 8; octant++) starts.push(starts[octant] + recordWords * this.#table[octant]);
    return starts;
  }

  sortByOctant(records: Int32Array, sorted: Int32Array, starts: number[], depth: number): void {
    this.#table.set(starts.map((word) => sorted.byteOffset + 4 * word));
    this.#run(this.#kernels.sortByOctant, records, depth);
  }

  /**
   * Notes in each record how far apart the points around it lie, so that it can be drawn just large enough to close the
   * surface. Returns the bounds, in quanta.
   */
  surveyLeaf(records: Int32Array, depth: number): Bounds {
    const table = this.#table;
    this.#run(this.#kernels.countCells, records, depth);
    let occupied = 0;
    for (let cell = 0; cell < leafCells; cell++) if (table[cell] > 0) occupied++;
    // A cell that a surface only grazes holds few points, which does not make them sparse.
    const fewest = records.length / recordWords / occupied / 4;
    for (let cell = 0; cell < leafCells; cell++) {
      if (table[cell] === 0) continue;
      const points = Math.max(table[cell], fewest);
      const code = Math.round((coordinateBits - depth - 3 - Math.log2(points) / 2) * spacingStepsPerOctave);
      // A few points by themselves are strays, not a surface.
      table[cell] = points < 3 ? 0 : Math.max(0, Math.min(spareMask, code));
    }
    this.#run(this.#kernels.noteSpacings, records, depth);
    const corner = (at: number): Vec3 => [
      table[at] >>> spareBits,
      table[at + 1] >>> spareBits,
      table[at + 2] >>> spareBits,
    ];
    return { min: corner(leafCells), max: corner(leafCells + recordWords) };
  }

  /**
   * Lets a node at `depth` choose from one of its children, and lends what is left. The order is scattered, or the first
   * scan of the file would supply all the coarse levels.
   */
  chooseFrom(records: Int32Array, depth: number): Int32Array {
    const isOutside = records.buffer !== this.#input.buffer;
    if (isOutside) this.#input.set(records);
    const { byteOffset } = isOutside ? this.#input : records;
    const step = 4 * recordWords * scatteringStep(records.length / recordWords);
    const targets = [
      this.#taken.byteOffset,
      this.#chosen.byteOffset + 4 * this.#chosenWords,
      this.#left.byteOffset,
    ] as const;
    const words = this.#kernels.choose(byteOffset, records.byteLength, step, depth, ...targets) / 4;
    this.#chosenWords += words;
    return this.#left.subarray(0, records.length - words);
  }

  /** Hands out all that has been chosen, and makes ready for the next node. */
  takeChosen(): Int32Array {
    const chosen = this.#chosen.slice(0, this.#chosenWords);
    this.#taken.fill(0);
    this.#chosenWords = 0;
    return chosen;
  }

  #run(loop: Loop, { byteOffset, byteLength }: Int32Array, depth: number): void {
    loop(byteOffset, byteOffset + byteLength, depth, this.#table.byteOffset);
  }
}
