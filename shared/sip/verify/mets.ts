import { Failure } from "../../io/failure";
import { packagingLimits } from "../../limits";
import { algorithmNamed } from "../digests";
import type { Audit } from "./audit";
import { requireWithinLimit } from "./package-files";
import { readMets, type MetsLocation, type MetsOutline } from "./read-mets";

interface MetsRules {
  /** The folder that hrefs start from. */
  base: string;
  /** Whether the file may just as well be something other than METS. */
  optional?: boolean;
}

/** Checks a METS document's IDs and references. Returns the files that it names, or nothing if it is unreadable. */
export async function auditMets(audit: Audit, path: string, rules: MetsRules): Promise<string[] | undefined> {
  const outline = await outlineOf(audit, path);
  if (outline === null && !rules.optional) audit.add("package-mets-malformed", path, `${path} is not a METS document.`);
  if (!outline) return undefined;
  const fault = (message: string): void => audit.add("package-mets-reference", path, message);
  for (const id of outline.danglingIds) fault(`${path} refers to the ID ${id}, which none of its elements has.`);
  for (const id of outline.repeatedIds) fault(`${path} gives the ID ${id} to more than one element.`);
  return outline.locations.flatMap((location) => auditLocation(audit, path, rules.base, location) ?? []);
}

async function outlineOf(audit: Audit, path: string): Promise<MetsOutline | null | undefined> {
  requireWithinLimit(audit.files, path, packagingLimits.packageMetsBytes);
  try {
    return await audit.reading(path, () => readMets(audit.files.chunks(path), path));
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== "invalid") throw error;
    audit.add("package-mets-malformed", path, error.message);
    return undefined;
  }
}

function auditLocation(audit: Audit, by: string, base: string, location: MetsLocation): string | undefined {
  const { kind, href, size, checksums } = location;
  if (!href) {
    audit.add("package-mets-reference", by, `${by} has a ${kind} element that names no file.`);
    return undefined;
  }
  if (/^(?!file:)[a-z][a-z0-9+.-]+:\/\/|^urn:/i.test(href)) {
    const code = kind === "file" ? "package-path-outside" : "package-not-checked";
    audit.add(code, href, `${by} names ${href}, which lies outside the package.`);
    return undefined;
  }
  const file = audit.follow({ by, base, spellings: spellings(href) });
  if (!file) return undefined;

  const whole = size !== undefined && /^\s*\+?\d+\s*$/.test(size);
  if (size !== undefined && !whole) audit.add("package-mets-reference", by, `${by} gives ${file} the size "${size}".`);
  audit.claim(file, { by, bytes: whole ? Number(size) : undefined });
  for (const { type, value } of checksums) {
    const algorithm = algorithmNamed(type);
    if (algorithm) audit.claimDigest(file, by, algorithm, value);
  }
  return file;
}

/** Makers differ: some leave names unencoded, RODA writes a space as a plus, and Rosetta's SDK puts `file://` first. */
function spellings(href: string): string[] {
  const path = href.replace(/^file:(\/\/)?/i, "");
  return [percentDecoded(path), path, percentDecoded(path.replaceAll("+", " ")), path.replaceAll("\\", "/")];
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
