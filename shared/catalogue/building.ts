import { statedFor, type Entry, type EntryLink, type Value, type Values } from "./entry";
import { compareText, connectedGroups, distinct } from "./groups";

/** A building with all that was deposited of it. */
export interface Building {
  /** The first identifier that its first package is known by. */
  id: string;
  /** Oldest first, and never empty. */
  timeline: TimelineStep[];
}

/** One package, and what it did to the description. */
export interface TimelineStep {
  entry: Entry;
  /** The description from this time on. */
  description: Values;
  changes: FieldChange[];
}

export interface FieldChange {
  element: string;
  before: Value[];
  after: Value[];
}

/** Packages are of one building if they share an identifier, or if one amends the other. */
export function buildingsOf(entries: Entry[]): Building[] {
  const oldestFirst = [...entries].sort((a, b) => compareText(a.time, b.time) || compareText(a.key, b.key));
  const amended = new Set(entries.map(({ previousPackageId }) => previousPackageId));
  const keysOf = (entry: Entry): string[] => [
    ...knownBy(entry).map((identifier) => `building ${identifierKey(identifier)}`),
    ...[entry.packageId, entry.previousPackageId].flatMap((id) =>
      id !== null && amended.has(id) ? `package ${id}` : [],
    ),
  ];
  return connectedGroups(oldestFirst, keysOf).map((group) => ({
    id: knownBy(group[0])[0],
    timeline: timelineOf(group),
  }));
}

/** A package that does not identify its building gets a stand-in, which a later deposit can take over like any other. */
function knownBy({ asset, key }: Entry): string[] {
  const identifiers = identifiersOf(asset);
  return identifiers.length > 0 ? identifiers : [`package-${key.slice(0, 16)}`];
}

export function identifiersOf(values: Values): string[] {
  return (values.Identifier ?? []).map(({ text }) => text.trim()).filter(Boolean);
}

/** A UUID is the same in either case, and with or without `urn:uuid:`. */
export function identifierKey(identifier: string): string {
  const text = identifier.trim().normalize("NFC");
  return /^(?:urn:uuid:)?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i.exec(text)?.[1].toLowerCase() ?? text;
}

export function hasIdentifier({ id, timeline }: Building, identifier: string): boolean {
  const wanted = identifierKey(identifier);
  const all = [id, ...timeline.flatMap(({ entry }) => identifiersOf(entry.asset))];
  return all.some((known) => identifierKey(known) === wanted);
}

/**
 * A package replaces the elements that it states. An element that it lacks is removed only if its depositor had seen it:
 * in the catalogue's description, or in the package that this one supersedes.
 */
function timelineOf(entries: Entry[]): TimelineStep[] {
  const latest = new Map<string, Entry>();
  let before: Values = {};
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
    return { entry, description, changes };
  });
}

/** A package supersedes the one that it amends, and all earlier exports of its deposit. */
function supersededNames({ depositId, previousPackageId }: Entry): string[] {
  return ownNames({ depositId, packageId: previousPackageId });
}

function ownNames({ depositId, packageId }: Pick<Entry, "depositId" | "packageId">): string[] {
  return [depositId && `deposit ${depositId}`, packageId && `package ${packageId}`].filter((name) => name !== null);
}

function sameValues(a: Value[], b: Value[]): boolean {
  return a.length === b.length && a.every(({ text, uri }, i) => text === b[i].text && uri === b[i].uri);
}

function changesBetween(before: Values, after: Values): FieldChange[] {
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
  return description.name?.[0]?.text ?? entry.location.replace(/^.*[/\\]/s, "");
}

/** The packages that no later one supersedes. */
export function standingEntries({ timeline }: Building): Entry[] {
  const superseded = new Set<string>();
  const standing: Entry[] = [];
  for (const { entry } of [...timeline].reverse()) {
    if (!ownNames(entry).some((name) => superseded.has(name))) standing.push(entry);
    for (const name of supersededNames(entry)) superseded.add(name);
  }
  return standing.reverse();
}

export function standingLinks(building: Building): EntryLink[] {
  return standingEntries(building).flatMap(({ links }) => links);
}
