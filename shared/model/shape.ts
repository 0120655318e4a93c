import { cross, dot, isUsable, pointAt, type Bounds, type Vec3 } from "../geometry";

export type Colour = [red: number, green: number, blue: number, alpha: number];

/** Triangles of one colour. Its positions are relative to `anchor`, a point of its own in the model's frame. */
export interface Shape extends Bounds {
  anchor: Vec3;
  colour: Colour;
  positions: Float32Array;
  normals: Int8Array;
  indices: Uint32Array;
}

/** A position, then a normal. */
const vertexLength = 6;

function largest(indices: Uint32Array): number {
  let most = 0;
  for (let i = 0; i < indices.length; i++) if (indices[i] > most) most = indices[i];
  return most;
}

/**
 * Places a mesh of web-ifc, which has a position and a normal for each vertex, and a matrix by columns that leads
 * into a frame with y up. Null if the mesh is empty or its numbers are unusable. It takes over `indices`.
 */
export function placedShape(
  vertices: Float32Array,
  indices: Uint32Array,
  matrix: number[],
  colour: Colour,
): Shape | null {
  const count = vertices.length / vertexLength;
  if (indices.length === 0 || indices.length % 3 !== 0 || largest(indices) >= count) return null;
  const [x, y, z, shift] = [0, 4, 8, 12].map((at): Vec3 => [matrix[at], -matrix[at + 2], matrix[at + 1]]);
  const mirrored = dot(x, cross(y, z)) < 0;
  // Normals follow the cofactors, which keeps them square to a stretched surface.
  const [nx, ny, nz] = mirrored ? [cross(z, y), cross(x, z), cross(y, x)] : [cross(y, z), cross(z, x), cross(x, y)];
  const first = pointAt(vertices, 0);
  const anchor = shift.map(
    (value, axis) => value + x[axis] * first[0] + y[axis] * first[1] + z[axis] * first[2],
  ) as Vec3;
  const positions = new Float32Array(3 * count);
  const normals = new Int8Array(3 * count);
  const min: Vec3 = [...anchor];
  const max: Vec3 = [...anchor];
  const normal: Vec3 = [0, 0, 0];
  // It runs for tens of millions of vertices, so it makes no vector.
  for (let vertex = 0; vertex < count; vertex++) {
    const at = vertexLength * vertex;
    const normalAt = at + 3;
    const u = vertices[at] - first[0];
    const v = vertices[at + 1] - first[1];
    const w = vertices[at + 2] - first[2];
    for (let axis = 0; axis < 3; axis++) {
      const position = x[axis] * u + y[axis] * v + z[axis] * w;
      positions[3 * vertex + axis] = position;
      min[axis] = Math.min(min[axis], anchor[axis] + position);
      max[axis] = Math.max(max[axis], anchor[axis] + position);
      normal[axis] =
        nx[axis] * vertices[normalAt] + ny[axis] * vertices[normalAt + 1] + nz[axis] * vertices[normalAt + 2];
    }
    const toBytes = 127 / Math.sqrt(dot(normal, normal));
    for (let axis = 0; axis < 3; axis++) normals[3 * vertex + axis] = Math.round(normal[axis] * toBytes);
  }
  if (!isUsable(...min) || !isUsable(...max)) return null;
  return { anchor, min, max, colour, positions, normals, indices: mirrored ? indices.reverse() : indices };
}
