import type { DepositFile } from "../deposit";
import { buildingUuid, type BuildingHolder } from "./building-identifiers";

const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

// RFC 3987, as far as strict parsers check it.
const letter = String.raw`(?:[\w.~!$&'()*+,;=\u00a1-\ud7ff\uf900-\ufdcf-]|%[0-9a-f]{2})`;
const authority = String.raw`//(?:(?:${letter}|:)*@)?${letter}*(?::\d*)?(?=[/?#]|$)`;
const rest = `(?:${letter}|[:@/?])*`;
const absoluteIri = new RegExp(`^[a-z][a-z0-9+.-]*:(?=.)(?:${authority}|(?!//))${rest}(?:#${rest})?$`, "i");

/** Whether a user's text can stand as an absolute IRI, just as it is. */
export function isIri(text: string): boolean {
  return text.length <= 4096 && absoluteIri.test(text);
}

/** Half a surrogate pair has no UTF-8. */
export function wellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, "\ufffd");
}

/** Any text as one segment of an IRI. */
export function iriSegment(text: string): string {
  return encodeURIComponent(wellFormed(text));
}

/** For anything that has an id: a deposit, file, activity, alignment or package. */
export function idIri(id: string): string {
  return uuid.test(id) ? `urn:uuid:${id.toLowerCase()}` : `urn:datestone:id:${iriSegment(id)}`;
}

/** Always from a UUID, so that no local number can give two buildings one IRI. */
export function buildingIri(deposit: BuildingHolder): string {
  return idIri(buildingUuid(deposit));
}

export function fileIri({ id }: Pick<DepositFile, "id">): string {
  return idIri(id);
}

/** Names bytes by their SHA-256, for a file that is in no deposit. */
export function digestIri(sha256: string): string {
  return `urn:sha256:${sha256}`;
}

/** A part of something, such as a scan of a file: `partIri(file, "scan", 1)`. It saves a blank node. */
export function partIri(whole: string, ...path: (string | number)[]): string {
  return `${whole}${whole.includes("#") ? "/" : "#"}${path.map((part) => iriSegment(String(part))).join("/")}`;
}
