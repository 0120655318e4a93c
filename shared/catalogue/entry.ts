import {
  nextVersion,
  type ConceptLink,
  type Deposit,
  type DepositFile,
  type DescribedValue,
  type Description,
  type FileChange,
  type RecordedFileChange,
} from "../deposit";
import { candidatesOf } from "../describe";
import { familyNamed, formats, modelOf, viewOf } from "../formats";
import { isOnEarth, type Position } from "../geo";
import { isGiven, liveLinks } from "../metadata";

/** A value of a buildm element, with the authority's URI if it has one. */
export interface CatalogueValue {
  text: string;
  /** How a date that is a wording was read. */
  edtf?: string;
  uri?: string;
}

/** Values by buildm element name. */
export type CatalogueValues = Record<string, CatalogueValue[]>;

/** What the catalogue keeps of one package. It never changes once it is stored. */
export interface CatalogueEntry {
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
  asset: CatalogueValues;
  /** The description started from the catalogue's, so an element that it lacks was removed on purpose. */
  revisesDescription: boolean;
  files: EntryFile[];
  links: EntryLink[];
  /** The SHA-256 of each preview in the store. */
  previews: string[];
  /** Entries of format 1, and those of other makers' packages, lack this and the following. */
  identifiers?: EntryIdentifier[];
  /** The package's version, from 1. */
  version?: number;
  /** Of this version and all before it. */
  fileChanges?: EntryFileChange[];
}

export interface EntryIdentifier {
  text: string;
  /** given: by a person or by Datestone. model: read from a model. unknown: either. */
  source: "given" | "model" | "unknown";
}

export interface EntryFileChange extends FileChange {
  id: string;
  version: number;
  /** The name of who made the change. */
  agent: string;
  reason: string;
}

export interface EntryFile {
  path: string;
  bytes: number | null;
  sha256: string | null;
  /** What people call the format, such as `E57`, `IFC4` or `PDF`. */
  format: string | null;
  puid: string | null;
  description: CatalogueValues;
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
export type EntryContent = Omit<CatalogueEntry, "key" | "packageId" | "time" | "profile" | "location" | "previews">;

/** The `from` of values that were taken over from a known building. */
export const catalogueOrigin = "the catalogue";

export function contentOfDeposit(deposit: Deposit): EntryContent {
  const paths = new Map(deposit.files.map(({ id, path }) => [id, path]));
  const origins = Object.values(deposit.asset).flatMap((values) => values.map(({ origin }) => origin));
  return {
    depositId: deposit.id,
    previousPackageId: deposit.previousPackage?.id ?? null,
    submitter: deposit.submitter?.name ?? null,
    asset: catalogueValues(deposit.asset),
    revisesDescription: origins.some((origin) => origin.kind === "imported" && origin.from === catalogueOrigin),
    files: deposit.files.map(entryFile),
    links: liveLinks(deposit).map(({ fileId, statements, ...link }) => ({
      ...link,
      file: paths.get(fileId ?? "") ?? null,
    })),
    identifiers: (deposit.asset.Identifier ?? [])
      .map((value) => ({ text: value.text.trim(), source: identifierSource(value, deposit.files) }))
      .filter(({ text }) => text !== ""),
    version: nextVersion(deposit),
    fileChanges: deposit.fileChanges.map(entryFileChange),
  };
}

function identifierSource(value: DescribedValue, files: DepositFile[]): EntryIdentifier["source"] {
  if (value.origin.kind === "extracted") return "model";
  if (!isGiven(value)) return "unknown";
  if (value.origin.kind !== "imported") return "given";
  // A sheet or a record that Datestone filled carries a model's number along, without saying so.
  const said = files.flatMap(candidatesOf).filter(({ element }) => element.key === "asset.Identifier");
  return said.some((candidate) => candidate.value.text === value.text) ? "unknown" : "given";
}

function entryFileChange(change: RecordedFileChange): EntryFileChange {
  const { id, kind, path, previousSha256, sha256, version, agent, reason } = change;
  return { id, kind, path, previousSha256, sha256, version, agent: agent.name, reason };
}

export function identifiersOf(values: CatalogueValues): string[] {
  return (values.Identifier ?? []).map(({ text }) => text.trim()).filter(Boolean);
}

/** The last name of a path, as either Windows or any other system writes it. */
export function lastName(path: string): string {
  return path.replace(/^.*[/\\]/s, "");
}

export function statedTexts(values: CatalogueValues, ...elements: string[]): string[] {
  const texts: string[] = [];
  for (const element of elements) for (const { text } of values[element] ?? []) texts.push(text);
  return texts;
}

export function statedNumber(values: CatalogueValues, element: string): number | null {
  const number = Number(values[element]?.[0]?.text.trim() || NaN);
  return Number.isFinite(number) ? number : null;
}

export function statedPosition(values: CatalogueValues): Position | null {
  const [latitude, longitude] = [statedNumber(values, "latitude"), statedNumber(values, "longitude")];
  return latitude !== null && longitude !== null && isOnEarth({ latitude, longitude }) ? { latitude, longitude } : null;
}

/** For an element whose name comes from a package: it may be one that every object inherits, such as `constructor`. */
export function statedFor<T>(values: Record<string, T[]>, element: string): T[] {
  return Object.hasOwn(values, element) ? values[element] : [];
}

export function catalogueValues(description: Description): CatalogueValues {
  const values: CatalogueValues = {};
  for (const [element, described] of Object.entries(description)) {
    const stated = described.filter(({ text }) => text.trim() !== "");
    if (stated.length > 0)
      values[element] = stated.map(({ text, edtf, uri }) => ({
        text,
        ...(edtf ? { edtf } : {}),
        ...(uri ? { uri } : {}),
      }));
  }
  return values;
}

function entryFile({ path, bytes, inspection, description }: DepositFile): EntryFile {
  const model = modelOf(inspection);
  const references = (model?.classificationReferences ?? []).flatMap(({ location, identification, name }) =>
    location && /^https?:\/\/\S+$/.test(location) ? [{ label: name ?? identification ?? location, uri: location }] : [],
  );
  const family = familyNamed(inspection?.format.family ?? "");
  return {
    path,
    bytes,
    sha256: inspection?.sha256 ?? null,
    format: family ? (viewOf(inspection)?.edition ?? formats[family.summary].label) : formatByExtension(path),
    puid: inspection?.format.puid ?? null,
    description: catalogueValues(description),
    ...(model ? { counts: model.counts } : {}),
    ...(references.length > 0 ? { references } : {}),
  };
}

export function formatByExtension(path: string): string | null {
  return /[^/]\.([a-z\d]{1,8})$/i.exec(path)?.[1].toUpperCase() ?? null;
}
