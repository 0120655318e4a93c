import type { ByteSource } from "../io";
import type { FormatFamily } from "./identify";

/** The two ends of a file, one character for each byte, so that a regular expression can serve as a signature. */
export interface Excerpt {
  head: string;
  tail: string;
  /** Without its folder. */
  fileName: string;
  /** In lower case, without the dot; empty if the name has none. */
  extension: string;
  source: ByteSource;
}

/** A PRONOM entry, or with a null PUID a version that PRONOM does not list. */
export type PronomEntry = [puid: string | null, version: string | null, name?: string];

export interface Match {
  entry: PronomEntry;
  /** PRONOM's own pattern for the entry holds. */
  exact: boolean;
  /** Only the extension speaks for the format, and the content not against it. */
  byName?: boolean;
  /** The format ends in a marker, and this file does not. */
  cutOff?: boolean;
}

export interface Format {
  /** PRONOM's name, where an entry gives no other. */
  name: string;
  /** What people call it. */
  label: string;
  mimeType?: string;
  family?: FormatFamily;
  /** The usual one first. */
  extensions: string[];
  /** Other formats are built on this one, so an unknown extension is no fault. */
  carrier?: boolean;
  match(excerpt: Excerpt): Match | null | Promise<Match | null>;
}

/** The match of a format whose signature also demands an end marker. */
export function ending(entry: PronomEntry, marker: boolean, exact: boolean = true): Match {
  return { entry, exact: exact && marker, cutOff: !marker };
}

/** Little-endian; NaN past the end. */
export const uint16 = (text: string, at: number): number => text.charCodeAt(at) + 256 * text.charCodeAt(at + 1);
export const uint32 = (text: string, at: number): number => uint16(text, at) + 65536 * uint16(text, at + 2);

/** The head without what an editor may add: a byte-order mark, and the zero bytes of UTF-16. */
export function headAsText(head: string): string {
  const text = head.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, "");
  return /^(\0[^\0]\0|[^\0]\0[^\0]\0)/.test(text) ? text.replaceAll("\0", "") : text;
}
