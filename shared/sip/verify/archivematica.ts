import Papa from "papaparse";
import { phrase, type Message } from "../../i18n";
import { baseName, folderOf, isSystemFile, resolveInside } from "../../paths";
import { algorithmNamed } from "../digests";
import { archivematicaMetsPath } from "../layout";
import type { Audit } from "./audit";
import { auditDocumentList } from "./document-list";
import { checksumLines, readList } from "./lists";
import { auditMets } from "./mets";

export const checksumFileName = /^metadata\/checksum\.(md5|sha1|sha256|sha512)$/;

/** What Archivematica's steps "Remove hidden files and directories" and "Remove unneeded files" take by default. */
function isDeletedOnIngest(path: string): boolean {
  return /(^|\/)\.|~$|(^|\/)(Thumbs\.db|Icon)$/.test(path);
}

/** Checks a transfer as Archivematica will, but says which line is at fault and why. Returns the objects. */
export async function auditArchivematica(audit: Audit): Promise<string[]> {
  const { sizes, folders, topFolder } = audit.files;
  if (topFolder) {
    const wording = phrase(
      "The transfer lies in the folder {folder} of the archive. Archivematica will take all its files for objects, and ignore its checksums and metadata.",
      { folder: topFolder },
    );
    audit.add("package-top-folder", topFolder, wording);
  }
  // Without an objects folder, Archivematica takes everything but its own folders as the objects.
  const base = folders.has("objects") ? "objects" : "";
  const kept = [...sizes.keys()].filter((path) => !isDeletedOnIngest(path));
  const objects = kept.filter((path) =>
    base ? path.startsWith("objects/") : !/^(metadata\/|logs\/|processingMCP\.xml$)/.test(path),
  );
  if (objects.length === 0) audit.add("package-structure", "objects", phrase("The transfer holds no objects."));
  // Checksum files are optional, and an object that none of them names is to be reported as unchecked.
  for (const path of objects) audit.claim(path, { by: "objects" });

  const listed = await auditChecksumFiles(audit, base, objects);
  for (const path of sizes.keys()) {
    if (!isDeletedOnIngest(path) || listed.has(path)) continue;
    const code = isSystemFile(baseName(path)) ? "package-system-file-dropped" : "package-file-dropped";
    audit.add(code, path, phrase("Archivematica will delete {path} because of its name.", { path }));
  }
  await checkTable(audit, "metadata/metadata.csv", ["filename"], base);
  await checkTable(audit, "metadata/rights.csv", ["file", "basis"], base);
  await checkTable(audit, "metadata/source-metadata.csv", ["filename", "metadata", "type"], base);
  if (sizes.has(archivematicaMetsPath)) {
    await auditMets(audit, archivematicaMetsPath, { base: folderOf(archivematicaMetsPath), isOurs: true });
  }
  const documents = kept.filter((path) => !path.startsWith("objects/"));
  await auditDocumentList(audit, "archivematica", documents);
  audit.notChecked.push(
    phrase("The import of PREMIS, the renaming of files, and the settings of the archive's Archivematica."),
  );
  return objects;
}

/** Returns the files that any of them lists. */
async function auditChecksumFiles(audit: Audit, base: string, objects: string[]): Promise<Set<string>> {
  const listedAnywhere = new Set<string>();
  for (const by of audit.filesUnder("metadata")) {
    const algorithm = algorithmNamed(checksumFileName.exec(by)?.[1] ?? "");
    const text = algorithm ? await readList(audit, by, { markForbidden: true }) : undefined;
    if (!algorithm || text === undefined) continue;
    const fault = (wording: Message): void => audit.add("package-list-malformed", by, wording);
    if (/(^|\n)\s*\n/.test(text))
      fault(phrase("{by} has an empty line, which Archivematica counts as a file.", { by }));
    const listed = new Set<string>();
    for (const { digest, padding, path: name } of checksumLines(audit, by, text)) {
      const written = padding && audit.find(resolveInside(base, padding + name) ?? "") ? padding + name : name;
      const path = followChecksumPath(audit, by, base, written);
      if (!path) continue;
      if (listed.has(path)) fault(phrase("{by} lists {path} twice.", { by, path: written }));
      if (isDeletedOnIngest(path)) {
        const wording = phrase(
          "{by} lists {path}, which Archivematica deletes first. It will then fail the transfer.",
          { by, path },
        );
        audit.add("package-listed-file-dropped", path, wording);
      }
      listed.add(path);
      listedAnywhere.add(path);
      audit.claimDigest(path, by, algorithm, digest);
    }
    audit.requireListed(objects, listed, { path: by });
    audit.checked.push(
      phrase(
        "Whether {by} lists exactly the objects that are left once Archivematica has deleted hidden and unneeded files.",
        { by },
      ),
    );
  }
  return listedAnywhere;
}

function followChecksumPath(audit: Audit, by: string, base: string, written: string): string | undefined {
  const prefixed = written.startsWith("objects/") && !audit.find(`${base}/${written}`) && audit.find(written);
  if (!prefixed) return audit.follow({ by, base, spellings: [written] });
  const wording = phrase('Paths in {by} start inside the objects folder: leave out "objects/".', { by });
  audit.add("package-list-malformed", by, wording);
  return prefixed;
}

async function checkTable(audit: Audit, by: string, firstColumns: string[], objectsFolder: string): Promise<void> {
  const namesRecords = firstColumns[1] === "metadata";
  const text = audit.files.sizes.has(by) ? await readList(audit, by, { markForbidden: namesRecords }) : undefined;
  if (text === undefined) return;
  audit.checked.push(phrase("The columns, rows and file names of {by}.", { by }));
  const fault = (wording: Message): void => audit.add("package-list-malformed", by, wording);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "," });
  const [header = [], ...rows] = data;
  const names = header.map((name) => name.trim().replace(/^parts$/, "filename"));
  if (firstColumns.some((name, index) => names[index] !== name)) {
    const values = { by, columns: firstColumns.join(",") };
    return fault(
      /[;\t]/.test(names[0] ?? "")
        ? phrase("The first row of {by} must begin with {columns}. Its columns must be separated by commas.", values)
        : phrase("The first row of {by} must begin with {columns}.", values),
    );
  }
  if (errors.length > 0) {
    return fault(phrase("Row {row} of {by} has a stray or unclosed quote.", { row: (errors[0].row ?? 0) + 1, by }));
  }

  rows.forEach((cells, index) => {
    if (cells.every((cell) => cell.trim() === "")) return;
    const [row, name] = [index + 2, cells[0]];
    if (cells.length > header.length) {
      fault(phrase("Row {row} of {by} has more cells than there are columns. Quote values with commas.", { row, by }));
    }
    const path = resolveInside("", name);
    if (path !== null && !/^objects(\/|$)/.test(path)) {
      return fault(phrase('Row {row} of {by} names "{name}", which does not begin with "objects".', { row, by, name }));
    }
    const target = path === null || objectsFolder ? (path ?? name) : path.slice("objects/".length);
    if (target !== "" && !audit.files.folders.has(target)) audit.follow({ by, base: "", spellings: [target] });
    if (namesRecords && cells[1]) audit.follow({ by, base: "metadata", spellings: [cells[1]] });
  });
}
