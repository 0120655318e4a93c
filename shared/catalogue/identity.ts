// Which packages are of one building. docs/catalogue.md states these rules for users.
import { distanceMetres, type Position } from "../geo";
import { nameKey } from "../i18n";
import { derivedUuid, uuidIn } from "../metadata";
import { identifiersOf, statedPosition, type CatalogueEntry, type EntryIdentifier } from "./entry";
import { addTo, connectedGroups } from "./groups";

/** Under two names, only a position on the building itself shows that it is not the one next door. */
const sameSpotMetres = 30;
/** Under one name, a position may be as rough as a click on a town's map. */
const sameDistrictMetres = 1000;
/** A band of latitude that is wider than that. */
const bandDegrees = 0.01;

/** `urn:datestone:id:` is what packages of format 1 put before a local number. */
const worldwide = /^(https?:|urn:(?!datestone:id:)|ark:|doi:|hdl:|info:|package-[\da-f]{16}$)/i;

/** A UUID is the same in either case, and with or without `urn:uuid:`. */
export function identifierKey(identifier: string): string {
  return uuidIn(identifier) ?? identifier.trim().normalize("NFC");
}

/** Names the building of a package that has no identifier of its own. A later deposit can take it over like any other. */
export function standIn({ key }: CatalogueEntry): string {
  return `package-${key.slice(0, 16)}`;
}

/** Entries of format 1 and other makers' packages do not say where an identifier came from, but may show it. */
export function sourcedIdentifiers(entry: CatalogueEntry): EntryIdentifier[] {
  if (entry.identifiers) return entry.identifiers;
  // A description that was taken over may carry the number of another package's model.
  const isOwnWork = entry.depositId !== null && !entry.revisesDescription;
  const hasModel = entry.files.some(isModel);
  return identifiersOf(entry.asset).map((text) => {
    const isGiven = worldwide.test(text) || (!hasModel && (isOwnWork || uuidIn(text) !== undefined));
    return { text, source: isGiven ? "given" : "unknown" };
  });
}

function isModel({ format }: CatalogueEntry["files"][number]): boolean {
  return format?.toUpperCase().startsWith("IFC") ?? false;
}

export function givenIdentifiers(entry: CatalogueEntry): string[] {
  return sourcedIdentifiers(entry)
    .filter(({ source }) => source === "given")
    .map(({ text }) => text);
}

/** The first UUID that a package gave the building, or else the one that its first deposit gets on its next export. */
export function uuidOfBuilding(oldestFirst: CatalogueEntry[]): string {
  const given = oldestFirst.flatMap(givenIdentifiers).map(uuidIn).find(Boolean);
  if (given) return given;
  const [{ depositId, files, key }] = oldestFirst;
  const firstFileId = depositId && uuidIn(files[0]?.description.Identifier?.[0]?.text ?? "");
  return derivedUuid(firstFileId || depositId || key);
}

/** The packages of each building. The order of the packages is kept. */
export function groupByBuilding(oldestFirst: CatalogueEntry[]): CatalogueEntry[][] {
  const amended = new Set(oldestFirst.map(({ previousPackageId }) => previousPackageId));
  const exports = new Map<string | null, CatalogueEntry[]>();
  for (const entry of oldestFirst) addTo(exports, entry.depositId, entry);
  const lookalikes = lookalikesOf(oldestFirst);

  return connectedGroups(oldestFirst, (entry) => {
    const { packageId, previousPackageId, depositId } = entry;
    const keys = [`building ${standIn(entry)}`];
    for (const other of lookalikes.get(entry) ?? []) keys.push(`building ${standIn(other)}`);
    for (const identifier of givenIdentifiers(entry)) keys.push(`building ${identifierKey(identifier)}`);
    for (const id of [packageId, previousPackageId]) {
      if (id !== null && amended.has(id)) keys.push(`package ${id}`);
    }
    // Within one deposit any number is unambiguous. Its id alone is not: a copy may have served for another building.
    if (depositId !== null && exports.get(depositId)?.length !== 1) {
      const numbers = [uuidOfBuilding([entry]), ...identifiersOf(entry.asset)];
      keys.push(...numbers.map((number) => `deposit ${depositId} ${identifierKey(number)}`));
    }
    return keys;
  });
}

interface NumberHolder {
  entry: CatalogueEntry;
  isGiven: boolean;
}

/** For each package, the earlier ones that it joins by a number whose source one of the two does not state. */
function lookalikesOf(oldestFirst: CatalogueEntry[]): Map<CatalogueEntry, CatalogueEntry[]> {
  const lookalikes = new Map<CatalogueEntry, CatalogueEntry[]>();
  const byNumber = new Map<string, NumberHolder[]>();
  const sourced = oldestFirst.map(sourcedIdentifiers);
  if (!sourced.some((identifiers) => identifiers.some(({ source }) => source === "unknown"))) return lookalikes;
  oldestFirst.forEach((entry, at) => {
    for (const { text, source } of sourced[at]) {
      if (source !== "model") addTo(byNumber, identifierKey(text), { entry, isGiven: source === "given" });
    }
  });
  for (const holders of byNumber.values()) {
    if (holders.length === 1 || holders.every(({ isGiven }) => isGiven)) continue;
    const alike = earlierAlike(holders.map(({ entry }) => traitsOf(entry)));
    holders.forEach(({ entry }, at) => {
      const earlier = alike[at] ?? (at > 0 && tookNumberOver(holders, at) ? at - 1 : undefined);
      if (earlier !== undefined) addTo(lookalikes, entry, holders[earlier].entry);
    });
  }
  return lookalikes;
}

/**
 * Who took a number over from a catalogue of format 1 chose the building that it then stood for. Later exports and
 * versions inherit the mark of a take-over, but not that choice.
 */
function tookNumberOver(holders: NumberHolder[], at: number): boolean {
  const { revisesDescription, identifiers, previousPackageId, depositId } = holders[at].entry;
  if (!revisesDescription || identifiers || previousPackageId !== null) return false;
  return holders.findIndex(({ entry }) => entry.depositId === depositId) === at;
}

interface BuildingTraits {
  names: string[];
  position: Position | null;
  modelDigests: string[];
}

function traitsOf({ asset, files }: CatalogueEntry): BuildingTraits {
  return {
    names: (asset.name ?? []).map(({ text }) => nameKey(text)).filter(Boolean),
    position: statedPosition(asset),
    modelDigests: files.filter(isModel).flatMap(({ sha256 }) => sha256 ?? []),
  };
}

/** For each, the index of an earlier one that is like it. Thousands may share a number, so not all pairs are tried. */
function earlierAlike(all: BuildingTraits[]): (number | undefined)[] {
  const filed = new Map<string, number[]>();
  return all.map((traits, at) => {
    const { names, position, modelDigests } = traits;
    const band = position && Math.floor(position.latitude / bandDegrees);
    const headings = (bands: number[]): string[] => [
      ...modelDigests.map((digest) => `model ${digest}`),
      ...(band === null ? names.map((name) => `name ${name}`) : bands.map((offset) => `band ${band + offset}`)),
    ];
    let found: number | undefined;
    for (const heading of headings([0, -1, 1])) {
      found ??= filed.get(heading)?.find((earlier) => areAlike(all[earlier], traits));
    }
    for (const heading of headings([0])) addTo(filed, heading, at);
    return found;
  });
}

function areAlike(a: BuildingTraits, b: BuildingTraits): boolean {
  if (a.modelDigests.some((digest) => b.modelDigests.includes(digest))) return true;
  const shareName = a.names.some((name) => b.names.includes(name));
  if (!a.position || !b.position) return shareName && a.position === b.position;
  return distanceMetres(a.position, b.position) <= (shareName ? sameDistrictMetres : sameSpotMetres);
}
