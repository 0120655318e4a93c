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

const squareMetresPerUnit: [RegExp, number][] = [
  [/^(m²|m\^?2|qm|sq\.? ?m\b|square met|quadratmet|$)/, 1],
  [/^(ft²|ft\^?2|sq\.? ?f(ee|oo)?t|sf\b|square f)/, 0.09290304],
  [/^(ha\b|hectare|hektar)/, 10_000],
];

/**
 * A floor area as people write it ("1,250 m²", "ca. 1.250,5 qm", "13000 sq ft"); null if it is none. One separator before
 * exactly three digits counts as marking thousands, because nobody gives a floor area to the square centimetre.
 */
export function squareMetres(text: string): number | null {
  const parts = /^[^\d-]{0,20}(\d[\d.,'’\s]*)(.*)$/s.exec(text.trim().toLowerCase());
  if (!parts) return null;
  const digits = parts[1].replace(/['’\s]/g, "").replace(/[.,]$/, "");
  const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  const amount = Number(grouped ? `${grouped[1].replace(/[.,]/g, "")}.${grouped[3] ?? 0}` : digits.replace(",", "."));
  const factor = squareMetresPerUnit.find(([unit]) => unit.test(parts[2]))?.[1];
  return factor && Number.isFinite(amount) ? amount * factor : null;
}
