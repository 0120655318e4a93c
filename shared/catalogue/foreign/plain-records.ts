// What packages of other makers say of themselves outside buildm: Dublin Core, METS, bag-info.txt and metadata.csv.
import Papa from "papaparse";
import { decodeText } from "../../describe";
import { namespaces } from "../../metadata";
import { parseSmallRecord, type SmallElement } from "../../xml";

/** Pairs of a Dublin Core element, or of `package`, `label`, `created` or `submitter` for the package itself, and a text. */
export type PlainRecord = [term: string, text: string][];

/** The first Dublin Core record in a document and, if it is a METS, what its root and header say. */
export function xmlRecord(bytes: Uint8Array, path: string): PlainRecord {
  const root = parseSmallRecord(bytes, path);
  const record = dublinCoreIn(root);
  if (root.name !== "mets") return record;
  const header = root.children.find(({ name }) => name === "metsHdr");
  const { OBJID = "", LABEL = "" } = root.attributes;
  const hasTitle = record.some(([term]) => term === "title");
  return [
    ...record,
    ["package", OBJID],
    ["label", hasTitle ? "" : LABEL],
    ["created", header?.attributes.CREATEDATE ?? ""],
  ];
}

function dublinCoreIn(parent: SmallElement): PlainRecord {
  // RODA's simpledc has the elements of Dublin Core in no namespace, or within a METS in the one that it inherits.
  const isSimple = parent.name === "simpledc";
  const own = parent.children.filter(
    ({ namespace }) => isSimple || namespace === namespaces.dc || namespace === namespaces.dcterms,
  );
  const leaves = own.filter(({ children }) => children.length === 0);
  // A date of creation in Dublin Core is that of the content, not of the package.
  if (leaves.length > 0) return leaves.filter(({ name }) => name !== "created").map(({ name, text }) => [name, text]);
  for (const child of parent.children) {
    const record = dublinCoreIn(child);
    if (record.length > 0) return record;
  }
  return [];
}

const bagLabels = new Map([
  ["title", "title"],
  ["dc-title", "title"],
  ["external-description", "description"],
  ["internal-sender-description", "description"],
  ["external-identifier", "package"],
  ["source-organization", "submitter"],
  ["bagging-date", "created"],
  ["packing-date", "created"],
]);

export function bagInfoRecord(bytes: Uint8Array, path: string): PlainRecord {
  const lines = decodeText(bytes, path)
    .text.replace(/\r\n?/g, "\n")
    .replace(/\n[ \t]+/g, " ")
    .split("\n");
  return lines.flatMap((line): PlainRecord => {
    const colon = line.indexOf(":");
    const term = bagLabels.get(line.slice(0, colon).trim().toLowerCase());
    return term ? [[term, line.slice(colon + 1)]] : [];
  });
}

/** Archivematica's row for the whole transfer, or its only row. The other rows describe single files. */
export function csvRecord(bytes: Uint8Array, path: string): PlainRecord {
  const [header = [], ...rows] = Papa.parse<string[]>(decodeText(bytes, path).text, { skipEmptyLines: "greedy" }).data;
  const row = rows.length === 1 ? rows[0] : (rows.find(([name]) => /^objects\/?$/.test(name.trim())) ?? []);
  return row.flatMap((text, column): PlainRecord => {
    const term = /^dc(?:terms)?\.(\w+)$/i.exec(header[column]?.trim() ?? "")?.[1].toLowerCase();
    return term && term !== "created" ? [[term, text]] : [];
  });
}
