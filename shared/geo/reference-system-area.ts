import type { Position } from "./position";

/** In degrees. West is greater than east in an area that crosses the date line. */
export type Area = [west: number, south: number, east: number, north: number];

const widthOf = ([west, , east]: Area): number => (east >= west ? east - west : east - west + 360);

export function liesIn(area: Area, { latitude, longitude }: Position, margin = { latitude: 0, longitude: 0 }): boolean {
  const [west, south, , north] = area;
  const fromWest = (longitude - west + margin.longitude + 720) % 360;
  const isBetween = latitude <= north + margin.latitude && latitude >= south - margin.latitude;
  return isBetween && fromWest <= widthOf(area) + 2 * margin.longitude;
}

/** What two areas have in common, in square degrees. */
export function overlap(a: Area, b: Area): number {
  const height = Math.min(a[3], b[3]) - Math.max(a[1], b[1]);
  const widths = [-360, 0, 360].map(
    (turn) => Math.min(a[0] + widthOf(a), b[0] + turn + widthOf(b)) - Math.max(a[0], b[0] + turn),
  );
  return Math.max(0, height) * widths.reduce((sum, width) => sum + Math.max(0, width), 0);
}
