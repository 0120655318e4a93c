import { technicalSchemaOf, technicalSchemas, type TechnicalRecord } from "../formats";
import {
  buildmTurtle,
  buildmXmlDocument,
  buildmXsd,
  enrichedTurtle,
  packedCrosswalks,
  technicalRecordOf,
  writeCrosswalk,
} from "../metadata";
import { xmlDocument, xmlPieces } from "../xml";
import type { SipFile } from "./entities";
import { documentListPath } from "./layout";
import type { MetsRecord } from "./mets";
import type { DocumentContent, FixityOf, PlannedCopy, PlannedDocument } from "./plan";
import type { PremisWriter } from "./premis/premis";
import { packageRecordText } from "./record/record";
import { reportHtml } from "./report/report";
import type { Sip } from "./sip";

type RecordKind = "descriptive" | "preservation" | "technical" | "deposit" | "schema" | "cover" | "preview" | "report";

/** A document that every profile carries, before a profile has given it a place. */
export interface SipRecord {
  kind: RecordKind;
  /** Within the folder of its kind. */
  name: string;
  schema: string;
  /** The original that it is about, if it is about one. */
  file?: SipFile;
  content(fixityOf: FixityOf): DocumentContent;
}

export type PlacedRecord = SipRecord & MetsRecord & PlannedDocument;

/** Where a profile puts things, as paths from the package's root. */
export interface Layout {
  original(file: SipFile): string;
  record(record: SipRecord): string;
}

const mimeTypes: Record<string, string> = {
  xml: "application/xml",
  xsd: "application/xml",
  ttl: "text/turtle",
  json: "application/json",
  html: "text/html",
  png: "image/png",
};

export function plannedCopies({ files }: Sip, layout: Layout): PlannedCopy[] {
  return files.map((file) => {
    const { source, modified, inspection } = file;
    return { path: layout.original(file), source, modified, bytes: inspection.bytes, sha256: inspection.sha256 };
  });
}

export function placeRecord(sip: Sip, record: SipRecord, path: string, id: string): PlacedRecord {
  return { ...record, path, id, created: sip.created, mimeType: mimeTypes[path.slice(path.lastIndexOf(".") + 1)] };
}

export function placedRecords(sip: Sip, layout: Layout, premis: PremisWriter): PlacedRecord[] {
  const { previews, undrawn, cover, surroundings } = sip;
  const pictures = pictureRecords(sip);
  const reported = { created: sip.created, packageId: sip.id, previews, undrawn, cover, surroundings };
  const records: SipRecord[] = [
    ...descriptiveRecords(sip),
    {
      kind: "preservation",
      name: "premis.xml",
      schema: "PREMIS",
      content: (fixityOf) => xmlPieces(premis.whole(fixityOf)),
    },
    ...technicalRecords(sip),
    depositRecord(sip, layout, pictures.map(layout.record)),
    { kind: "schema", name: "buildm.xsd", schema: "XSD", content: buildmXsd },
    ...[...technicalSchemas].map(([name, content]): SipRecord => ({
      kind: "schema",
      name: `${name}.xsd`,
      schema: "XSD",
      content,
    })),
    ...pictures,
    {
      kind: "report",
      name: "report.html",
      schema: "HTML",
      content: () => reportHtml(sip.deposit, reported),
    },
  ];
  return records.map((record, index) => placeRecord(sip, record, layout.record(record), `${record.kind}-${index + 1}`));
}

function descriptiveRecords({ deposit }: Sip): SipRecord[] {
  const record = (name: string, schema: string, content: () => string): SipRecord => {
    return { kind: "descriptive", name, schema, content };
  };
  const enriched = enrichedTurtle(deposit);
  return [
    record("buildm.xml", "buildm", () => buildmXmlDocument(deposit)),
    record("buildm.ttl", "buildm-rdf", () => buildmTurtle(deposit)),
    ...packedCrosswalks(deposit).map((crosswalk) =>
      record(crosswalk.fileName, crosswalk.id === "dc" ? "DC" : crosswalk.id, () => writeCrosswalk(crosswalk, deposit)),
    ),
    ...(enriched ? [record("enriched.ttl", "enriched-rdf", () => enriched)] : []),
  ];
}

function technicalRecords({ files }: Sip): SipRecord[] {
  return files.flatMap((file): SipRecord | [] => {
    const schema = technicalSchemaOf(file.inspection);
    if (!schema) return [];
    // Built again when its turn comes, so that the records of many files are not all in memory.
    const content = (): string => xmlDocument((technicalRecordOf(file) as TechnicalRecord).xml);
    return { kind: "technical", name: `${file.packedPath}.${schema}.xml`, schema, file, content };
  });
}

/** The cover comes first, because the catalogue and the package's page show the first picture. */
function pictureRecords({ files, previews, cover }: Sip): SipRecord[] {
  const ofFiles = files.flatMap((file): SipRecord | [] => {
    const png = previews.get(file.id);
    return png ? { kind: "preview", name: `${file.packedPath}.png`, schema: "PNG", file, content: () => png } : [];
  });
  return cover ? [{ kind: "cover", name: "cover.png", schema: "PNG", content: () => cover.png }, ...ofFiles] : ofFiles;
}

function depositRecord(sip: Sip, layout: Layout, previews: string[]): SipRecord {
  const { id, version, created, deposit } = sip;
  const content = (): DocumentContent => {
    const files = deposit.files.map((file, index) => ({ ...file, source: layout.original(sip.files[index]) }));
    return packageRecordText({ package: { id, version, created, previews }, deposit: { ...deposit, files } });
  };
  return { kind: "deposit", name: "datestone.json", schema: "datestone", content };
}

export function ofKind(records: PlacedRecord[], ...kinds: RecordKind[]): PlacedRecord[] {
  return records.filter(({ kind }) => kinds.includes(kind));
}

/** The usual folders, below one that holds all metadata. */
export function inMetadataFolder({ kind, name }: SipRecord): string {
  const folders: Partial<Record<RecordKind, string>> = {
    technical: "technical/",
    schema: "schemas/",
    preview: "previews/",
  };
  return `metadata/${folders[kind] ?? ""}${name}`;
}

/** The documents, and after them a list of their digests, for a format that itself only guards the originals. */
export function withDocumentList(documents: PlannedDocument[]): PlannedDocument[] {
  const list: PlannedDocument = {
    path: documentListPath,
    content: (fixityOf) => documents.map(({ path }) => `${fixityOf(path).digests.sha256}  ${path}\n`),
  };
  return [...documents, list];
}
