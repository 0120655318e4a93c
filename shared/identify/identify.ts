import { phrase, type Message } from "../i18n";
import { FindingLog, type Finding } from "../inspection";
import { latin1, type ByteSource } from "../io";
import { dwg, dxf } from "./drawings";
import { identifyFindings } from "./findings";
import type { Excerpt, Format, Match } from "./format";
import { jpeg, png, tiff } from "./images";
import { glb, gltf, ifc, ifcXml, ifcZip, mtl, obj, step, stl } from "./models";
import { pdf } from "./pdf";
import { revit } from "./revit";
import { e57, las, ply, pts, ptx, xyz } from "./scans";
import { stubOf } from "./stubs";
import { textFormats } from "./text";
import { zip } from "./zip";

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

/** The first that matches wins, so a format stands before the one that it is built on. */
// prettier-ignore
const formats = [
  e57, ifc, step, ifcXml, ifcZip, zip, las, ply, revit, pdf, dwg, dxf, jpeg, png, tiff, glb, gltf, obj, mtl,
];

/**
 * Tried only where the name promises none of the above, so that an error page named .ifc is still a fault. Their own
 * extensions promise nothing: a .stl may be subtitles, and a .log a database's.
 */
const furtherFormats = [stl, pts, ptx, xyz, ...textFormats];

/** Enough for a ZIP's end record behind the longest comment. */
const excerptBytes = 2 ** 16 + 22;
const unknownType = "application/octet-stream";
const otherSpellings = new Map(Object.entries({ jpeg: "jpg", tiff: "tif", laz: "las", step: "stp", rfa: "rvt" }));

type Log = FindingLog<keyof typeof identifyFindings>;

/**
 * Tells a file's format from its two ends. A file that is named as a scan or model and matches nothing keeps that
 * family, because its reader may still save what lies behind a damaged start.
 */
export async function identify(
  source: ByteSource,
  fileName: string,
): Promise<{ format: FormatIdentification; findings: Finding[] }> {
  const excerpt = await readExcerpt(source, fileName);
  const log: Log = new FindingLog(identifyFindings);
  const stub = stubOf(excerpt);
  if (stub) {
    log.add(stub.code, stub.wording);
    return {
      format: { puid: null, name: stub.name, version: null, basis: "content", mimeType: unknownType, family: "other" },
      findings: log.findings,
    };
  }
  for (const format of promisedBy(excerpt.extension) ? formats : [...formats, ...furtherFormats]) {
    const match = await format.match(excerpt);
    if (match) return { format: recognised(format, match, excerpt, log), findings: log.findings };
  }
  return { format: unrecognised(excerpt, log), findings: log.findings };
}

async function readExcerpt(source: ByteSource, path: string): Promise<Excerpt> {
  const head = latin1(await source.read(0, excerptBytes));
  const tail = source.size > excerptBytes ? latin1(await source.read(source.size - excerptBytes, excerptBytes)) : head;
  const fileName = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return { head, tail, source, fileName, extension: /.\.([^.]+)$/s.exec(fileName)?.[1].toLowerCase() ?? "" };
}

/** The format that an extension stands for. `.xml` and `.bak` are allowed to some, but promise none. */
function promisedBy(extension: string): Format | undefined {
  const usual = otherSpellings.get(extension) ?? extension;
  return formats.find(({ extensions }) => extensions[0] === usual);
}

function recognised(format: Format, match: Match, { extension }: Excerpt, log: Log): FormatIdentification {
  const { label, extensions, mimeType = unknownType, family = "other" } = format;
  if (!extensions.includes(extension) && (!format.carrier || !extension || promisedBy(extension))) {
    const values = { extension, format: label, usual: extensions[0] };
    const wording = extension
      ? phrase("The file is named .{extension}, but its content is {format} (.{usual}).", values)
      : phrase("The file has no extension, but its content is {format} (.{usual}).", values);
    log.add("wrong-extension", wording);
  }
  if (match.cutOff) {
    log.add(
      "end-marker-missing",
      phrase("The file begins as {format} but does not end as {format} does.", { format: label }),
    );
  }
  const [puid, version, name = format.name] = match.entry;
  const basis = match.byName ? "extension" : match.exact && puid ? "signature" : "content";
  return { puid, name, version, basis, mimeType, family };
}

function unrecognised({ head, extension }: Excerpt, log: Log): FormatIdentification {
  const promised = promisedBy(extension);
  const unknown = { puid: null, version: null, mimeType: unknownType };
  if (promised) {
    const message = phrase("The file is named .{extension}, but it is not {format}: {cause}.", {
      extension,
      format: promised.label,
      cause: whatItIs(head),
    });
    if (promised.family) {
      log.add("not-the-named-format", message);
      return { ...unknown, name: promised.name, basis: "extension", family: promised.family };
    }
    if (head) log.add("extension-not-confirmed", message);
  }
  if (!head) log.add("empty-file", phrase("The file has 0 bytes."));
  return { ...unknown, name: "Unknown format", basis: "none", family: "other" };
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
