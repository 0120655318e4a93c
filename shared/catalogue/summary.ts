import { squareMetres } from "../describe";
import type { Position } from "../geo";
import { buildmElement, nearestDate } from "../metadata";
import { latestStep, nameOf, type Building } from "./building";
import { statedNumber, statedPosition, statedTexts, type CatalogueValues } from "./entry";
import { distinct } from "./groups";

/** A building as a list of results shows it. */
export interface BuildingSummary {
  id: string;
  name: string;
  place: string;
  position: Position | null;
  /** The year of completion, or else of the start of construction. */
  year: number | null;
  /** Where that year is only the nearest to a date such as "ca. 1890": the date as it is known. */
  date?: { text: string; edtf: string };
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

export function buildingSummary(building: Building): BuildingSummary {
  const { description, entry } = latestStep(building);
  const newestFirst = building.timeline.map((step) => step.entry).reverse();
  const files = newestFirst.flatMap((each) => each.files);
  const modelled = files.find(({ counts }) => counts?.storeys)?.counts;
  const town = statedTexts(description, "postalLocality", "location", "addressRegion").slice(0, 1);
  return {
    id: building.id,
    name: nameOf(building),
    place: [...town, ...statedTexts(description, "addressCountry")].join(", "),
    position: statedPosition(description),
    ...ageOf(description),
    styles: statedTexts(description, "architecturalStyle"),
    formats: distinct(files.map(({ format }) => format).filter((format) => format !== null)).sort(),
    storeys: statedNumber(description, "floorCount") ?? modelled?.storeys ?? null,
    rooms: statedNumber(description, "numberOfRooms") ?? (modelled?.spaces || null),
    areaSquareMetres: squareMetres(statedTexts(description, "buildingArea")[0] ?? ""),
    packages: newestFirst.length,
    updated: entry.time,
    preview: newestFirst.find(({ previews }) => previews.length > 0)?.previews[0] ?? null,
  };
}

const datingElements = ["completionDate", "startDate"].map((name) => buildmElement("asset", name));

function ageOf(description: CatalogueValues): Pick<BuildingSummary, "year" | "date"> {
  for (const element of datingElements) {
    for (const { text, edtf } of description[element.name] ?? []) {
      const year = Number(nearestDate(element, { text, edtf }, description)?.trim() || NaN);
      if (Number.isFinite(year)) return edtf ? { year, date: { text, edtf } } : { year };
    }
  }
  return { year: null };
}
