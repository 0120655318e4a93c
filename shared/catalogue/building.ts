import { idIri } from "../metadata";
import {
  identifiersOf,
  lastName,
  statedFor,
  type CatalogueEntry,
  type EntryLink,
  type CatalogueValue,
  type CatalogueValues,
} from "./entry";
import { fileChangesOf, type TimelineFileChange } from "./file-changes";
import { addTo, compareText, distinct } from "./groups";
import { groupByBuilding, identifierKey, sourcedIdentifiers, standIn, uuidOfBuilding } from "./identity";

/** A building with all that was deposited of it. */
export interface Building {
  /** The first identifier of its first package that names no other building, or else a stand-in. */
  id: string;
  /** Oldest first, and never empty. */
  timeline: TimelineStep[];
}

/** One package, and what it did to the description. */
export interface TimelineStep {
  entry: CatalogueEntry;
  /** The description from this time on. */
  description: CatalogueValues;
  changes: FieldChange[];
  fileChanges: TimelineFileChange[];
}

export interface FieldChange {
  element: string;
  before: CatalogueValue[];
  after: CatalogueValue[];
}

export function buildingsOf(entries: CatalogueEntry[]): Building[] {
  const oldestFirst = [...entries].sort((a, b) => compareText(a.time, b.time) || compareText(a.key, b.key));
  const groups = groupByBuilding(oldestFirst);
  let holders: Map<string, CatalogueEntry[][]> | undefined;
  const isUnique = (identifier: string): boolean => {
    holders ??= groupsByIdentifier(groups);
    return holders.get(identifierKey(identifier))?.length === 1;
  };
  const idOf = ([first]: CatalogueEntry[]): string => {
    const usable = sourcedIdentifiers(first).find(
      ({ text, source }) => source === "given" || (source === "unknown" && isUnique(text)),
    );
    return usable?.text ?? standIn(first);
  };
  return groups.map((group) => ({ id: idOf(group), timeline: timelineOf(group) }));
}

function groupsByIdentifier(groups: CatalogueEntry[][]): Map<string, CatalogueEntry[][]> {
  const found = new Map<string, CatalogueEntry[][]>();
  for (const group of groups) {
    const identifiers = group.flatMap(({ asset }) => identifiersOf(asset));
    for (const key of distinct(identifiers.map(identifierKey))) addTo(found, key, group);
  }
  return found;
}

/** The IRI that the building has in its packages. */
export function catalogueIriOf({ timeline }: Building): string {
  return idIri(uuidOfBuilding(timeline.map(({ entry }) => entry)));
}

export function hasIdentifier({ id, timeline }: Building, identifier: string): boolean {
  const wanted = identifierKey(identifier);
  const all = [id, ...timeline.flatMap(({ entry }) => [standIn(entry), ...identifiersOf(entry.asset)])];
  return all.some((known) => identifierKey(known) === wanted);
}

/**
 * A package replaces the elements that it states. An element that it lacks is removed only if its depositor had seen it:
 * in the catalogue's description, or in the package that this one supersedes.
 */
function timelineOf(entries: CatalogueEntry[]): TimelineStep[] {
  const latest = new Map<string, CatalogueEntry>();
  const fileChanges = fileChangesOf(entries);
  let before: CatalogueValues = {};
  return entries.map((entry, i) => {
    const predecessor = supersededNames(entry)
      .map((name) => latest.get(name))
      .find(Boolean);
    for (const name of ownNames(entry)) latest.set(name, entry);
    // Later exports inherit the mark of a take-over, but their depositor has not looked at the catalogue again.
    const takesOver = entry.revisesDescription && !predecessor?.revisesDescription;
    const seen = takesOver ? before : (predecessor?.asset ?? {});
    const unseen = Object.entries(before).filter(([element, values]) => !sameValues(statedFor(seen, element), values));
    const description = { ...Object.fromEntries(unseen), ...entry.asset };
    const changes = i === 0 ? [] : changesBetween(before, description);
    before = description;
    return { entry, description, changes, fileChanges: fileChanges[i] };
  });
}

/** A package supersedes the one that it amends, and all earlier exports of its deposit. */
function supersededNames({ depositId, previousPackageId }: CatalogueEntry): string[] {
  return ownNames({ depositId, packageId: previousPackageId });
}

function ownNames({ depositId, packageId }: Pick<CatalogueEntry, "depositId" | "packageId">): string[] {
  return [depositId && `deposit ${depositId}`, packageId && `package ${packageId}`].filter((name) => name !== null);
}

function sameValues(a: CatalogueValue[], b: CatalogueValue[]): boolean {
  return a.length === b.length && a.every(({ text, uri }, i) => text === b[i].text && uri === b[i].uri);
}

function changesBetween(before: CatalogueValues, after: CatalogueValues): FieldChange[] {
  return distinct([...Object.keys(before), ...Object.keys(after)])
    .map((element) => ({ element, before: statedFor(before, element), after: statedFor(after, element) }))
    .filter((change) => !sameValues(change.before, change.after));
}

/** The building as the catalogue knew it at a time; null before its first package. */
export function buildingAt({ id, timeline }: Building, time: Date): Building | null {
  const steps = timeline.filter(({ entry }) => Date.parse(entry.time) <= time.getTime());
  return steps.length > 0 ? { id, timeline: steps } : null;
}

export function latestStep({ timeline }: Building): TimelineStep {
  return timeline[timeline.length - 1];
}

/** A building that its package does not name goes by the name of the package. */
export function nameOf(building: Building): string {
  const { description, entry } = latestStep(building);
  return description.name?.[0]?.text ?? lastName(entry.location);
}

/** The packages that no later one supersedes. */
export function standingEntries({ timeline }: Building): CatalogueEntry[] {
  const superseded = new Set<string>();
  const standing: CatalogueEntry[] = [];
  for (const { entry } of [...timeline].reverse()) {
    if (!ownNames(entry).some((name) => superseded.has(name))) standing.push(entry);
    for (const name of supersededNames(entry)) superseded.add(name);
  }
  return standing.reverse();
}

export function standingLinks(building: Building): EntryLink[] {
  return standingEntries(building).flatMap(({ links }) => links);
}

/** The last moment of a year, month or day in UTC, or the moment that is given; null for anything else. */
export function endOf(date: string): Date | null {
  const [, year, month = "12", day, time] = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(T.+)?)?)?$/.exec(date.trim()) ?? [];
  const start = new Date(`${year}-${month}-${day ?? "01"}T00:00:00Z`);
  // JavaScript would take 30 February for a day in March.
  if (start.getUTCMonth() + 1 !== Number(month)) return null;
  if (time) {
    const moment = new Date(`${year}-${month}-${day}${time}${/^T[\d:.]+$/.test(time) ? "Z" : ""}`);
    return Number.isNaN(moment.getTime()) ? null : moment;
  }
  if (day) start.setUTCDate(start.getUTCDate() + 1);
  else start.setUTCMonth(start.getUTCMonth() + 1);
  return new Date(start.getTime() - 1);
}
