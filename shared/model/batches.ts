import { boundsOf, medianPoint, subtract, type Bounds, type Vec3 } from "../geometry";
import type { MeshBatch } from "./model";
import type { Shape } from "./shape";

export interface ShapedElement {
  id: number;
  isSpace: boolean;
  /** At least one. */
  shapes: Shape[];
}

/** A model's triangles, before its elements have their names. */
export interface Meshes {
  origin: Vec3;
  bounds: Bounds | null;
  triangles: number;
  elements: { id: number; bounds: Bounds }[];
  batches: MeshBatch[];
}

type Piece = { shape: Shape; element: number };

/** Few draw calls, yet no single upload or message so large that the window stalls. */
const verticesPerBatch = 1_000_000;
const kinds: MeshBatch["kind"][] = ["opaque", "transparent", "space"];

export function batchElements(shaped: ShapedElement[]): Meshes {
  // The median, so that one marker left at the map's origin does not cost the building its precision.
  const middle: Vec3 = shaped.length === 0 ? [0, 0, 0] : medianPoint(shaped.map(({ shapes }) => shapes[0].anchor));
  const origin = middle.map((value) => Math.round(value) + 0) as Vec3;
  const elements = shaped.map(({ id, shapes }) => {
    const { min, max } = boundsOf(shapes);
    return { id, bounds: { min: subtract(min, origin), max: subtract(max, origin) } };
  });
  const solid = elements.filter((_, i) => !shaped[i].isSpace);
  const shown = solid.length > 0 ? solid : elements;
  const batches = kinds.flatMap((kind) => piecesByBatch(shaped, kind).map((pieces) => merge(pieces, kind, origin)));
  const triangles = batches.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  return {
    origin,
    bounds: shown.length === 0 ? null : boundsOf(shown.map(({ bounds }) => bounds)),
    triangles,
    elements,
    batches,
  };
}

function opacityOf({ colour: [, , , alpha] }: Shape): MeshBatch["kind"] {
  return alpha < 255 ? "transparent" : "opaque";
}

function piecesByBatch(shaped: ShapedElement[], kind: MeshBatch["kind"]): Piece[][] {
  const batches: Piece[][] = [[]];
  let vertices = 0;
  shaped.forEach(({ isSpace, shapes }, element) => {
    if (vertices >= verticesPerBatch) {
      batches.push([]);
      vertices = 0;
    }
    for (const shape of shapes) {
      if ((isSpace ? "space" : opacityOf(shape)) !== kind) continue;
      batches[batches.length - 1].push({ shape, element });
      vertices += shape.positions.length / 3;
    }
  });
  return batches.filter((pieces) => pieces.length > 0);
}

function merge(pieces: Piece[], kind: MeshBatch["kind"], origin: Vec3): MeshBatch {
  const vertices = pieces.reduce((sum, { shape }) => sum + shape.positions.length / 3, 0);
  const positions = new Float32Array(3 * vertices);
  const normals = new Int8Array(3 * vertices);
  const colours = new Uint8Array(4 * vertices);
  const elementIndices = new Uint32Array(vertices);
  const indices = new Uint32Array(pieces.reduce((sum, { shape }) => sum + shape.indices.length, 0));
  let [vertex, corner] = [0, 0];
  for (const { shape, element } of pieces) {
    const offset = subtract(shape.anchor, origin);
    const end = vertex + shape.positions.length / 3;
    for (let i = 0; i < shape.positions.length; i++) positions[3 * vertex + i] = shape.positions[i] + offset[i % 3];
    normals.set(shape.normals, 3 * vertex);
    for (let i = 4 * vertex; i < 4 * end; i++) colours[i] = shape.colour[i & 3];
    elementIndices.fill(element, vertex, end);
    for (let i = 0; i < shape.indices.length; i++) indices[corner++] = vertex + shape.indices[i];
    vertex = end;
  }
  return { kind, positions, normals, colours, elementIndices, indices };
}
