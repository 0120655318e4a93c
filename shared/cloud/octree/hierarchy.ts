import type { Bounds, Vec3 } from "../../geometry";

/** A node adds its points to those of its ancestors: no point is stored twice. */
export interface OctreeNode {
  byteOffset: number;
  points: number;
  /** Children follow one another, and come before their parent. */
  firstChild: number;
  children: number;
  /** The widest gap that the node and its ancestors leave on a densely scanned surface. */
  spacingMetres: number;
  /** The corner of its tile. */
  corner: Vec3;
  /** Of the node and all below it, in the file's frame. */
  bounds: Bounds;
}

/** The columns of the table. A corner takes three. */
const column = { byteOffset: 0, points: 1, firstChild: 2, children: 3, spacingMetres: 4, corner: 5, min: 8, max: 11 };
const columns = 14;

/** A large cloud has tens of thousands of nodes, which a table carries between processes far faster than objects. */
export function packNodes(nodes: OctreeNode[]): Float64Array {
  const table = new Float64Array(nodes.length * columns);
  nodes.forEach(({ byteOffset, points, firstChild, children, spacingMetres, corner, bounds }, row) => {
    const values = [byteOffset, points, firstChild, children, spacingMetres, ...corner, ...bounds.min, ...bounds.max];
    table.set(values, row * columns);
  });
  return table;
}

export function unpackNodes(table: Float64Array): OctreeNode[] {
  const vector = (at: number): Vec3 => [table[at], table[at + 1], table[at + 2]];
  return Array.from({ length: table.length / columns }, (_, row) => {
    const at = row * columns;
    return {
      byteOffset: table[at + column.byteOffset],
      points: table[at + column.points],
      firstChild: table[at + column.firstChild],
      children: table[at + column.children],
      spacingMetres: table[at + column.spacingMetres],
      corner: vector(at + column.corner),
      bounds: { min: vector(at + column.min), max: vector(at + column.max) },
    };
  });
}

export function childrenOf({ firstChild, children }: OctreeNode): number[] {
  return Array.from({ length: children }, (_, i) => firstChild + i);
}

/** One for each tile once the build is over; until then, the tops of the parts that are finished. */
export function rootsOf(nodes: OctreeNode[]): number[] {
  const hasParent = new Uint8Array(nodes.length);
  for (const { firstChild, children } of nodes) hasParent.fill(1, firstChild, firstChild + children);
  return nodes.flatMap((_, index) => (hasParent[index] ? [] : [index]));
}
