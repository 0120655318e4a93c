import type { Bounds, Vec3 } from "../geometry";
import type { AppendFile } from "./append-file";
import type { OctreeNode } from "./hierarchy";
import { surveyLeaf } from "./leaf";
import { bytesOf, coordinateBits, copyRecord, octantOf, recordWords, scatteringStep } from "./record";

/** A node keeps one point for each cell of a grid with this many bits to a side. */
const gridBits = 6;
/** Below it, that grid would be finer than a quantum. */
export const deepestLevel = coordinateBits - gridBits;
const leafWords = 20_000 * recordWords;

/** A node whose points are still in memory, because its parent will take some of them. */
export interface OpenNode {
  depth: number;
  records: Int32Array;
  /** In quanta. */
  bounds: Bounds;
  firstChild: number;
  children: number;
}

/** Builds one tile's tree from the leaves up, and writes each node as soon as its parent has chosen from it. */
export class Indexer {
  readonly #taken = new Uint8Array(8 ** gridBits);
  #chosen = new Int32Array(0);
  #left = new Int32Array(0);

  constructor(
    private readonly output: AppendFile,
    private readonly nodes: OctreeNode[],
    private readonly corner: Vec3,
    private readonly quantum: number,
  ) {}

  /** Indexes points that fit into memory. Both arrays are overwritten, and the result may lie in either. */
  index(records: Int32Array, spare: Int32Array, depth: number): OpenNode {
    if (records.length <= leafWords || depth === deepestLevel) {
      const kept = records.subarray(0, leafWords);
      return { depth, records: kept, bounds: surveyLeaf(kept, depth), firstChild: 0, children: 0 };
    }
    const starts = octantStarts(records, depth);
    const octants = [0, 1, 2, 3, 4, 5, 6, 7].filter((octant) => starts[octant + 1] > starts[octant]);
    if (octants.length === 1) return this.index(records, spare, depth + 1);
    sortByOctant(records, spare, starts.slice(), depth);
    const part = (array: Int32Array, octant: number): Int32Array => array.subarray(starts[octant], starts[octant + 1]);
    return this.join(
      octants.map((octant) => this.index(part(spare, octant), part(records, octant), depth + 1)),
      depth,
    );
  }

  /** Makes the parent of these nodes. A single node needs none. */
  join(children: OpenNode[], depth: number): OpenNode {
    if (children.length === 1) return children[0];
    const words = children.reduce((sum, { records }) => sum + records.length, 0);
    if (this.#chosen.length < words) [this.#chosen, this.#left] = [new Int32Array(words), new Int32Array(words)];
    this.#taken.fill(0);
    const firstChild = this.nodes.length;
    let chosenWords = 0;
    for (const child of children) {
      const chosen = choose(child.records, depth, this.#taken, this.#chosen.subarray(chosenWords), this.#left);
      chosenWords += chosen;
      const left = this.#left.subarray(0, child.records.length - chosen);
      if (left.length > 0 || child.children > 0) this.write({ ...child, records: left });
    }
    const extreme = (side: keyof Bounds): Vec3 =>
      [0, 1, 2].map((axis) => Math[side](...children.map(({ bounds }) => bounds[side][axis]))) as Vec3;
    return {
      depth,
      records: this.#chosen.slice(0, chosenWords),
      bounds: { min: extreme("min"), max: extreme("max") },
      firstChild,
      children: this.nodes.length - firstChild,
    };
  }

  write({ depth, records, bounds, firstChild, children }: OpenNode): void {
    const { corner, quantum } = this;
    const metres = (quanta: Vec3): Vec3 => quanta.map((value, axis) => corner[axis] + value * quantum) as Vec3;
    this.nodes.push({
      byteOffset: this.output.append(bytesOf(records)),
      points: records.length / recordWords,
      firstChild,
      children,
      spacingMetres: quantum * 2 ** (deepestLevel - depth),
      corner,
      bounds: { min: metres(bounds.min), max: metres(bounds.max) },
    });
  }
}

/** The word at which each octant's records will start, and where the last ends. */
function octantStarts(records: Int32Array, depth: number): Int32Array {
  const starts = new Int32Array(9);
  // Neighbouring records mostly share an octant. Counting runs spares a store that the next load would wait for.
  let [octant, runStart] = [0, 0];
  for (let at = 0; at < records.length; at += recordWords) {
    const next = octantOf(records[at], records[at + 1], records[at + 2], depth);
    if (next === octant) continue;
    starts[octant + 1] += at - runStart;
    octant = next;
    runStart = at;
  }
  starts[octant + 1] += records.length - runStart;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  return starts;
}

function sortByOctant(records: Int32Array, sorted: Int32Array, ends: Int32Array, depth: number): void {
  for (let at = 0; at < records.length; at += recordWords) {
    const octant = octantOf(records[at], records[at + 1], records[at + 2], depth);
    const to = ends[octant];
    ends[octant] = to + recordWords;
    copyRecord(records, at, sorted, to);
  }
}

/**
 * Copies one record for each free cell of the grid to `chosen` and the others to `left`, and returns the words chosen.
 * The order is scattered, or the first scan of the file would supply all the coarse levels.
 */
function choose(records: Int32Array, depth: number, taken: Uint8Array, chosen: Int32Array, left: Int32Array): number {
  const words = records.length;
  const step = scatteringStep(words / recordWords) * recordWords;
  const shift = 32 - gridBits;
  let [chosenWords, leftWords] = [0, 0];
  for (let at = 0; chosenWords + leftWords < words; at = at + step >= words ? at + step - words : at + step) {
    const cell =
      ((records[at] << depth) >>> shift) |
      (((records[at + 1] << depth) >>> shift) << gridBits) |
      (((records[at + 2] << depth) >>> shift) << (2 * gridBits));
    if (taken[cell] === 0) {
      taken[cell] = 1;
      copyRecord(records, at, chosen, chosenWords);
      chosenWords += recordWords;
    } else {
      copyRecord(records, at, left, leftWords);
      leftWords += recordWords;
    }
  }
  return chosenWords;
}
