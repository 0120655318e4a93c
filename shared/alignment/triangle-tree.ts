import { BufferAttribute, BufferGeometry, Triangle, Vector3 } from "three";
import { CENTER, MeshBVH, SAH } from "three-mesh-bvh";
import type { Vec3 } from "../geometry";

/** The better strategy takes several times as long to build. */
const mostTrianglesForSah = 300_000;

/**
 * Finds the triangle nearest to a point. three-mesh-bvh builds the tree; the search is our own, because the library's
 * calls back at every box, which is too slow for the millions of points in a view.
 */
export class TriangleTree {
  private readonly triangle = new Triangle();
  private suits: ((face: number) => boolean) | undefined;
  /** For each node, in depth-first order, the least and the greatest x, y and z. */
  private readonly boxes: Float32Array;
  /** A leaf's first triangle, or any other node's second child. Its first child follows it. */
  private readonly links: Uint32Array;
  /** A leaf's number of triangles; 0 for any other node. */
  private readonly counts: Uint32Array;
  private readonly asked = new Vector3();
  private readonly closest = new Vector3();
  private readonly best = { face: 0, squared: 0.5 };

  /** Reorders the triangles in `indices`, of which there is at least one. */
  constructor(
    private readonly positions: Float32Array,
    private readonly indices: Uint32Array,
  ) {
    const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
    const strategy = indices.length / 3 > mostTrianglesForSah ? CENTER : SAH;
    const built = new MeshBVH(geometry.setIndex(new BufferAttribute(indices, 1)), { strategy, targetLeafSize: 2 });
    let nodes = 0;
    built.traverse(() => void nodes++);
    this.boxes = new Float32Array(6 * nodes);
    this.links = new Uint32Array(nodes);
    this.counts = new Uint32Array(nodes);
    const path: number[] = [];
    let node = 0;
    built.traverse((depth, isLeaf, box, offset, count) => {
      this.boxes.set(box, 6 * node);
      // A parent's second child comes later, and so is the one that stays.
      if (depth > 0) this.links[path[depth - 1]] = node;
      if (isLeaf) [this.links[node], this.counts[node]] = [offset, count];
      path[depth] = node++;
    });
  }

  /** The triangle that the last search found, by its place in `indices`. */
  get face(): number {
    return this.best.face;
  }

  /** `reach` if nothing lies nearer. With `suits`, only the triangles that it accepts count. */
  distance(point: Vec3, reach: number, suits?: (face: number) => boolean): number {
    const { best } = this;
    this.suits = suits;
    this.asked.fromArray(point);
    best.squared = reach * reach;
    // Points come in order, so the last one's triangle rules out most of the tree at once.
    this.consider(best.face);
    this.search(0);
    return best.squared < reach * reach ? Math.sqrt(best.squared) : reach;
  }

  private search(node: number): void {
    const link = this.links[node];
    const count = this.counts[node];
    for (let face = link; face < link + count; face++) this.consider(face);
    if (count > 0) return;
    const first = this.squaredToBox(node + 1);
    const second = this.squaredToBox(link);
    if (Math.min(first, second) < this.best.squared) this.search(first <= second ? node + 1 : link);
    if (Math.max(first, second) < this.best.squared) this.search(first <= second ? link : node + 1);
  }

  private squaredToBox(node: number): number {
    const { boxes, asked } = this;
    const x = gap(boxes[6 * node], boxes[6 * node + 3], asked.x);
    const y = gap(boxes[6 * node + 1], boxes[6 * node + 4], asked.y);
    const z = gap(boxes[6 * node + 2], boxes[6 * node + 5], asked.z);
    return x * x + y * y + z * z;
  }

  private consider(face: number): void {
    this.load(face);
    const squared = this.triangle.closestPointToPoint(this.asked, this.closest).distanceToSquared(this.asked);
    if (!(squared < this.best.squared)) return;
    if (this.suits && !this.suits(face)) return;
    this.best.squared = squared;
    this.best.face = face;
  }

  private load(face: number): void {
    const { positions, indices, triangle } = this;
    triangle.a.fromArray(positions, 3 * indices[3 * face]);
    triangle.b.fromArray(positions, 3 * indices[3 * face + 1]);
    triangle.c.fromArray(positions, 3 * indices[3 * face + 2]);
  }
}

function gap(low: number, high: number, value: number): number {
  return value < low ? low - value : value > high ? value - high : 0;
}
