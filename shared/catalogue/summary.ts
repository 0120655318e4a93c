import { isOnEarth, type Position } from "../geo/position";
import { squareMetres } from "./area";
import { latestStep, nameOf, type Building } from "./building";
import type { Values } from "./entry";
import { distinct } from "./groups";

/** A building as a list of results shows it. */
export interface BuildingSummary {
  id: string;
  name: string;
  place: string;
  position: Position | null;
  /** The year of completion, or else of the start of construction. */
  year: number | null;
  styles: string[];
  formats: string[];
  /** As described, or else as its latest model has them. */
  storeys: number | null;
  rooms: number | null;
  areaSquareMetres: number | null;
  packages: number;
  /** The time of its latest package. */
  updated: string;
  /** The digest of a preview. */
  preview: string | null;
}

export function summaryOf(building: Building): BuildingSummary {
  const { description, entry } = latestStep(building);
  const newestFirst = building.timeline.map((step) => step.entry).reverse();
  const files = newestFirst.flatMap((each) => each.files);
  const modelled = files.find(({ counts }) => counts?.storeys)?.counts;
  const town = textsOf(description, "postalLocality", "location", "addressRegion").slice(0, 1);
  return {
    id: building.id,
    name: nameOf(building),
    place: [...town, ...textsOf(description, "addressCountry")].join(", "),
    position: positionOf(description),
    year: numberOf(description, "completionDate") ?? numberOf(description, "startDate"),
    styles: textsOf(description, "architecturalStyle"),
    formats: distinct(files.map(({ format }) => format).filter((format) => format !== null)).sort(),
    storeys: numberOf(description, "floorCount") ?? modelled?.storeys ?? null,
    rooms: numberOf(description, "numberOfRooms") ?? (modelled?.spaces || null),
    areaSquareMetres: squareMetres(textsOf(description, "buildingArea")[0] ?? ""),
    packages: newestFirst.length,
    updated: entry.time,
    preview: newestFirst.find(({ previews }) => previews.length > 0)?.previews[0] ?? null,
  };
}

export function textsOf(values: Values, ...elements: string[]): string[] {
  const texts: string[] = [];
  for (const element of elements) for (const { text } of values[element] ?? []) texts.push(text);
  return texts;
}

export function numberOf(values: Values, element: string): number | null {
  const number = Number(values[element]?.[0]?.text.trim() || NaN);
  return Number.isFinite(number) ? number : null;
}

export function positionOf(values: Values): Position | null {
  const [latitude, longitude] = [numberOf(values, "latitude"), numberOf(values, "longitude")];
  return latitude !== null && longitude !== null && isOnEarth({ latitude, longitude }) ? { latitude, longitude } : null;
}
