// The jobs of Archivematica's transfer workflow, in its order. Comments name the scripts of its MCPClient.
import Papa from "papaparse";
import { importPremis } from "./archivematica-premis";
import { validateBag } from "./bagit-python";
import { belowTopFolder, hasDigest, within, type Delivery, type Files } from "./delivery";
import { fails, loses, type IngestProblem } from "./problem";
import { licencesLostInEdm, rightsNotArriving } from "./rights";
import { readXml } from "./xml";

/** A standard or zipped transfer. extract_zipped_transfer leaves a top folder where it is. */
export function ingestTransfer(delivery: Delivery): IngestProblem[] {
  const deleted = [...delivery.files.keys()].filter(isDeleted);
  // restructure_for_compliance
  const place = (name: string): string => (/^(objects|metadata|logs)\//.test(name) ? name : `objects/${name}`);
  const files: Files = new Map(
    [...delivery.files].flatMap(([name, bytes]) => (isDeleted(name) ? [] : [[place(name), bytes]])),
  );
  const metadata = within(files, "metadata");
  if (metadata.size === 0) return [loses("metadata-ignored", "metadata")];
  const objects = [...files.keys()].filter((name) => name.startsWith("objects/"));
  return [
    ...deleted.map((name) => loses("file-deleted", name)),
    ...verifyChecksums(metadata, within(files, "objects")),
    ...importMetadata(files, metadata, objects),
  ];
}

/** verify_and_restructure_transfer_bag. Files are known by their paths in the bag, and hidden ones stay. */
export function ingestBag(delivery: Delivery): IngestProblem[] {
  const files = belowTopFolder(delivery);
  const payload = [...files.keys()].filter((name) => name.startsWith("data/"));
  return [...validateBag(files), ...importMetadata(files, within(files, "data/metadata"), payload)];
}

/** remove_hidden_files_and_directories, and remove_unneeded_files with its default list. */
function isDeleted(name: string): boolean {
  return /(^|\/)\.|~$|(^|\/)(Icon\r?|Thumbs\.db)$/.test(name);
}

/** verify_checksum: each line must hold, and there must be as many lines as objects. */
function verifyChecksums(metadata: Files, objects: Files): IngestProblem[] {
  return ["md5", "sha1", "sha256", "sha512"].flatMap((algorithm) => {
    const list = metadata.get(`checksum.${algorithm}`);
    if (!list) return [];
    const lines = String(list).replace(/\n$/, "").split("\n");
    if (lines.length !== objects.size) return fails("checksum-count", `${lines.length} lines, ${objects.size} files`);
    return lines.flatMap((line) => {
      const [, digest = "", name = line] = /^(\w+) [ *](.*)$/s.exec(line) ?? [];
      return hasDigest(objects.get(name), algorithm, digest) ? [] : fails("checksum", name);
    });
  });
}

function importMetadata(files: Files, metadata: Files, delivered: string[]): IngestProblem[] {
  // assign_file_uuids passes over a processing configuration, wherever it lies.
  const known = new Set(delivered.filter((name) => !name.endsWith("/processingMCP.xml")));
  // check_for_access_directory and its like take these for copies of other files.
  const copies = delivered.filter((name) => /^(data\/)?objects\/(access|service|manualNormalization)\//.test(name));
  const rights = rowsOf(metadata, "rights.csv");
  const { problems, imported } = importRights(rights, known);
  return [
    ...copies.map((name) => loses("taken-for-a-copy", name)),
    ...importPremis(metadata.get("premis.xml"), known),
    ...problems,
    ...rightsNotArriving(files, imported),
    ...rowsOf(metadata, "metadata.csv").flatMap(({ filename }) =>
      filename === "objects" || known.has(filename.trim()) ? [] : loses("description-unmatched", filename),
    ),
    ...rowsOf(metadata, "source-metadata.csv").flatMap((row) => importSourceMetadata(row, metadata, known)),
    ...licencesLostInEdm(files),
  ];
}

type Row = Record<string, string>;

function rowsOf(metadata: Files, name: string): Row[] {
  const [header = [], ...rows] = Papa.parse<string[]>(String(metadata.get(name) ?? ""), {
    delimiter: ",",
    skipEmptyLines: true,
  }).data;
  return rows.map((row) => Object.fromEntries(header.map((column, at) => [column, row[at] ?? ""])));
}

const rightsColumn =
  /^(file|basis|status|(determination|start|end)_date|jurisdiction|terms|citation|note|grant_(act|restriction|start_date|end_date|note)|doc_id_(type|value|role))$/;

/** rights_from_csv. It stores `terms` for a licence only, and skips a file's second row of one basis and act. */
function importRights(rows: Row[], known: Set<string>): { problems: IngestProblem[]; imported: string[] } {
  const problems: IngestProblem[] = [];
  const imported = new Set<string>();
  const seen = new Set<string>();
  for (const row of rows) {
    const [file, basis] = [row.file?.trim(), row.basis?.trim().toLowerCase()];
    const key = JSON.stringify([file, basis, row.grant_act]);
    const isSound =
      Object.keys(row).every((column) => rightsColumn.test(column)) &&
      /^(copyright|statute|license|donor|policy|other)$/.test(basis);
    if (!isSound || !known.has(file)) problems.push(fails("rights-row-refused", file));
    else if (seen.has(key)) problems.push(loses("rights-row-skipped", file));
    else imported.add(`${basis === "license" ? row.terms : ""}\n${row.note}`);
    seen.add(key);
  }
  return { problems, imported: [...imported] };
}

/** archivematicaCreateMETSMetadataXML matches rows to paths after change_names has replaced all other characters. */
function importSourceMetadata(row: Row, metadata: Files, known: Set<string>): IngestProblem[] {
  const { filename } = row;
  const matches = filename === "objects" || (known.has(filename) && /^[\w.()/-]+$/.test(filename));
  if (!matches) return [loses("technical-record-skipped", filename)];
  return readXml(metadata.get(row.metadata)) ? [] : [fails("technical-record-unreadable", row.metadata)];
}
