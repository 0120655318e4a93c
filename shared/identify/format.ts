import { latin1, type ByteSource } from "../io";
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

/** Enough for a ZIP's end record behind the longest comment. */
const excerptBytes = 2 ** 16 + 22;

export async function readExcerpt(source: ByteSource, path: string): Promise<Excerpt> {
  const head = latin1(await source.read(0, excerptBytes));
  const unread = Math.min(excerptBytes, source.size - head.length);
  const last = unread > 0 ? latin1(await source.read(source.size - unread, unread)) : "";
  const fileName = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const extension = /.\.([^.]+)$/s.exec(fileName)?.[1].toLowerCase() ?? "";
  return { head, tail: head.slice(last.length) + last, source, fileName, extension };
}

/** Any stretch of the file, which is read only if it lies outside the excerpt. */
export async function textAt({ head, tail, source }: Excerpt, offset: number, length: number): Promise<string> {
  if (!(offset < source.size)) return "";
  if (offset + length <= head.length) return head.slice(offset, offset + length);
  const inTail = offset - (source.size - tail.length);
  return inTail >= 0 ? tail.slice(inTail, inTail + length) : latin1(await source.read(offset, length));
}

/** A file that holds files, as ZIP and OLE2 do. */
export interface Container {
  has(path: string): boolean;
  /** At least the first `length` bytes, or as many as can be read. */
  read(path: string, length: number): Promise<{ start: string; size: number }>;
}

/** What Datestone's own reading of the bytes gives. With a PUID, what is left out comes from the registry. */
export interface Reading {
  puid: string | null;
  name?: string;
  version?: string;
  mimeType?: string;
}

/** Recognises a format where PRONOM has no signature, or one that ordinary files miss. */
export interface ContentRule {
  /** The PUIDs of more general formats, whose signatures do not end the search. */
  refines?: string[];
  read(excerpt: Excerpt): Reading | null | Promise<Reading | null>;
}

/** A format that is known well enough to tell when a file's extension is wrong. */
export interface NamedFormat {
  /** What people call it. */
  label: string;
  /** The usual one first. */
  extensions: string[];
  /** Other formats are built on this one, so an unknown extension is no fault. */
  carrier?: boolean;
}

/** A format that has a reader. It is told without the registry, so that a scan or model never waits for that. */
export interface ReadableFormat extends NamedFormat {
  name: string;
  mimeType: string;
  family: FormatFamily;
  /** `exact` says that PRONOM's own pattern holds. */
  match(excerpt: Excerpt): Match | null | Promise<Match | null>;
}

export type Match = Reading & { exact: boolean };

/** Little-endian; NaN past the end. */
export const uint16 = (text: string, at: number): number => text.charCodeAt(at) + 256 * text.charCodeAt(at + 1);
export const uint32 = (text: string, at: number): number => uint16(text, at) + 65536 * uint16(text, at + 2);

/** The head without what an editor may add: a byte-order mark, and the zero bytes of UTF-16. */
export function headAsText(head: string): string {
  const text = head.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, "");
  return /^(\0[^\0]\0[^\0]|[^\0]\0[^\0]\0)/.test(text) ? text.replaceAll("\0", "") : text;
}
