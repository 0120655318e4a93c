import type { DocumentSummary } from "../documents";
import type { FormatFamily, FormatIdentification } from "../identify";
import type { Finding, Status } from "../inspection";
import { firstRelease, product } from "../product";
import { familyNamed, formats, type Summaries } from "./formats";

/** What a format's reader yields from its one pass over a file. */
export interface Characterisation extends Summaries {
  sha256: string;
  status: Status;
  findings: Finding[];
  /** Only for a photograph, a PDF or an office file that states a date, an author or a position. */
  document?: DocumentSummary;
}

/** One line of `inspect --format json`. It is plain JSON, which deposits store and programs read. */
export interface Inspection extends Characterisation {
  path: string;
  bytes: number;
  format: FormatIdentification;
  /** Absent from what the first release stored. */
  reader?: ReaderVersion;
  policy?: { passed: boolean };
}

/** What made an inspection. */
export interface ReaderVersion {
  /** The version of Datestone. */
  release: string;
  /** Rises whenever the format's reader improves, or what all files go through. */
  revision: number;
}

/** Raise it with every change to identification, documents or the estimates of quality. Deposits then read their files again. */
const commonRevision = 3;

export function currentReader(family: FormatFamily): ReaderVersion {
  const summary = familyNamed(family)?.summary;
  return { release: product.version, revision: commonRevision + (summary ? formats[summary].revision : 0) };
}

/** The first release did not sign its inspections. */
export function readerOf({ reader }: Inspection): ReaderVersion {
  return reader ?? { release: firstRelease, revision: 0 };
}

/** Whether the reader has improved since. What a later release has read is never outdated. */
export function isOutdated(inspection: Inspection): boolean {
  return readerOf(inspection).revision < currentReader(inspection.format.family).revision;
}

export function formatName({ name, version }: FormatIdentification): string {
  return version && !name.includes(version) ? `${name} ${version}` : name;
}

/** A name alone proves nothing. Text has no signature, and gets its PUID only if the content is text as well. */
export function isIdentified({ basis, puid }: FormatIdentification): boolean {
  return basis === "signature" || basis === "content" || puid !== null;
}
