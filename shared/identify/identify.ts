import { anyOf, phrase, type Message } from "../i18n";
import { FindingLog, type Finding } from "../inspection";
import type { ByteSource } from "../io";
import { identifyFindings } from "./findings";
import { readExcerpt, type Excerpt, type NamedFormat, type ReadableFormat } from "./format";
import { ifc5Name } from "./meshes";
import { ifc, ifcXml, ifcZip } from "./models";
import { everydayFormat, promisedBy } from "./named-formats";
import type { Recognition } from "./other-formats";
import { e57 } from "./scans";
import { stubOf } from "./stubs";

/** Which reader a file goes to. */
export type FormatFamily = "e57" | "ifc" | "ifcxml" | "ifczip" | "other";

export interface FormatIdentification {
  /** Null where PRONOM has no entry for the format, or several that fit equally well. */
  puid: string | null;
  name: string;
  version: string | null;
  /** signature: PRONOM's pattern matched. content: our own reading of the bytes. extension: the name alone. */
  basis: "signature" | "content" | "extension" | "none";
  /** IANA's type, else the customary one, else application/octet-stream. */
  mimeType: string;
  /** The type is not on IANA's list. */
  unregisteredType?: true;
  /** The PUIDs that fit equally well, if there are several. */
  candidates?: string[];
  family: FormatFamily;
}

interface Identified {
  format: FormatIdentification;
  findings: Finding[];
  /** What was read of the file, so that nobody need read it again. */
  excerpt: Excerpt;
}

/** The first that matches wins. */
const readableFormats = [e57, ifc, ifcXml, ifcZip];

const unknown = { puid: null, version: null, mimeType: "application/octet-stream", family: "other" } as const;

const readableNamed = (extension: string): ReadableFormat | undefined =>
  readableFormats.find(({ extensions }) => extensions[0] === extension);

/** Kept, because even a repeated import can take longer than an identification. */
let otherFormats: Promise<typeof import("./other-formats")> | undefined;

type Log = FindingLog<keyof typeof identifyFindings>;

/**
 * Tells a file's format from its two ends. A file that is named as a scan or model and is no everyday format keeps that
 * family, because its reader may still save what lies behind a damaged start.
 */
export async function identify(source: ByteSource, fileName: string): Promise<Identified> {
  const log: Log = new FindingLog(identifyFindings);
  const excerpt = await readExcerpt(source, fileName);
  const format = await formatOf(excerpt, log);
  return { format, findings: log.findings, excerpt };
}

async function formatOf(excerpt: Excerpt, log: Log): Promise<FormatIdentification> {
  const { head, extension } = excerpt;
  const stub = stubOf(excerpt);
  if (stub) {
    log.add(stub.code, stub.wording);
    return { ...unknown, puid: stub.puid ?? null, name: stub.name, basis: "content" };
  }
  for (const format of readableFormats) {
    const match = await format.match(excerpt);
    if (!match) continue;
    if (!format.extensions.includes(extension)) log.add("wrong-extension", wrongExtension(extension, format));
    const { puid, name = format.name, version = null, exact } = match;
    const { mimeType, family } = format;
    return { puid, name, version, basis: exact ? "signature" : "content", mimeType, family };
  }

  const found = head ? await (await (otherFormats ??= import("./other-formats"))).recognise(excerpt) : null;
  const [readable, promised] = [readableNamed(extension), promisedBy(extension)];
  if (readable && !(found && (everydayFormat(found.format) || found.format.name === ifc5Name))) {
    log.add("not-the-named-format", notAsNamed(excerpt, readable));
    return { ...unknown, name: readable.name, basis: "extension", family: readable.family };
  }
  if (found) {
    checkExtension(found, excerpt, log);
    noteDoubts(found, log);
    return found.format;
  }
  if (!head) log.add("empty-file", phrase("The file has 0 bytes."));
  else if (promised) log.add("extension-not-confirmed", notAsNamed(excerpt, promised));
  return { ...unknown, name: "Unknown format", basis: "none" };
}

/** Under any other name, a web page is most likely what a failed download left. */
const namesOfPages = /^$|htm|^(php|aspx?|jsp|hta|mht|txt|md)$/;

/** PRONOM's lists of extensions have gaps, so one that it lacks is no fault by itself. */
function checkExtension({ format, extensions, cutOff }: Recognition, excerpt: Excerpt, log: Log): void {
  const { head, extension } = excerpt;
  const [own, promised] = [everydayFormat(format), readableNamed(extension) ?? promisedBy(extension)];
  if (extensions.includes(extension) || own?.extensions.includes(extension)) return;
  if (own) {
    // What a ZIP holds cannot be seen once it has lost its end.
    const mayBeRight = own.carrier && extension && (!promised || (cutOff && promised.carrier));
    if (!mayBeRight) log.add("wrong-extension", wrongExtension(extension, own));
  } else if (promised && (extensions.length === 0 || impostors.some(([pattern]) => pattern.test(head)))) {
    log.add("extension-not-confirmed", notAsNamed(excerpt, promised));
  } else if (promised || (format.mimeType === "text/html" && !namesOfPages.test(extension))) {
    log.add("wrong-extension", wrongExtension(extension, { label: format.name, extensions }));
  }
}

function noteDoubts({ format, cutOff }: Recognition, log: Log): void {
  if (cutOff) {
    const values = { format: everydayFormat(format)?.label ?? format.name };
    log.add("end-marker-missing", phrase("The file begins as {format} but does not end as {format} does.", values));
  }
  if (format.candidates) {
    const values = { puids: anyOf(format.candidates) };
    log.add("format-ambiguous", phrase("The file may be {puids}. Nothing in it tells which.", values));
  }
  if (format.name === ifc5Name) {
    log.add("ifc5-not-checked", phrase("The file is a model in IFC5, which Datestone keeps but cannot check or show."));
  }
}

function wrongExtension(extension: string, { label, extensions }: NamedFormat): Message {
  const values = { extension, format: label, usual: extensions[0] };
  return extension
    ? phrase("The file is named .{extension}, but its content is {format} (.{usual}).", values)
    : phrase("The file has no extension, but its content is {format} (.{usual}).", values);
}

function notAsNamed({ head, extension }: Excerpt, { label }: NamedFormat): Message {
  const values = { extension, format: label, cause: whatItIs(head) };
  return phrase("The file is named .{extension}, but it is not {format}: {cause}.", values);
}

/** What failed copies and downloads leave behind. */
const impostors: [pattern: RegExp, cause: Message][] = [
  [/^$/, phrase("it is empty (0 bytes)")],
  [/^\0+$/, phrase("it begins with nothing but zero bytes, as an interrupted copy does")],
  [/^.{0,200}<(!doctype html|html)/is, phrase("it is a web page, as a failed download leaves")],
  [/^\0\cE\cV\cG/, phrase("it is an AppleDouble file, which macOS puts beside the real one")],
  [/^.\x8b[\b]/s, phrase("it is compressed with gzip and must be unpacked first")],
];

function whatItIs(head: string): Message {
  const known = impostors.find(([pattern]) => pattern.test(head))?.[1];
  const start = head.slice(0, 16).replace(/[^ -~]/g, "·");
  return known ?? phrase('it lacks that format\'s signature and begins with "{start}"', { start });
}
