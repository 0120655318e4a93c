import { feature } from "topojson-client";
import { toMapPoint, type Point } from "./projection";

export interface MapOutline {
  /** The outer ring, then any holes. */
  rings: Point[][];
  box: [left: number, top: number, right: number, bottom: number];
}

export type Detail = "coarse" | "fine";

const sources: Record<Detail, () => Promise<{ default: string }>> = {
  coarse: () => import("world-atlas/countries-110m.json?raw"),
  fine: () => import("world-atlas/countries-10m.json?raw"),
};

const loaded: Partial<Record<Detail, Promise<MapOutline[]>>> = {};

/** Natural Earth's countries, read on first use. */
export function loadOutlines(detail: Detail): Promise<MapOutline[]> {
  return (loaded[detail] ??= sources[detail]().then(({ default: json }) => outlinesIn(JSON.parse(json))));
}

function outlinesIn(topology: Parameters<typeof feature>[0]): MapOutline[] {
  const countries = feature(topology, topology.objects.countries);
  const polygons = ("features" in countries ? countries.features : []).flatMap(({ geometry }) =>
    geometry?.type === "Polygon"
      ? [geometry.coordinates]
      : geometry?.type === "MultiPolygon"
        ? geometry.coordinates
        : [],
  );
  return polygons.map((rings) => outlineOf(rings.map(unwrapped))).flatMap(withOtherSide);
}

/** A ring that crosses the date line jumps by 360 degrees there, which would draw a line around the world. */
function unwrapped(ring: number[][]): Point[] {
  let previous = ring[0][0];
  const points = ring.map(([longitude, latitude]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return toMapPoint({ latitude, longitude: previous });
  });
  const [first, last] = [points[0], points[points.length - 1]];
  // Antarctica's coast goes right round, and is closed over the pole.
  return Math.abs(first[0] - last[0]) > 0.5 ? [...points, [last[0], 1], [first[0], 1]] : points;
}

function outlineOf(rings: Point[][]): MapOutline {
  const box = rings[0].reduce<MapOutline["box"]>(
    ([left, top, right, bottom], [x, y]) => [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
  return { rings, box };
}

function withOtherSide(outline: MapOutline): MapOutline[] {
  const shift = outline.box[0] < 0 ? 1 : outline.box[2] > 1 ? -1 : 0;
  return shift
    ? [outline, outlineOf(outline.rings.map((ring) => ring.map(([x, y]): Point => [x + shift, y])))]
    : [outline];
}
