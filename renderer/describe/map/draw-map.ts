import type { GazetteerPlace } from "../../../shared/geo";
import type { MapOutline } from "./outlines";
import { fromScreen, toMapPoint, toScreen, unproject, type Point, type Size, type View } from "./projection";

export interface MapStyle {
  sea: string;
  land: string;
  border: string;
  label: string;
  font: string;
}

const equatorMetres = 40_075_017;

export function drawMap(
  canvas: HTMLCanvasElement,
  view: View,
  size: Size,
  outlines: MapOutline[],
  places: GazetteerPlace[],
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
  drawScaleBar(context, view, size, style);
}

/** A round length at the map's middle latitude, in the lower left corner. */
function drawScaleBar(
  context: CanvasRenderingContext2D,
  { centre, scale }: View,
  { height }: Size,
  style: MapStyle,
): void {
  const metresPerPixel = (equatorMetres * Math.cos((unproject(centre).latitude * Math.PI) / 180)) / scale;
  const power = 10 ** Math.floor(Math.log10(80 * metresPerPixel));
  const metres = power * ([5, 2].find((factor) => factor * power <= 80 * metresPerPixel) ?? 1);
  context.fillStyle = style.label;
  context.fillRect(8, height - 8, metres / metresPerPixel, 2);
  context.fillText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 8, height - 16);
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
function drawPlaces(
  context: CanvasRenderingContext2D,
  places: GazetteerPlace[],
  view: View,
  size: Size,
  style: MapStyle,
): void {
  context.font = style.font;
  context.textBaseline = "middle";
  context.fillStyle = style.label;
  context.strokeStyle = style.land;
  context.lineWidth = 3;
  // The zoom buttons and the scale bar come first.
  const taken = [
    { x: size.width - 28, y: 22, end: size.width + 16 },
    { x: size.width - 28, y: 52, end: size.width + 16 },
    { x: 0, y: size.height - 8, end: 96 },
  ];
  for (const place of places) {
    const [x, y] = toScreen(toMapPoint(place), view, size);
    const end = x + context.measureText(place.name).width + 22;
    if (end > size.width + 16 || taken.some((other) => x < other.end && end > other.x && Math.abs(y - other.y) < 24))
      continue;
    taken.push({ x, y, end });
    context.fillRect(x - 1.5, y - 1.5, 3, 3);
    context.strokeText(place.name, x + 5, y);
    context.fillText(place.name, x + 5, y);
  }
}
