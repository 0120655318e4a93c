import type { Bounds } from "../../shared/geometry";
import { format, t } from "../i18n";

/** Null where the value is unknown, which leaves no row among the facts. */
export function withUnit(value: number | null | undefined, unit: string, digits = 1): string | null {
  return value === null || value === undefined ? null : `${format().number(value, digits)}\u00a0${unit}`.trim();
}

export function moment(iso: string | null): string | null {
  return iso && format().dateTime(iso);
}

export function extent(bounds: Bounds | null): string | null {
  return bounds && `${bounds.max.map((max, axis) => format().number(max - bounds.min[axis], 2)).join(" × ")}\u00a0m`;
}

export function position(place: {
  latitude: number | null;
  longitude: number | null;
  approximate?: true;
}): string | null {
  const { latitude, longitude, approximate } = place;
  if (latitude === null || longitude === null) return null;
  const degrees = `${format().number(latitude, 6)}° / ${format().number(longitude, 6)}°`;
  return approximate ? t("{degrees} (approximate)", { degrees }) : degrees;
}
