import { phrase, type Message } from "../../i18n";
import { Failure } from "../../io";
import { packagingLimits } from "../../limits";
import { algorithmNamed } from "../digests";
import { namedOutside, type Audit } from "./audit";
import { requireWithinLimit } from "./package-files";
import { readMets, type MetsLocation, type MetsObserver, type MetsOutline } from "./read-mets";

interface MetsRules {
  /** The folder that hrefs start from. */
  base: string;
  /** Datestone never names a file by an outside address, so in its packages that is a fault and not a kind. */
  isOurs: boolean;
  observer?: MetsObserver;
}

/** Checks a METS document's IDs and references. Returns the files that it names, or nothing if it is unreadable. */
export async function auditMets(audit: Audit, path: string, rules: MetsRules): Promise<string[] | undefined> {
  const outline = await outlineOf(audit, path, rules.observer);
  if (outline === null) audit.add("package-mets-malformed", path, phrase("{path} is not a METS document.", { path }));
  if (!outline) return undefined;
  const fault = (wording: Message): void => audit.add("package-mets-reference", path, wording);
  for (const id of outline.danglingIds) {
    fault(phrase("{path} refers to the ID {id}, which none of its elements has.", { path, id }));
  }
  for (const id of outline.repeatedIds) {
    fault(phrase("{path} gives the ID {id} to more than one element.", { path, id }));
  }
  return outline.locations.flatMap((location) => auditLocation(audit, path, rules, location) ?? []);
}

async function outlineOf(audit: Audit, path: string, observer?: MetsObserver): Promise<MetsOutline | null | undefined> {
  requireWithinLimit(audit.files, path, packagingLimits.packageMetsBytes);
  try {
    return await audit.reading(path, () => readMets(audit.files.chunks(path), path, observer));
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== "invalid") throw error;
    audit.add("package-mets-malformed", path, error.wording);
    return undefined;
  }
}

function auditLocation(audit: Audit, by: string, rules: MetsRules, location: MetsLocation): string | undefined {
  const { base, isOurs } = rules;
  const { kind, href, size, checksums } = location;
  if (!href) {
    audit.add("package-mets-reference", by, phrase("{by} has a {kind} element that names no file.", { by, kind }));
    return undefined;
  }
  const isAddress = /^(?!file:)[a-z][a-z0-9+.-]+:\/\/|^urn:/i.test(href);
  const isAbsoluteFileUrl = /^file:(\/\/)?\/(?!\/)/i.test(href);
  if (kind === "file" && !isOurs && (isAddress || isAbsoluteFileUrl)) {
    const message = phrase(
      "{by} names its files by outside addresses, such as {href}. That kind of package is not supported.",
      { by, href },
    );
    throw new Failure("unsupported", message, "Nothing was fetched. Ask its maker for a package that holds the files.");
  }
  if (isAddress) {
    audit.add(kind === "file" ? "package-path-outside" : "package-not-checked", href, namedOutside(by, href));
    return undefined;
  }
  const file = audit.follow({ by, base, spellings: hrefSpellings(href) });
  if (!file) return undefined;

  const whole = size !== undefined && /^\s*\+?\d+\s*$/.test(size);
  if (size !== undefined && !whole) {
    audit.add("package-mets-reference", by, phrase('{by} gives {file} the size "{size}".', { by, file, size }));
  }
  audit.claim(file, { by, bytes: whole ? Number(size) : undefined });
  for (const { type, value } of checksums) {
    const algorithm = algorithmNamed(type);
    if (algorithm) audit.claimDigest(file, by, algorithm, value);
  }
  return file;
}

/** Makers differ: some leave names unencoded, RODA writes a space as a plus, and Rosetta's SDK puts `file://` first. */
export function hrefSpellings(href: string): string[] {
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
