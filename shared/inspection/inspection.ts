import type { E57Summary } from "../e57/summary";
import type { IfcSummary } from "../ifc/summary";
import type { Finding } from "./finding";

/** invalid: whole, but breaks rules. damaged: bytes missing or corrupt. unchecked: no validator. */
export type Status = "valid" | "invalid" | "damaged" | "unchecked";

/** Which reader a file goes to. */
export type FormatFamily = "e57" | "ifc" | "ifcxml" | "ifczip" | "other";

export interface FormatIdentification {
  /** Null where PRONOM has no entry for the format. */
  puid: string | null;
  name: string;
  version: string | null;
  /** signature: PRONOM's pattern matched. content: our own reading of the bytes. extension: the name alone. */
  basis: "signature" | "content" | "extension" | "none";
  /** A type on IANA's list, else application/octet-stream. */
  mimeType: string;
  family: FormatFamily;
}

/** What a format's reader yields from its one pass over a file. */
export interface Characterisation {
  sha256: string;
  status: Status;
  findings: Finding[];
  e57?: E57Summary;
  ifc?: IfcSummary;
}

/** One line of `inspect --format json`. It is plain JSON, which deposits store and programs read. */
export interface Inspection extends Characterisation {
  path: string;
  bytes: number;
  format: FormatIdentification;
  /** Absent from what the first release stored. */
  reader?: Reader;
  policy?: { passed: boolean };
}

/** What made an inspection. */
export interface Reader {
  /** The version of Datestone. */
  release: string;
  /** Rises whenever the identification or the format's reader improves. */
  revision: number;
}

/** An IDS file: the name that findings call it by, and its text. */
export interface IdsDocument {
  name: string;
  xml: string;
}

export interface InspectOptions {
  /** Also estimate the quality of an E57's scans. */
  quality?: boolean;
  /** Also check an IFC model against these. */
  ids?: IdsDocument[];
}
