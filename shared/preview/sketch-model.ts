import { add, boundsOf, dot, framedElements, scale } from "../geometry";
import type { MeshBatch, ModelElement, ModelGeometry } from "../model";
import { cameraAt, projectPoints } from "./camera";
import { Canvas, dimmed, packRgb, type Interval } from "./canvas";
import type { Sketch } from "./sketch";

const camera = cameraAt(-Math.PI / 3);

/** From the viewer's upper left, as right, down and nearness, so that the three faces of a box differ. */
const light = [-0.36, -0.66, 0.66];

/** `isFramed` has a byte for each element. */
function extent(batches: MeshBatch[], views: Float32Array[], isFramed: Uint8Array, axis: number): Interval {
  let [min, max] = [Infinity, -Infinity];
  batches.forEach(({ elementIndices }, batch) => {
    const view = views[batch];
    for (let vertex = 0; vertex < elementIndices.length; vertex++) {
      if (!isFramed[elementIndices[vertex]]) continue;
      min = Math.min(min, view[3 * vertex + axis]);
      max = Math.max(max, view[3 * vertex + axis]);
    }
  });
  return [min, max];
}

function elementsIn(batches: MeshBatch[], { elements }: ModelGeometry): (ModelElement & { index: number })[] {
  const isDrawn = new Uint8Array(elements.length);
  for (const { elementIndices } of batches) elementIndices.forEach((index) => (isDrawn[index] = 1));
  return elements.flatMap((element, index) => (isDrawn[index] ? { ...element, index } : []));
}

/** The model from the south-east and above; null if it has no shapes. Spaces are drawn only where there is nothing else. */
export function sketchModel(model: ModelGeometry, pictureWidth: number): Sketch | null {
  const solid = model.batches.filter(({ kind }) => kind !== "space");
  const batches = solid.length > 0 ? solid : model.batches;
  const framed = framedElements(elementsIn(batches, model), model.origin);
  if (framed.length === 0) return null;
  const isFramed = new Uint8Array(model.elements.length);
  for (const { index } of framed) isFramed[index] = 1;
  const { min, max } = boundsOf(framed.map(({ bounds }) => bounds));
  const middle = scale(add(min, max), 0.5);
  const views = batches.map(({ positions }) => projectPoints(positions, camera, middle));
  const [across, upright] = [0, 1].map((axis) => extent(batches, views, isFramed, axis));
  const canvas = new Canvas(pictureWidth);
  batches.forEach(({ indices, colours, kind }, batch) => {
    const view = views[batch];
    canvas.fit(view, across, upright);
    for (let at = 0; at < indices.length; at += 3) {
      const [a, b, c] = [3 * indices[at], 3 * indices[at + 1], 3 * indices[at + 2]];
      const own = colours.subarray(4 * indices[at]);
      // Glass is drawn solid, in a tint of the sky.
      const colour =
        kind === "transparent"
          ? packRgb(own[0] / 3 + 100, own[1] / 3 + 125, own[2] / 3 + 150)
          : packRgb(own[0], own[1], own[2]);
      canvas.triangle(view, a, b, c, dimmed(colour, brightness(view, a, b, c)));
    }
  });
  const [right, down, nearMetres] = [camera.right, camera.down, camera.back].map((axis) =>
    dot(add(model.origin, middle), axis),
  );
  const { width, height, nearness, colours } = canvas;
  const pixelsPerMetre = canvas.scaleFor(across, upright);
  const drawnPixels = nearness.reduce((sum, near) => sum + Number(near > -Infinity), 0);
  return {
    ...{ width, height, nearness, colours, nearMetres, pixelsPerMetre },
    bounds: { min: add(model.origin, min), max: add(model.origin, max) },
    elements: framed.length,
    hasOnlySpaces: solid.length === 0,
    across: [right + across[0], right + across[1]],
    upright: [down + upright[0], down + upright[1]],
    seenSquareMetres: drawnPixels / pixelsPerMetre ** 2,
  };
}

function brightness(view: Float32Array, a: number, b: number, c: number): number {
  const [ux, uy, uz] = [view[b] - view[a], view[b + 1] - view[a + 1], view[b + 2] - view[a + 2]];
  const [vx, vy, vz] = [view[c] - view[a], view[c + 1] - view[a + 1], view[c + 2] - view[a + 2]];
  const [x, y, z] = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
  // Exporters wind their triangles either way, so the side that is seen counts as the front.
  const facing = (Math.sign(z) * (x * light[0] + y * light[1] + z * light[2])) / Math.sqrt(x * x + y * y + z * z);
  return 0.58 + 0.42 * Math.max(0, facing);
}
