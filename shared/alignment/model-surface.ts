import { dot, normalise, pointAt, scale, subtract, type Bounds, type Contact, type Vec3 } from "../geometry";
import type { MeshBatch, ModelElement, ModelGeometry } from "../model";
import { areaVector, outwardSigns, sampleTriangles, type Mesh } from "./mesh";
import { areaOf, isUpright, looksSameWay, type Surface, type Surfel } from "./surface";
import { TriangleTree } from "./triangle-tree";

/** A surfel's contact with the face of an element that it lies straight in front of, or behind. */
export interface ElementContact extends Contact {
  element: ModelElement;
}

interface Samples {
  surfels: Surfel[];
  obstacles: Surfel[];
  uprightArea: number;
}

/** Scans look through glass, and find doors open. */
const mayBeOpen = /^Ifc(Door|Window|CurtainWall|Plate)/;

/** The triangles of a model, to be asked what lies nearest. Places are relative to `origin`. */
export class ModelSurface implements Surface {
  readonly origin: Vec3;
  readonly bounds: Bounds;
  /** Those that have triangles here. */
  readonly elements: ModelElement[];
  private readonly allElements: ModelElement[];
  private readonly seeThrough: Set<ModelElement>;
  private readonly mesh: Mesh;
  private readonly tree: TriangleTree;
  private signs: Int8Array | undefined;
  private sampled: Samples | undefined;

  /** Spaces are air, and count only in a model that has nothing else. */
  constructor({ origin, bounds, elements, batches }: ModelGeometry & { bounds: Bounds }) {
    const solid = batches.filter(({ kind }) => kind !== "space");
    this.mesh = joined(solid.length > 0 ? solid : batches);
    this.origin = origin;
    this.bounds = bounds;
    this.allElements = elements;
    const isUsed = new Uint8Array(elements.length);
    for (const index of this.mesh.elementIndices) isUsed[index] = 1;
    this.elements = elements.filter((_, index) => isUsed[index]);
    this.seeThrough = new Set(elements.filter(({ type }) => mayBeOpen.test(type)));
    for (const { elementIndices } of batches.filter(({ kind }) => kind === "transparent")) {
      for (const index of elementIndices) this.seeThrough.add(elements[index]);
    }
    // A space is seen from within, and a solid from without.
    if (solid.length === 0) this.signs = outwardSigns(this.mesh, elements.length).map((sign) => -sign);
    this.tree = new TriangleTree(this.mesh.positions, this.mesh.indices);
  }

  get surfels(): Surfel[] {
    return this.sample().surfels;
  }

  get uprightArea(): number {
    return this.sample().uprightArea;
  }

  /** The surfels that must have stopped a scanner's rays. */
  get obstacles(): Surfel[] {
    return this.sample().obstacles;
  }

  /** `reach` if nothing lies nearer. */
  distance(point: Vec3, reach: number): number {
    return this.tree.distance(point, reach);
  }

  nearestElement(point: Vec3, reach: number): ModelElement | null {
    return this.distance(point, reach) < reach ? this.allElements[this.elementIndexOf(this.tree.face)] : null;
  }

  /** As `distance`, but to the faces that look the same way as the surfel. */
  facingDistance(surfel: Surfel, reach: number): number {
    const suits = (face: number): boolean => looksSameWay(surfel, this.normalOf(face), this.signOf(face) !== 0);
    return this.tree.distance(surfel.centre, reach, suits);
  }

  /** Null also if the nearest place on such a face is its edge. */
  contact(surfel: Surfel, reachMetres: number): ElementContact | null {
    const distance = this.facingDistance(surfel, reachMetres);
    return distance < reachMetres ? this.lastContact(surfel.centre, distance) : null;
  }

  /** With the nearest face, whichever way it looks. */
  pointContact(point: Vec3, reachMetres: number): ElementContact | null {
    const distance = this.distance(point, reachMetres);
    return distance < reachMetres ? this.lastContact(point, distance) : null;
  }

  /** With the face that the tree has just found. */
  private lastContact(point: Vec3, distance: number): ElementContact | null {
    const { face } = this.tree;
    const normal = this.normalOf(face);
    const gap = dot(normal, subtract(pointAt(this.mesh.positions, this.mesh.indices[3 * face]), point));
    // A triangle without area has no normal, and fails this test too.
    const isStraightAhead = Math.abs(gap) > 0.99 * distance - 1e-5;
    return isStraightAhead ? { point, normal, gap, element: this.allElements[this.elementIndexOf(face)] } : null;
  }

  private normalOf(face: number): Vec3 {
    return normalise(scale(areaVector(this.mesh, face), this.signOf(face) || 1));
  }

  private signOf(face: number): number {
    return this.outwardSigns()[this.elementIndexOf(face)];
  }

  private elementIndexOf(face: number): number {
    return this.mesh.elementIndices[this.mesh.indices[3 * face]];
  }

  private outwardSigns(): Int8Array {
    return (this.signs ??= outwardSigns(this.mesh, this.allElements.length));
  }

  private sample(): Samples {
    if (this.sampled) return this.sampled;
    const surfels = sampleTriangles(this.mesh, this.outwardSigns(), this.allElements);
    const obstacles = surfels.filter(({ element }) => element && !this.seeThrough.has(element));
    return (this.sampled = { surfels, obstacles, uprightArea: areaOf(surfels.filter(isUpright)) });
  }
}

function joined(batches: MeshBatch[]): Mesh {
  const vertexCount = batches.reduce((sum, batch) => sum + batch.elementIndices.length, 0);
  const positions = new Float32Array(3 * vertexCount);
  const elementIndices = new Uint32Array(vertexCount);
  const indices = new Uint32Array(batches.reduce((sum, batch) => sum + batch.indices.length, 0));
  let [vertex, corner] = [0, 0];
  for (const batch of batches) {
    positions.set(batch.positions, 3 * vertex);
    elementIndices.set(batch.elementIndices, vertex);
    for (const index of batch.indices) indices[corner++] = vertex + index;
    vertex += batch.elementIndices.length;
  }
  return { positions, indices, elementIndices };
}
