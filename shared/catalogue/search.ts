import { distanceMetres, type Position } from "../geo";
import { fold, wordsOf } from "../i18n";
import { possibleYears } from "../metadata";
import { latestStep, standingLinks, type Building } from "./building";
import { identifiersOf, statedTexts, type CatalogueValues } from "./entry";
import { compareText, distinct } from "./groups";
import { identifierKey } from "./identity";
import { buildingSummary, type BuildingSummary } from "./summary";

/** Both ends are included. */
export interface NumberRange {
  from?: number;
  to?: number;
}

/** A building must meet every condition that is given. */
export interface Search {
  text?: string;
  place?: string;
  near?: Position & { metres: number };
  year?: NumberRange;
  style?: string;
  format?: string;
  storeys?: NumberRange;
  rooms?: NumberRange;
  /** In square metres. */
  area?: NumberRange;
}

/** A building with its texts folded, ready to be searched. */
export interface SearchRow {
  summary: BuildingSummary;
  name: string;
  text: string;
  identifiers: string[];
  place: string;
  /** When it was being built or rebuilt. */
  periods: [first: number, last: number][];
  formats: string[];
}

const placeElements = [
  "location",
  "streetAddress",
  "postalCodeStart",
  "postalCodeEnd",
  "postalLocality",
  "addressRegion",
  "addressCountry",
];

/** Their digits and letters would answer a search by chance. */
const unsearched = new Set(["Identifier", "latitude", "longitude", "filesize", "dateCreated", "isPartOf", "hasPart"]);

export function searchRows(buildings: Building[]): SearchRow[] {
  return buildings
    .map(searchRow)
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.summary.id, b.summary.id));
}

/** In plain loops, which for ten thousand buildings are several times as fast as `flatMap`. */
function searchRow(building: Building): SearchRow {
  const summary = buildingSummary(building);
  const { description } = latestStep(building);
  const texts: string[] = [];
  const identifiers = [fold(identifierKey(building.id))];
  const formats = [...summary.formats];
  const addTexts = (values: CatalogueValues): void => {
    for (const element in values)
      if (!unsearched.has(element)) for (const { text } of values[element]) texts.push(text);
  };
  addTexts(description);
  for (const { entry } of building.timeline) {
    // A building is still found by a name that it once had.
    texts.push(statedTexts(entry.asset, "name").join("\n"));
    for (const identifier of identifiersOf(entry.asset)) identifiers.push(fold(identifierKey(identifier)));
    if (entry.packageId) identifiers.push(fold(identifierKey(entry.packageId)));
    for (const file of entry.files) {
      texts.push(file.path);
      addTexts(file.description);
      if (file.puid) formats.push(file.puid);
    }
  }
  for (const { concept } of standingLinks(building)) texts.push(concept.label);
  return {
    summary,
    name: fold(summary.name),
    text: fold(texts.join("\n")),
    identifiers,
    place: fold(statedTexts(description, ...placeElements).join("\n")),
    periods: periodsOf(description),
    formats: distinct(formats).map(fold),
  };
}

/** Every year that the dates allow counts, so that "1890s" is found by 1895 and "ca. 1890" by 1888. */
function periodsOf(description: CatalogueValues): [number, number][] {
  const yearsOf = (element: string): [number, number][] =>
    (description[element] ?? []).map(possibleYears).filter((years) => years !== null);
  const periods = yearsOf("rebuildingDate");
  const [start, end] = [yearsOf("startDate").at(0), yearsOf("completionDate").at(0)];
  const [first, last] = [start ?? end, end ?? start];
  if (first && last) periods.push(first[0] <= last[1] ? [first[0], last[1]] : [last[0], first[1]]);
  return periods;
}

/** Those with the words in their names come first, then the rest, each by name. */
export function search(rows: SearchRow[], query: Search): BuildingSummary[] {
  const text = fold(query.text ?? "").trim();
  const [inText, inPlace, inStyle] = [text, query.place, query.style].map(wordTest);
  const format = fold(query.format ?? "").replace(/^\s*\.?|\s+$/g, "");
  const { near, year } = query;
  const identifier = identifierKey(text);
  // A few characters occur in some UUID or other by chance.
  const isIdentified = ({ identifiers }: SearchRow): boolean =>
    identifiers.some((known) => (identifier.length < 8 ? known === identifier : known.includes(identifier)));
  const found = rows.filter((row) => {
    const { summary } = row;
    return (
      within(summary.storeys, query.storeys) &&
      within(summary.rooms, query.rooms) &&
      within(summary.areaSquareMetres, query.area) &&
      (isOpen(year) || row.periods.some(([a, b]) => a <= (year?.to ?? a) && b >= (year?.from ?? b))) &&
      (!near || (summary.position !== null && distanceMetres(near, summary.position) <= near.metres)) &&
      (!format || row.formats.some((known) => isFormat(known, format))) &&
      (!query.style || inStyle(fold(summary.styles.join("\n")))) &&
      inPlace(row.place) &&
      (inText(row.text) || isIdentified(row))
    );
  });
  const rank = ({ name }: SearchRow): number => (name === text ? 0 : inText(name) ? 1 : 2);
  return found
    .map((row) => ({ row, rank: rank(row) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row.summary);
}

/**
 * Every word must occur. A word may be part of a longer one, as "kirche" is of Marienkirche, but a number must stand
 * alone. Text without any word is looked for as it is.
 */
function wordTest(wanted = ""): (text: string) => boolean {
  const words = wordsOf(wanted);
  if (words.length === 0) return (text) => text.includes(wanted.trim());
  const tests = words.map((word) => {
    const alone = /^\d+$/.test(word) ? new RegExp(`(?<!\\d)${word}(?!\\d)`) : null;
    return (text: string) => text.includes(word) && (alone?.test(text) ?? true);
  });
  return (text) => tests.every((test) => test(text));
}

/** "ifc" stands for every IFC schema. */
function isFormat(known: string, wanted: string): boolean {
  return known === wanted || (wanted === "ifc" && known.startsWith("ifc"));
}

function isOpen(range: NumberRange | undefined): boolean {
  return range?.from === undefined && range?.to === undefined;
}

function within(value: number | null, range: NumberRange | undefined): boolean {
  return isOpen(range) || (value !== null && value >= (range?.from ?? value) && value <= (range?.to ?? value));
}
