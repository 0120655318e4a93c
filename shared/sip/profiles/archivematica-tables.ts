import { buildingDublinCore, fileDublinCore, isIri, objectDescription, type DcValue } from "../../metadata";
import { relativePath } from "../../paths";
import { lazily } from "../../xml";
import type { PlannedDocument } from "../plan";
import { PackageRights } from "../premis/rights";
import type { Layout, PlacedRecord } from "../records";
import type { Sip } from "../sip";

// The tables that Archivematica reads from the metadata folder of a transfer or a bag.

function table(path: string, rows: () => Iterable<string[]>): PlannedDocument {
  return { path, content: () => lazily(rows(), csvLine) };
}

export function metadataTable(sip: Sip, layout: Layout): PlannedDocument {
  return table("metadata/metadata.csv", () => descriptiveRows(sip, layout));
}

/** There is none unless the deposit says something about rights. */
export function rightsTables(sip: Sip, layout: Layout, folder: string): PlannedDocument[] {
  const rights = new PackageRights(sip);
  if (rights.ofBuilding.length === 0 && !sip.files.some((file) => rights.of(file))) return [];
  return [table(`${folder}/rights.csv`, () => rightsRows(sip, layout, rights))];
}

export function sourceMetadataTable(records: PlacedRecord[], layout: Layout): PlannedDocument {
  const rows = records
    .filter(({ kind, schema }) => kind === "technical" || schema === "buildm")
    .map(({ file, path, schema }) => [
      file ? layout.original(file) : "objects",
      relativePath("metadata", path),
      schema,
    ]);
  return table("metadata/source-metadata.csv", () => [["filename", "metadata", "type"], ...rows]);
}

/**
 * Archivematica knows rights of files only, so each file repeats those of the building. It skips a file's second row
 * of one basis, so all that is no licence shares a row.
 */
function* rightsRows({ files }: Sip, layout: Layout, rights: PackageRights): Generator<string[]> {
  yield ["file", "basis", "terms", "note", "doc_id_type", "doc_id_value"];
  const ofBuilding = rights.ofBuilding.map(({ terms }) => `Rights in the building: ${terms}`);
  for (const file of files) {
    const [path, own] = [layout.original(file), rights.of(file)];
    const address = own && isIri(own.terms) ? ["URI", own.terms] : ["", ""];
    if (own?.basis === "license") yield [path, "license", own.terms, "", ...address];
    if (own?.basis === "other") yield [path, "other", "", [own.terms, ...ofBuilding].join("\n"), ...address];
    else if (ofBuilding.length > 0) yield [path, "other", "", ofBuilding.join("\n"), "", ""];
  }
}

/** RFC 4180. A program reads this, not a spreadsheet, so no cell is changed to keep it from looking like a formula. */
function csvLine(cells: string[]): string {
  return `${cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(",")}\r\n`;
}

/** The building is the row `objects`. An element with several values has as many columns. */
function* descriptiveRows({ deposit, files }: Sip, layout: Layout): Generator<string[]> {
  const describe = objectDescription(deposit);
  const described: [string, DcValue[]][] = [
    ["objects", buildingDublinCore(deposit)],
    ...files.map((file): [string, DcValue[]] => [layout.original(file), fileDublinCore(describe(file))]),
  ];
  const textsOf = (values: DcValue[], element: string): string[] =>
    values.flatMap((value) => (value.element === element ? value.text : []));
  const widths = new Map<string, number>();
  for (const [, values] of described) {
    for (const element of new Set(values.map((value) => value.element))) {
      widths.set(element, Math.max(widths.get(element) ?? 0, textsOf(values, element).length));
    }
  }
  const cells = (texts: (element: string) => string[]): string[] =>
    [...widths].flatMap(([element, width]) => [...texts(element), ...Array<string>(width).fill("")].slice(0, width));
  yield ["filename", ...[...widths].flatMap(([element, width]) => Array<string>(width).fill(`dc.${element}`))];
  for (const [path, values] of described) yield [path, ...cells((element) => textsOf(values, element))];
}
