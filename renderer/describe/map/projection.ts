import type { Position } from "../../../shared/geo";

/** Web Mercator, with the world as a square from 0 to 1. */
export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface View {
  centre: Point;
  /** The world's width in pixels. */
  scale: number;
}

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** About 40 km across a small map, which shows a town among its neighbours. */
const townScale = 150_000;
const greatestScale = 4_000_000;

export function toMapPoint({ latitude, longitude }: Position): Point {
  const radians = (clamp(latitude, -85, 85) * Math.PI) / 180;
  return [longitude / 360 + 0.5, 0.5 - Math.asinh(Math.tan(radians)) / (2 * Math.PI)];
}

export function unproject([x, y]: Point): Position {
  const latitude = (Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180) / Math.PI;
  return { latitude, longitude: (clamp(x, 0, 1) - 0.5) * 360 };
}

export function toScreen([x, y]: Point, { centre, scale }: View, { width, height }: Size): Point {
  return [(x - centre[0]) * scale + width / 2, (y - centre[1]) * scale + height / 2];
}

export function fromScreen([x, y]: Point, { centre, scale }: View, { width, height }: Size): Point {
  return [centre[0] + (x - width / 2) / scale, centre[1] + (y - height / 2) / scale];
}

export function panned({ centre, scale }: View, [right, down]: Point): View {
  return { centre: [clamp(centre[0] - right / scale, 0, 1), clamp(centre[1] - down / scale, 0, 1)], scale };
}

/** What lies under `anchor` stays there. */
export function zoomed(
  view: View,
  factor: number,
  size: Size,
  anchor: Point = [size.width / 2, size.height / 2],
): View {
  const scaled = { ...view, scale: clamp(view.scale * factor, size.width, greatestScale) };
  const [x, y] = toScreen(fromScreen(anchor, view, size), scaled, size);
  return panned(scaled, [anchor[0] - x, anchor[1] - y]);
}

export function mapViewOf(points: Point[], { width, height }: Size): View {
  if (points.length === 0) return { centre: [0.5, 0.4], scale: width };
  const range = (axis: 0 | 1): Point =>
    points.reduce<Point>(([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])], [1, 0]);
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  const scale = 0.75 * Math.min(width / (right - left), height / (bottom - top));
  return { centre: [(left + right) / 2, (top + bottom) / 2], scale: clamp(scale, width, townScale) };
}
