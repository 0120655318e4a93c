import { Canvas, type Interval } from "./canvas";
import type { Picture } from "./png";
import type { Sketch, SketchFacts } from "./sketch";

/** Two models often hold the same wall. Within this many pixels, the one that was laid first is seen. */
const coincidentPixels = 0.6;

const middleOf = ([min, max]: Interval): number => (min + max) / 2;

/** Lays sketches of models that share a frame into one picture, which is fitted to `framed`. */
export function drawSketches(sketches: Iterable<Sketch>, framed: SketchFacts[], pictureWidth: number): Picture | null {
  const [across, upright] = (["across", "upright"] as const).map((axis): Interval => [
    Math.min(...framed.map((facts) => facts[axis][0])),
    Math.max(...framed.map((facts) => facts[axis][1])),
  ]);
  const canvas = new Canvas(pictureWidth);
  const pixelsPerMetre = canvas.scaleFor(across, upright);
  for (const sketch of sketches) {
    lay(canvas, sketch, pixelsPerMetre / sketch.pixelsPerMetre, [
      (middleOf(sketch.across) - middleOf(across)) * pixelsPerMetre,
      (middleOf(sketch.upright) - middleOf(upright)) * pixelsPerMetre,
      (sketch.nearMetres - framed[0].nearMetres) * pixelsPerMetre,
    ]);
  }
  canvas.shade(2, 0.9);
  canvas.shade(10, 0.25);
  return canvas.picture();
}

/** `shift` leads from the canvas's middle to the sketch's, in the canvas's pixels. */
function lay(canvas: Canvas, { width, height, nearness, colours }: Sketch, zoom: number, shift: number[]): void {
  for (let row = 0; row < canvas.height; row++) {
    const y = (row - canvas.height / 2 - shift[1]) / zoom + height / 2;
    const ownRow = Math.round(y);
    if (ownRow < 1 || ownRow > height - 2) continue;
    for (let column = 0; column < canvas.width; column++) {
      const x = (column - canvas.width / 2 - shift[0]) / zoom + width / 2;
      const ownColumn = Math.round(x);
      const from = ownRow * width + ownColumn;
      if (ownColumn < 1 || ownColumn > width - 2 || nearness[from] === -Infinity) continue;
      // The nearest pixel's depth alone would ripple a plane, and the shading would show that.
      const own =
        nearness[from] + (x - ownColumn) * slope(nearness, from, 1) + (y - ownRow) * slope(nearness, from, width);
      const near = own * zoom + shift[2];
      const at = row * canvas.width + column;
      if (near <= canvas.nearness[at] + coincidentPixels) continue;
      canvas.nearness[at] = near;
      canvas.colours[at] = colours[from];
    }
  }
}

/** The gentler of the slopes on either side, since the steeper may be the step to another surface. */
function slope(nearness: Float32Array, at: number, step: number): number {
  const before = nearness[at] - nearness[at - step];
  const after = nearness[at + step] - nearness[at];
  if (before * after <= 0) return 0;
  const gentler = Math.abs(before) < Math.abs(after) ? before : after;
  return Number.isFinite(gentler) ? gentler : 0;
}
