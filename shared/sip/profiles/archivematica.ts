import { objectDescription } from "../../metadata/buildm/record";
import { buildingDublinCore, fileDublinCore, type DcValue } from "../../metadata/crosswalks/dublin-core";
import { archivematicaMetsPath } from "../layout";
import { lazily } from "../lazily";
import { packageMets } from "../package-mets";
import { relativePath } from "../paths";
import type { PackagePlan, PlannedDocument } from "../plan";
import { PremisWriter } from "../premis/premis";
import { inMetadataFolder, placedRecords, plannedCopies, type Layout, type PlacedRecord } from "../records";
import type { Sip } from "../sip";
import { withDocumentList } from "./document-list";

const layout: Layout = {
  original: ({ packedPath }) => `objects/${packedPath}`,
  record: (record) =>
    record.kind === "report" ? `metadata/submissionDocumentation/${record.name}` : inMetadataFolder(record),
};

export function planArchivematica(sip: Sip): PackagePlan {
  const records = placedRecords(
    sip,
    layout,
    new PremisWriter(sip, { pathOf: layout.original, forArchivematica: true }),
  );
  const documents: PlannedDocument[] = [
    ...records,
    packageMets(sip, layout, records, archivematicaMetsPath),
    { path: "metadata/metadata.csv", content: () => lazily(descriptiveRows(sip), csvLine) },
    { path: "metadata/source-metadata.csv", content: () => sourceMetadataRows(records).map(csvLine) },
    {
      path: "metadata/checksum.sha256",
      content: () => lazily(sip.files, ({ inspection, packedPath }) => `${inspection.sha256}  ${packedPath}\n`),
    },
  ];
  return {
    furtherAlgorithms: [],
    copies: plannedCopies(sip, layout),
    documents: withDocumentList(documents),
    // Archivematica strips a top folder only from bags. Below one, it would take the metadata for objects.
    withoutTopFolder: true,
  };
}

/** RFC 4180. A program reads this, not a spreadsheet, so no cell is changed to keep it from looking like a formula. */
function csvLine(cells: string[]): string {
  return `${cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(",")}\r\n`;
}

/** The building is the row `objects`. An element with several values has as many columns. */
function* descriptiveRows({ deposit, files }: Sip): Generator<string[]> {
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

function sourceMetadataRows(records: PlacedRecord[]): string[][] {
  const rows = records
    .filter(({ kind, schema }) => kind === "technical" || schema === "buildm")
    .map(({ file, path, schema }) => [
      file ? layout.original(file) : "objects",
      relativePath("metadata", path),
      schema,
    ]);
  return [["filename", "metadata", "type"], ...rows];
}
