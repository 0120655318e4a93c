import type { MeshBatch } from "../model";
import { cameraAt, projectPoints } from "./camera";
import { Canvas, dimmed, packRgb, type Interval } from "./canvas";
import type { Picture } from "./png";

const camera = cameraAt(-Math.PI / 3);

/** From the viewer's upper left, as right, down and nearness, so that the three faces of a box differ. */
const light = [-0.36, -0.66, 0.66];

function extent(views: Float32Array[], axis: number): Interval {
  let [min, max] = [Infinity, -Infinity];
  for (const view of views) {
    for (let at = axis; at < view.length; at += 3) {
      if (view[at] < min) min = view[at];
      if (view[at] > max) max = view[at];
    }
  }
  return [min, max];
}

/** The model from the south-east and above. Spaces are drawn only where there is nothing else. */
export function drawModel(allBatches: MeshBatch[], pictureWidth: number): Picture | null {
  const solid = allBatches.filter(({ kind }) => kind !== "space");
  const batches = solid.length > 0 ? solid : allBatches;
  const views = batches.map(({ positions }) => projectPoints(positions, camera));
  const [across, upright] = [extent(views, 0), extent(views, 1)];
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
  canvas.shade(2, 0.9);
  canvas.shade(10, 0.25);
  return canvas.picture();
}

function brightness(view: Float32Array, a: number, b: number, c: number): number {
  const [ux, uy, uz] = [view[b] - view[a], view[b + 1] - view[a + 1], view[b + 2] - view[a + 2]];
  const [vx, vy, vz] = [view[c] - view[a], view[c + 1] - view[a + 1], view[c + 2] - view[a + 2]];
  const [x, y, z] = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
  // Exporters wind their triangles either way, so the side that is seen counts as the front.
  const facing = (Math.sign(z) * (x * light[0] + y * light[1] + z * light[2])) / Math.sqrt(x * x + y * y + z * z);
  return 0.58 + 0.42 * Math.max(0, facing);
}
