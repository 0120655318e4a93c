// Identification as DROID does it: container signatures before binary ones, then priorities, and last the extension.
import { openCompoundFile } from "../compound-file";
import { headAsText, type Excerpt } from "../format";
import { isText, webPage } from "../text";
import { openZip } from "../zip";
import { isAnchored, matching, signaturesFor, type Signature } from "./binary-signatures";
import { matchContainer } from "./container-signatures";
import { Matcher } from "./matcher";
import { byPriority, entries, type RegistryEntry } from "./registry";

export interface RegistryMatch {
  /** Several if they fit equally well. */
  entries: RegistryEntry[];
  basis: "signature" | "content" | "extension";
  cutOff?: boolean;
}

/** Formats whose signature ends in a marker that closes the file. In others, what lies near the end tells the format. */
const closedByMarker = /^(application\/(pdf|zip)|image\/(jpeg|png|gif|vnd\.dxf))$/;

const listing = (extension: string, formats: RegistryEntry[]): RegistryEntry[] =>
  formats.filter(({ extensions }) => extensions?.includes(extension));

/** The name may decide between formats whose signatures all match. */
function best(matches: RegistryEntry[], extension: string): RegistryEntry[] {
  const winners = byPriority(matches);
  const named = listing(extension, winners);
  return named.length > 0 ? named : winners;
}

export async function matchSignatures(excerpt: Excerpt): Promise<RegistryMatch | null> {
  const { head, tail, source, extension } = excerpt;
  const [zip, ole2] = [await openZip(excerpt), await openCompoundFile(excerpt)];
  const contained = zip?.whole ? await matchContainer("zip", zip) : ole2 ? await matchContainer("ole2", ole2) : [];
  if (contained.length > 0) return { entries: best(contained, extension), basis: "signature" };

  const matcher = new Matcher(head, tail, source.size);
  const possible = signaturesFor(head, source.size);
  const signatures = matching(possible, matcher);
  const formats = signatures.map(({ entry }) => entry);
  const exact: RegistryMatch | null =
    formats.length > 0 ? { entries: best(formats, extension), basis: "signature" } : null;
  if (exact && listing(extension, exact.entries).length > 0) return exact;
  // Notes that quote an e-mail are still notes, and words such as "asset" and "version" may occur in any JSON.
  if (exact && (matchExtension(excerpt) || /^\s*\{\s*"/.test(head))) return null;
  // A cut-off PDF with a page of HTML in it is still a PDF.
  return signatures.some(isAnchored) ? exact : (matchWithoutEnd(possible, matcher, extension) ?? exact);
}

/** A file that is cut off, or that has bytes behind its end marker. */
function matchWithoutEnd(possible: Signature[], matcher: Matcher, extension: string): RegistryMatch | null {
  const isEnd = (pattern: string): boolean => pattern.endsWith("$");
  const begun = possible.filter((signature) => {
    const { entry, patterns } = signature;
    if (!closedByMarker.test(entry.type ?? "") || !patterns.some(isEnd) || patterns.every(isEnd)) return false;
    if (!isAnchored(signature) && !entry.extensions?.includes(extension)) return false;
    return patterns.every((pattern) => isEnd(pattern) || matcher.matches(pattern));
  });
  if (begun.length === 0) return null;
  const ended = begun.some(({ patterns }) => patterns.filter(isEnd).every((end) => matcher.occursInTail(end)));
  const formats = begun.map(({ entry }) => entry);
  return { entries: best(formats, extension), basis: "content", cutOff: !ended };
}

const textTypes = /^text\/|[/+](json|yaml|sql|javascript)$/;
const textFormats = entries.filter(
  ({ type, binary, zip, ole2 }) => textTypes.test(type ?? "") && !(binary ?? zip ?? ole2),
);
const jsonStart = /^\s*(\{\s*["}]|\[|("|-?\d|true|false|null)[^\n]*\s*$)/;

/** Text formats have no signature. The content can only speak against them, as by being no text. */
export function matchExtension({ head, extension }: Excerpt): RegistryMatch | null {
  const named = listing(extension, textFormats);
  if (named.length === 0 || !isText(head)) return null;
  const text = headAsText(head);
  const fitting = named.filter(({ type }) => (type?.endsWith("json") ? jsonStart.test(text) : !webPage.test(text)));
  return fitting.length > 0 ? { entries: fitting, basis: "extension" } : null;
}
