import type { Place } from "../../../shared/geo/gazetteer";
import type { Outline } from "./outlines";
import { fromScreen, project, toScreen, type Point, type Size, type View } from "./projection";

export interface MapStyle {
  sea: string;
  land: string;
  border: string;
  label: string;
  font: string;
}

export function drawMap(
  canvas: HTMLCanvasElement,
  view: View,
  size: Size,
  outlines: Outline[],
  places: Place[],
  style: MapStyle,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  canvas.width = size.width * devicePixelRatio;
  canvas.height = size.height * devicePixelRatio;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.fillStyle = style.sea;
  context.fillRect(0, 0, size.width, size.height);
  context.lineJoin = "round";

  const [[left, top], [right, bottom]] = [
    fromScreen([0, 0], view, size),
    fromScreen([size.width, size.height], view, size),
  ];
  context.fillStyle = style.land;
  context.strokeStyle = style.border;
  context.lineWidth = 0.7;
  for (const { rings, box } of outlines) {
    if (box[0] > right || box[2] < left || box[1] > bottom || box[3] < top) continue;
    context.beginPath();
    for (const ring of rings) traceRing(context, ring, view, size);
    context.fill("evenodd");
    context.stroke();
  }
  drawPlaces(context, places, view, size, style);
}

/** Points within a pixel of the last one are left out, which thins a fine coast to what the eye can see. */
function traceRing(context: CanvasRenderingContext2D, ring: Point[], view: View, size: Size): void {
  let last = toScreen(ring[0], view, size);
  context.moveTo(...last);
  for (const point of ring) {
    const next = toScreen(point, view, size);
    if (Math.abs(next[0] - last[0]) + Math.abs(next[1] - last[1]) >= 1) context.lineTo(...(last = next));
  }
  context.closePath();
}

/** The largest come first, and a name that would touch an earlier one is left out. */
function drawPlaces(context: CanvasRenderingContext2D, places: Place[], view: View, size: Size, style: MapStyle): void {
  context.font = style.font;
  context.textBaseline = "middle";
  context.fillStyle = style.label;
  context.strokeStyle = style.land;
  context.lineWidth = 3;
  const taken: { x: number; y: number; end: number }[] = [];
  for (const place of places) {
    const [x, y] = toScreen(project(place), view, size);
    const end = x + context.measureText(place.name).width + 22;
    if (end > size.width + 16 || taken.some((other) => x < other.end && end > other.x && Math.abs(y - other.y) < 24))
      continue;
    taken.push({ x, y, end });
    context.fillRect(x - 1.5, y - 1.5, 3, 3);
    context.strokeText(place.name, x + 5, y);
    context.fillText(place.name, x + 5, y);
  }
}
