import { childrenOf, type OctreeNode } from "../../../shared/cloud";

export interface Tree {
  nodes: OctreeNode[];
  roots: number[];
  /** How large the nearest part of a node appears; 0 if it is out of view. */
  pixelsPerMetre(node: OctreeNode): number;
}

export interface NodeSelection {
  /** For each tree, the nodes to draw, the most needed first. */
  nodes: number[][];
  /** The widest gap that is left between points because the budget ran out; 0 if it did not. */
  gapPixels: number;
}

/** Finer detail than this cannot be seen. */
const finestPixels = 1.3;

/** Takes nodes by the size on screen of the gaps that they fill, until the budget is spent. */
export function selectNodes(trees: Tree[], budget: number): NodeSelection {
  const waiting: { tree: number; node: number; gapPixels: number }[] = [];
  const offer = (tree: number, node: number, gapMetres: number | null): void => {
    const candidate = trees[tree].nodes[node];
    const { min, max } = candidate.bounds;
    const scale = trees[tree].pixelsPerMetre(candidate);
    const size = Math.max(2 * candidate.spacingMetres, max[0] - min[0], max[1] - min[1], max[2] - min[2]);
    const gapPixels = Math.min(gapMetres ?? size, size) * scale;
    if (scale === 0 || (gapMetres !== null && gapPixels < finestPixels)) return;
    let [low, high] = [0, waiting.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (waiting[middle].gapPixels < gapPixels) low = middle + 1;
      else high = middle;
    }
    waiting.splice(low, 0, { tree, node, gapPixels });
  };
  trees.forEach(({ roots }, tree) => roots.forEach((root) => offer(tree, root, null)));

  const nodes = trees.map((): number[] => []);
  let spent = 0;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const node = trees[next.tree].nodes[next.node];
    if (spent > 0 && spent + node.points > budget) return { nodes, gapPixels: next.gapPixels };
    spent += node.points;
    if (node.points > 0) nodes[next.tree].push(next.node);
    for (const child of childrenOf(node)) offer(next.tree, child, node.spacingMetres);
  }
  return { nodes, gapPixels: 0 };
}
