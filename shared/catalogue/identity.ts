// Which packages are of one building. docs/catalogue.md states these rules for users.
import { distanceMetres, type Position } from "../geo/position";
import { nameKey } from "../i18n/fold";
import { derivedUuid, uuidIn } from "../metadata/building-identifiers";
import { identifiersOf, statedPosition, type CatalogueEntry, type EntryIdentifier } from "./entry";
import { addTo, connectedGroups } from "./groups";

/** Under two names, only a position on the building itself shows that it is not the one next door. */
const sameSpotMetres = 30;
/** Under one name, a position may be as rough as a click on a town's map. */
const sameDistrictMetres = 1000;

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
  return sourcedIdentifiers(entry).flatMap(({ text, source }) => (source === "given" ? [text] : []));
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
    const names = [entry, ...(lookalikes.get(entry) ?? [])].map(standIn);
    const keys = [...names, ...givenIdentifiers(entry)].map((name) => `building ${identifierKey(name)}`);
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
  const byNumber = new Map<string, NumberHolder[]>();
  for (const entry of oldestFirst) {
    for (const { text, source } of sourcedIdentifiers(entry)) {
      if (source !== "model") addTo(byNumber, identifierKey(text), { entry, isGiven: source === "given" });
    }
  }
  const lookalikes = new Map<CatalogueEntry, CatalogueEntry[]>();
  for (const holders of byNumber.values()) {
    if (holders.length === 1 || holders.every(({ isGiven }) => isGiven)) continue;
    const traits = holders.map(({ entry }) => traitsOf(entry));
    for (let later = 1; later < holders.length; later++) {
      const { entry } = holders[later];
      let earlier = later - 1;
      while (earlier >= 0 && !areAlike(traits[earlier], traits[later])) earlier--;
      if (earlier < 0 && tookNumberOver(holders, later)) earlier = later - 1;
      if (earlier >= 0) addTo(lookalikes, entry, holders[earlier].entry);
    }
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

function areAlike(a: BuildingTraits, b: BuildingTraits): boolean {
  if (a.modelDigests.some((digest) => b.modelDigests.includes(digest))) return true;
  const shareName = a.names.some((name) => b.names.includes(name));
  if (!a.position || !b.position) return shareName && a.position === b.position;
  return distanceMetres(a.position, b.position) <= (shareName ? sameDistrictMetres : sameSpotMetres);
}
