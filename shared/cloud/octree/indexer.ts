import { boundsOf, type Bounds, type Vec3 } from "../../geometry";
import type { AppendFile } from "./cloud";
import type { OctreeNode } from "./hierarchy";
import { gridBits, type OctreeKernels } from "./octree-kernels";
import { bytesOf, coordinateBits, recordWords } from "./record";

/** Below it, a node's grid would be finer than a quantum. */
export const deepestLevel = coordinateBits - gridBits;
const leafWords = 20_000 * recordWords;

/** A node whose points are still in memory, because its parent will take some of them. */
export interface PendingNode {
  depth: number;
  records: Int32Array;
  /** In quanta. */
  bounds: Bounds;
  firstChild: number;
  children: number;
}

/** Builds one tile's tree from the leaves up, and writes each node as soon as its parent has chosen from it. */
export class Indexer {
  constructor(
    private readonly kernels: OctreeKernels,
    private readonly output: AppendFile,
    private readonly nodes: OctreeNode[],
    private readonly corner: Vec3,
    private readonly quantum: number,
  ) {}

  /** Indexes points that lie in the kernels' buffers. Both arrays are overwritten, and the result may lie in either. */
  index(records: Int32Array, spare: Int32Array, depth: number): PendingNode {
    if (records.length <= leafWords || depth === deepestLevel) {
      const kept = records.subarray(0, leafWords);
      return { depth, records: kept, bounds: this.kernels.surveyLeaf(kept, depth), firstChild: 0, children: 0 };
    }
    const starts = this.kernels.octantStarts(records, depth);
    const octants = [0, 1, 2, 3, 4, 5, 6, 7].filter((octant) => starts[octant + 1] > starts[octant]);
    if (octants.length === 1) return this.index(records, spare, depth + 1);
    this.kernels.sortByOctant(records, spare, starts, depth);
    const part = (array: Int32Array, octant: number): Int32Array => array.subarray(starts[octant], starts[octant + 1]);
    return this.join(
      octants.map((octant) => this.index(part(spare, octant), part(records, octant), depth + 1)),
      depth,
    );
  }

  /** Makes the parent of these nodes. A single node needs none. */
  join(children: PendingNode[], depth: number): PendingNode {
    if (children.length === 1) return children[0];
    const firstChild = this.nodes.length;
    for (const child of children) {
      const left = this.kernels.chooseFrom(child.records, depth);
      if (left.length > 0 || child.children > 0) this.write({ ...child, records: left });
    }
    return {
      depth,
      records: this.kernels.takeChosen(),
      bounds: boundsOf(children.map(({ bounds }) => bounds)),
      firstChild,
      children: this.nodes.length - firstChild,
    };
  }

  write({ depth, records, bounds, firstChild, children }: PendingNode): void {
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
