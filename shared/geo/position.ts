import { msg } from "../i18n";

/** WGS 84, in decimal degrees. */
export interface Position {
  latitude: number;
  longitude: number;
}

/** One that was converted from another reference system. */
export interface ConvertedPosition extends Position {
  /** Set if it may be more than 10 m off. */
  approximate?: true;
}

export const approximateDoubt = msg(
  "The position is approximate: its reference system cannot be converted exactly, so it may be some hundred metres off.",
);

const earthRadiusMetres = 6_371_009;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function isOnEarth({ latitude, longitude }: Position): boolean {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
}

/** Along a great circle. */
export function distanceMetres(a: Position, b: Position): number {
  const north = Math.sin(radians(b.latitude - a.latitude) / 2);
  const east = Math.sin(radians(b.longitude - a.longitude) / 2);
  const haversine = north ** 2 + Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude)) * east ** 2;
  return 2 * earthRadiusMetres * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** Good to a few metres in a kilometre. */
export function movedBy({ latitude, longitude }: Position, eastMetres: number, northMetres: number): Position {
  const metresPerDegree = radians(earthRadiusMetres);
  return {
    latitude: latitude + northMetres / metresPerDegree,
    longitude: longitude + eastMetres / (metresPerDegree * Math.cos(radians(latitude))),
  };
}

/** Seven places are about a centimetre. */
export function formatDegrees(degrees: number): string {
  return degrees
    .toFixed(7)
    .replace(/\.?0+$/, "")
    .replace(/^-0$/, "0");
}
