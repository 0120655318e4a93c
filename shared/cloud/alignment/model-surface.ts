import type { ModelElement, ModelGeometry } from "../../model/model";
import type { Bounds, Vec3 } from "../geometry";
import { cross, dot, normalise, subtract } from "../spatial/vector";
import { TriangleTree } from "./triangle-tree";

/** The face of an element that a point lies straight in front of, or behind. */
export interface Facing {
  element: ModelElement;
  normal: Vec3;
  /** How far the point must move along `normal` to lie on the face. */
  gap: number;
}

/** The triangles of a model, to be asked what lies nearest. Points are relative to `origin`. */
export class ModelSurface {
  readonly origin: Vec3;
  readonly bounds: Bounds;
  private readonly elements: ModelElement[];
  private readonly elementIndices: Uint32Array;
  private readonly tree: TriangleTree;

  /** Spaces are air, and count only in a model that has nothing else. */
  constructor({ origin, bounds, elements, batches }: ModelGeometry & { bounds: Bounds }) {
    const solid = batches.filter(({ kind }) => kind !== "space");
    const used = solid.length > 0 ? solid : batches;
    const vertexCount = used.reduce((sum, batch) => sum + batch.elementIndices.length, 0);
    const positions = new Float32Array(3 * vertexCount);
    const indices = new Uint32Array(used.reduce((sum, batch) => sum + batch.indices.length, 0));
    this.elementIndices = new Uint32Array(vertexCount);
    let [vertex, corner] = [0, 0];
    for (const batch of used) {
      positions.set(batch.positions, 3 * vertex);
      this.elementIndices.set(batch.elementIndices, vertex);
      for (const index of batch.indices) indices[corner++] = vertex + index;
      vertex += batch.elementIndices.length;
    }
    this.origin = origin;
    this.bounds = bounds;
    this.elements = elements;
    this.tree = new TriangleTree(positions, indices);
  }

  /** `reach` if nothing lies nearer. */
  distance(point: Vec3, reach: number): number {
    return this.tree.distance(point, reach);
  }

  /** Null if nothing lies within reach, or the nearest place is an edge. */
  facing(point: Vec3, reach: number): Facing | null {
    const distance = this.distance(point, reach);
    if (distance >= reach) return null;
    const { triangle, vertex } = this.tree;
    const a = triangle.a.toArray();
    const normal = normalise(cross(subtract(triangle.b.toArray(), a), subtract(triangle.c.toArray(), a)));
    const gap = dot(normal, subtract(a, point));
    return Math.abs(gap) > 0.99 * distance - 1e-5
      ? { element: this.elements[this.elementIndices[vertex]], normal, gap }
      : null;
  }
}
