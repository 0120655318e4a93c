import { add, cross, dot, length, pointAt, scale, seededRandom, subtract, type Vec3 } from "../geometry";
import type { ModelElement } from "../model";
import type { Surfel } from "./surface";

export interface Mesh {
  positions: Float32Array;
  /** Three vertices for each triangle. */
  indices: Uint32Array;
  /** For each vertex, the element that it belongs to. */
  elementIndices: Uint32Array;
}

const finestSpacingMetres = 0.15;
/** For steep faces and for the others alike, so that wide terrain takes nothing from the walls. */
const mostSamples = 60_000;
const sampleRadiusMetres = 0.1;

/** Square to the triangle, and as long as its area. */
export function areaVector({ positions, indices }: Mesh, face: number): Vec3 {
  const first = pointAt(positions, indices[3 * face]);
  const second = subtract(pointAt(positions, indices[3 * face + 1]), first);
  const third = subtract(pointAt(positions, indices[3 * face + 2]), first);
  return scale(cross(second, third), 0.5);
}

/**
 * For each element, 1 if its triangles are wound to look outwards, -1 if inwards, and 0 if it has no inside or is wound
 * at random, so that each face may be seen from either side.
 */
export function outwardSigns(mesh: Mesh, elementCount: number): Int8Array {
  const sums = Array.from({ length: elementCount }, () => ({ area: 0, volume: 0, vector: [0, 0, 0] as Vec3 }));
  const pivots: Vec3[] = new Array<Vec3>(elementCount);
  for (let face = 0; face < mesh.indices.length / 3; face++) {
    const vertex = mesh.indices[3 * face];
    const element = mesh.elementIndices[vertex];
    const corner = pointAt(mesh.positions, vertex);
    const vector = areaVector(mesh, face);
    const sum = sums[element];
    sum.area += length(vector);
    sum.volume += dot(vector, subtract(corner, (pivots[element] ??= corner))) / 3;
    sum.vector = add(sum.vector, vector);
  }
  return Int8Array.from(sums, ({ area, volume, vector }) => {
    // The faces of a closed body cancel out.
    const isClosed = length(vector) < 0.01 * area && Math.abs(volume) > 0.0005 * area;
    return isClosed ? Math.sign(volume) : 0;
  });
}

/** Surfels spread evenly over the triangles, the same on every run. */
export function sampleTriangles(mesh: Mesh, signs: Int8Array, elements: ModelElement[]): Surfel[] {
  const faces = mesh.indices.length / 3;
  const kindOf = (vector: Vec3): number => (Math.abs(vector[2]) < length(vector) / 2 ? 0 : 1);
  const totals = [0, 0];
  for (let face = 0; face < faces; face++) {
    const vector = areaVector(mesh, face);
    totals[kindOf(vector)] += length(vector);
  }
  const shares = totals.map((total) => Math.max(finestSpacingMetres ** 2, total / mostSamples));
  const owed = [0, 0];
  const random = seededRandom(1);
  const samples: Surfel[] = [];
  for (let face = 0; face < faces; face++) {
    const vector = areaVector(mesh, face);
    const kind = kindOf(vector);
    const area = shares[kind];
    owed[kind] += length(vector);
    if (owed[kind] < area) continue;
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(mesh.positions, mesh.indices[3 * face + corner]));
    const index = mesh.elementIndices[mesh.indices[3 * face]];
    const [element, sign] = [elements[index], signs[index]];
    const normal = scale(vector, (sign || 1) / length(vector));
    for (; owed[kind] >= area; owed[kind] -= area) {
      const [u, v] = [Math.sqrt(random()), random()];
      const centre = add(scale(a, 1 - u), add(scale(b, u * (1 - v)), scale(c, u * v)));
      samples.push({ centre, normal, oriented: sign !== 0, radius: sampleRadiusMetres, area, element });
    }
  }
  return samples;
}
