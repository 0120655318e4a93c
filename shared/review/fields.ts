import type { Decision } from "../deposit";
import { msg } from "../i18n";
import { buildmElement, findElement, type BuildmElement } from "../metadata";

/** A buildm element: `asset.ELEMENT` or `object.ELEMENT`, and its label as a text for translation. */
export interface Field {
  key: string;
  label: string;
}

const coordinates = [buildmElement("asset", "latitude"), buildmElement("asset", "longitude")];

/** Latitude and longitude are one thing to a person, and stand under the first. */
export const positionField: Field = { key: "asset.latitude", label: msg("Position") };

export function wholeField({ key, label }: Field): Field {
  return coordinates.some((element) => element.key === key) ? positionField : { key, label };
}

export function elementsOf(field: Field): BuildmElement[] {
  if (wholeField(field) === positionField) return coordinates;
  const element = findElement(field.key);
  return element ? [element] : [];
}

export function isConfirmed(element: string, value: string, decision: Decision): boolean {
  return decision.kind === "confirm-value" && decision.element === element && decision.value === value;
}
