import Papa from "papaparse";
import { algorithmNamed } from "../digests";
import { archivematicaMetsPath } from "../layout";
import { folderOf, resolveInside } from "../paths";
import type { Audit } from "./audit";
import { checksumLines, readList } from "./lists";
import { auditMets } from "./mets";

export const checksumFileName = /^metadata\/checksum\.(md5|sha1|sha256|sha512)$/;

/** Checks a transfer as Archivematica will, but says which line is at fault and why. */
export async function auditArchivematica(audit: Audit): Promise<void> {
  // Without an objects folder, Archivematica takes everything but its own folders as the objects.
  const base = audit.files.folders.has("objects") ? "objects" : "";
  const objects = [...audit.files.sizes.keys()].filter((path) =>
    base ? path.startsWith("objects/") : !/^(metadata\/|logs\/|processingMCP\.xml$)/.test(path),
  );
  if (objects.length === 0) audit.add("package-structure", "objects", "The transfer holds no objects.");
  // Checksum files are optional, and an object that none of them names is to be reported as unchecked.
  for (const path of objects) audit.claim(path, { by: "the transfer" });
  for (const path of audit.filesUnder("metadata")) {
    const algorithm = algorithmNamed(checksumFileName.exec(path)?.[1] ?? "");
    const text = algorithm ? await readList(audit, path, { markForbidden: true }) : undefined;
    if (!algorithm || text === undefined) continue;
    if (/(^|\n)\s*\n/.test(text)) {
      audit.add("package-list-malformed", path, `${path} has an empty line, which Archivematica counts as a file.`);
    }
    const listed = new Set<string>();
    for (const { digest, padding, path: name } of checksumLines(audit, path, text)) {
      const written = padding && audit.find(resolveInside(base, padding + name) ?? "") ? padding + name : name;
      const file = followChecksumPath(audit, path, base, written);
      if (!file) continue;
      if (listed.has(file)) audit.add("package-list-malformed", path, `${path} lists ${written} twice.`);
      listed.add(file);
      audit.claimDigest(file, path, algorithm, digest);
    }
    audit.requireListed(objects, listed, path);
  }
  await checkTable(audit, "metadata/metadata.csv", ["filename"], base);
  await checkTable(audit, "metadata/rights.csv", ["file", "basis"], base);
  await checkTable(audit, "metadata/source-metadata.csv", ["filename", "metadata", "type"], base);
  if (audit.files.sizes.has(archivematicaMetsPath)) {
    await auditMets(audit, archivematicaMetsPath, { base: folderOf(archivematicaMetsPath) });
  }
}

function followChecksumPath(audit: Audit, by: string, base: string, written: string): string | undefined {
  const prefixed = written.startsWith("objects/") && !audit.find(`${base}/${written}`) && audit.find(written);
  if (!prefixed) return audit.follow({ by, base, spellings: [written] });
  audit.add("package-list-malformed", by, `Paths in ${by} start inside the objects folder: leave out "objects/".`);
  return prefixed;
}

async function checkTable(audit: Audit, by: string, firstColumns: string[], objectsFolder: string): Promise<void> {
  const namesRecords = firstColumns[1] === "metadata";
  const text = audit.files.sizes.has(by) ? await readList(audit, by, { markForbidden: namesRecords }) : undefined;
  if (text === undefined) return;
  const fault = (message: string): void => audit.add("package-list-malformed", by, message);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "," });
  const [header = [], ...rows] = data;
  const columns = header.map((name) => name.trim().replace(/^parts$/, "filename"));
  if (firstColumns.some((name, index) => columns[index] !== name)) {
    const separated = /[;\t]/.test(columns[0] ?? "") ? " Its columns must be separated by commas." : "";
    return fault(`The first row of ${by} must begin with ${firstColumns.join(",")}.${separated}`);
  }
  if (errors.length > 0) return fault(`Row ${(errors[0].row ?? 0) + 1} of ${by} has a stray or unclosed quote.`);

  rows.forEach((row, index) => {
    if (row.every((cell) => cell.trim() === "")) return;
    const place = `Row ${index + 2} of ${by}`;
    if (row.length > header.length) fault(`${place} has more cells than there are columns. Quote values with commas.`);
    const path = resolveInside("", row[0]);
    if (path !== null && !/^objects(\/|$)/.test(path)) {
      return fault(`${place} names "${row[0]}", which does not begin with "objects".`);
    }
    const target = path === null || objectsFolder ? (path ?? row[0]) : path.slice("objects/".length);
    if (target !== "" && !audit.files.folders.has(target)) audit.follow({ by, base: "", spellings: [target] });
    if (namesRecords && row[1]) audit.follow({ by, base: "metadata", spellings: [row[1]] });
  });
}
