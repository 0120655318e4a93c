import { BufferAttribute, BufferGeometry, Vector3 } from "three";
import { MeshBVH, SAH, type HitPointInfo } from "three-mesh-bvh";
import type { ModelElement, ModelGeometry } from "../../model/model";
import type { Bounds, Vec3 } from "../geometry";
import { cross, dot, normalise, pointAt, subtract } from "../spatial/vector";

/** The face of an element that a point lies straight in front of, or behind. */
export interface Facing {
  element: ModelElement;
  normal: Vec3;
  /** How far the point must move along `normal` to lie on the face. */
  gap: number;
}

/** The triangles of a model, without its spaces, to be asked what lies nearest. Points are relative to `origin`. */
export class ModelSurface {
  readonly origin: Vec3;
  readonly bounds: Bounds;
  private readonly elements: ModelElement[];
  private readonly positions: Float32Array;
  private readonly elementIndices: Uint32Array;
  private readonly indices: Uint32Array;
  private readonly tree: MeshBVH;
  private readonly asked = new Vector3();
  private readonly hit: HitPointInfo = { point: new Vector3(), distance: 0, faceIndex: 0 };

  constructor({ origin, bounds, elements, batches }: ModelGeometry & { bounds: Bounds }) {
    const solid = batches.filter(({ kind }) => kind !== "space");
    const vertexCount = solid.reduce((sum, batch) => sum + batch.elementIndices.length, 0);
    this.origin = origin;
    this.bounds = bounds;
    this.elements = elements;
    this.positions = new Float32Array(3 * vertexCount);
    this.elementIndices = new Uint32Array(vertexCount);
    this.indices = new Uint32Array(solid.reduce((sum, batch) => sum + batch.indices.length, 0));
    let [vertex, corner] = [0, 0];
    for (const batch of solid) {
      this.positions.set(batch.positions, 3 * vertex);
      this.elementIndices.set(batch.elementIndices, vertex);
      for (const index of batch.indices) this.indices[corner++] = vertex + index;
      vertex += batch.elementIndices.length;
    }
    const geometry = new BufferGeometry();
    geometry.setAttribute("position", new BufferAttribute(this.positions, 3));
    geometry.setIndex(new BufferAttribute(this.indices, 1));
    // The tree reorders `indices` in place, and its face numbers count in that order.
    this.tree = new MeshBVH(geometry, { strategy: SAH, targetLeafSize: 2 });
  }

  /** `reach` if nothing lies nearer. */
  distance(point: Vec3, reach: number): number {
    const found = this.tree.closestPointToPoint(this.asked.fromArray(point), this.hit, 0, reach);
    return found && found.distance < reach ? found.distance : reach;
  }

  /** Of the last call to `distance`, which found something. Null if the nearest place is an edge. */
  lastFacing(): Facing | null {
    const corners = pointAt(this.indices, this.hit.faceIndex);
    const [a, b, c] = corners.map((corner) => pointAt(this.positions, corner));
    const normal = normalise(cross(subtract(b, a), subtract(c, a)));
    const gap = dot(normal, subtract(a, this.asked.toArray()));
    if (!(Math.abs(gap) > 0.99 * this.hit.distance - 1e-5)) return null;
    return { element: this.elements[this.elementIndices[corners[0]]], normal, gap };
  }

  facing(point: Vec3, reach: number): Facing | null {
    return this.distance(point, reach) < reach ? this.lastFacing() : null;
  }
}
