import type { ConceptLink, Deposit, DepositFile, Description } from "../deposit/deposit";
import { liveLinks } from "./link-terms";

/** A value of a buildm element, with the authority's URI if it has one. */
export interface Value {
  text: string;
  uri?: string;
}

/** Values by buildm element name. */
export type Values = Record<string, Value[]>;

/** What the catalogue keeps of one package. It never changes once it is stored. */
export interface Entry {
  /** Names the entry in the store: a SHA-256 that is the same whenever the same package is added. */
  key: string;
  packageId: string | null;
  /** The deposit that it was exported from, and the package that it amends. */
  depositId: string | null;
  previousPackageId: string | null;
  /** When the package was made, or else when it was added: ISO 8601 in UTC. */
  time: string;
  profile: string;
  /** Where the package lay when it was added. */
  location: string;
  submitter: string | null;
  asset: Values;
  /** The description started from the catalogue's, so an element that it lacks was removed on purpose. */
  revisesDescription: boolean;
  files: EntryFile[];
  links: EntryLink[];
  /** The SHA-256 of each preview in the store. */
  previews: string[];
}

export interface EntryFile {
  path: string;
  bytes: number | null;
  sha256: string | null;
  /** What people call the format, such as `E57`, `IFC4` or `PDF`. */
  format: string | null;
  puid: string | null;
  description: Values;
  /** What a model holds. */
  counts?: { storeys: number; spaces: number };
  /** The classification references of a model that name their concept by URI. */
  references?: { label: string; uri: string }[];
}

export type EntryLink = Omit<ConceptLink, "fileId" | "statements"> & {
  /** The file's path in the package; null for the building. */
  file: string | null;
};

/** The part of an entry that says what is in the package. */
export type EntryContent = Omit<Entry, "key" | "packageId" | "time" | "profile" | "location" | "previews">;

/** The `from` of values that were taken over from a known building. */
export const catalogueOrigin = "the catalogue";

export function contentOfDeposit(deposit: Deposit): EntryContent {
  const paths = new Map(deposit.files.map(({ id, path }) => [id, path]));
  const origins = Object.values(deposit.asset).flatMap((values) => values.map(({ origin }) => origin));
  return {
    depositId: deposit.id,
    previousPackageId: deposit.previousPackage?.id ?? null,
    submitter: deposit.submitter?.name ?? null,
    asset: valuesOf(deposit.asset),
    revisesDescription: origins.some((origin) => origin.kind === "imported" && origin.from === catalogueOrigin),
    files: deposit.files.map(entryFile),
    links: liveLinks(deposit).map(({ fileId, statements, ...link }) => ({
      ...link,
      file: paths.get(fileId ?? "") ?? null,
    })),
  };
}

/** For an element whose name comes from a package: it may be one that every object inherits, such as `constructor`. */
export function statedFor<T>(values: Record<string, T[]>, element: string): T[] {
  return Object.hasOwn(values, element) ? values[element] : [];
}

export function valuesOf(description: Description): Values {
  const values: Values = {};
  for (const [element, described] of Object.entries(description)) {
    const stated = described.filter(({ text }) => text.trim() !== "");
    if (stated.length > 0) values[element] = stated.map(({ text, uri }) => (uri ? { text, uri } : { text }));
  }
  return values;
}

function entryFile({ path, bytes, inspection, description }: DepositFile): EntryFile {
  const ifc = inspection?.ifc;
  const references = (ifc?.classificationReferences ?? []).flatMap(({ location, identification, name }) =>
    location && /^https?:\/\/\S+$/.test(location) ? [{ label: name ?? identification ?? location, uri: location }] : [],
  );
  const family = inspection?.format.family ?? "other";
  return {
    path,
    bytes,
    sha256: inspection?.sha256 ?? null,
    format: family === "other" ? formatByExtension(path) : family === "e57" ? "E57" : (ifc?.schema ?? "IFC"),
    puid: inspection?.format.puid ?? null,
    description: valuesOf(description),
    ...(ifc ? { counts: { storeys: ifc.counts.storeys, spaces: ifc.counts.spaces } } : {}),
    ...(references.length > 0 ? { references } : {}),
  };
}

export function formatByExtension(path: string): string | null {
  return /[^/]\.([a-z\d]{1,8})$/i.exec(path)?.[1].toUpperCase() ?? null;
}
