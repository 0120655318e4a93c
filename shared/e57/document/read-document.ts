import { phrase, type Message } from "../../i18n";
import { decodeStrictly, type ByteSource } from "../../io";
import { e57Limits } from "../../limits";
import { BadPages } from "../binary/bad-pages";
import { readPayload } from "../binary/read-payload";
import { fileHeaderBytes, pointsIntoChecksum, toLogical } from "../format";
import { fileLog, shorten, type E57Log } from "../log";
import { describeFile, type E57Description } from "./describe-file";
import { readFileHeader, type FileHeader } from "./file-header";
import { findXml } from "./find-xml";
import { parseTree, type E57Element } from "./xml-tree";

/** The header and the XML: all that can be known without reading the binary sections. */
export interface E57Document extends E57Description {
  header: FileHeader | null;
  /** The XML's root, if the XML is whole. Judging what is left of a broken one would only bury the cause. */
  soundRoot: E57Element | null;
}

export async function readDocument(source: ByteSource, now: Date, log: E57Log): Promise<E57Document> {
  const firstPage = new BadPages();
  const stated = readFileHeader(await readPayload(source, 0, fileHeaderBytes, firstPage), source.size, log);
  const header = stated && firstPage.count === 0 ? stated : ((await findXml(source)) ?? stated);
  const badPages = new BadPages();
  const bytes = header && (await readXmlBytes(source, header, badPages, log));
  if (!header || !bytes) return { ...describeFile({ root: undefined, tags: [] }, now, log), header, soundRoot: null };

  const whole = bytes.length === header.xmlLength && badPages.count === 0;
  const xml = decode(bytes, whole ? log : fileLog());
  const tree = parseTree(xml);
  const { root, fault, limit } = tree;
  if (limit) log.add("e57-past-limit", limit);
  else if (fault) log.add("e57-xml-syntax", fault.cause, { where: phrase("XML line {line}", { line: fault.line }) });
  else if (root?.tag.name !== "e57Root") {
    log.add(
      "e57-xml-unreadable",
      phrase("{subject} has XML whose root is <{root}>, not <e57Root>.", { root: shorten(root?.tag.name ?? "") }),
    );
  }
  const description = describeFile(tree, now, log);
  const sound = whole && !fault && !log.has("e57-past-limit") && root?.tag.name === "e57Root";
  markBadXml(description, badPages, toLogical(header.xmlOffset), bytes, xml.length);
  return { ...description, header, soundRoot: sound ? root : null };
}

async function readXmlBytes(
  source: ByteSource,
  { fileLength, xmlOffset, xmlLength }: FileHeader,
  badPages: BadPages,
  log: E57Log,
): Promise<Uint8Array | null> {
  const start = toLogical(xmlOffset);
  const present = Math.min(xmlLength, toLogical(source.size) - start);
  const place = { length: xmlLength, offset: xmlOffset };
  if (xmlOffset < fileHeaderBytes || pointsIntoChecksum(xmlOffset) || xmlLength === 0) {
    log.add(
      "e57-xml-unreadable",
      phrase("{subject} has a header that puts the XML where it cannot be: {length} bytes at byte {offset}.", place),
    );
    return null;
  }
  if (present < xmlLength) log.add("e57-xml-unreadable", missingXml(source.size < fileLength, present > 0, place));
  if (present > e57Limits.xmlBytes) {
    log.add(
      "e57-past-limit",
      phrase("{subject} has {length} bytes of XML, and the limit is {limit}.", {
        length: xmlLength,
        limit: e57Limits.xmlBytes,
      }),
    );
    return null;
  }
  return present > 0 ? readPayload(source, start, present, badPages) : null;
}

function missingXml(isCutOff: boolean, isPartly: boolean, place: { length: number; offset: number }): Message {
  if (isCutOff) {
    return isPartly
      ? phrase("{subject} has lost part of the XML that lists its scans ({length} bytes at byte {offset}).", place)
      : phrase("{subject} has lost the XML that lists its scans ({length} bytes at byte {offset}).", place);
  }
  return isPartly
    ? phrase(
        "{subject} has a header that puts past the end of the file part of the XML that lists its scans ({length} bytes at byte {offset}).",
        place,
      )
    : phrase(
        "{subject} has a header that puts past the end of the file the XML that lists its scans ({length} bytes at byte {offset}).",
        place,
      );
}

function decode(bytes: Uint8Array, log: E57Log): string {
  let end = bytes.length;
  // Some writers count the padding of the last page.
  while (end > 0 && bytes[end - 1] === 0) end--;
  // The strict decoder is ten times slower, so it is asked only where there is doubt.
  const lenient = new TextDecoder().decode(bytes.subarray(0, end));
  const text = lenient.includes("\ufffd") ? decodeStrictly(bytes.subarray(0, end), "utf-8") : lenient;
  if (text === null)
    log.add("e57-xml-encoding", phrase("{subject} has XML that is not valid UTF-8, and was read as Windows-1252."));
  const xml = text ?? new TextDecoder("windows-1252").decode(bytes.subarray(0, end));
  return xml.includes("\r") ? xml.replace(/\r\n?/g, "\n") : xml;
}

/** Marks the scans and images whose own XML is cut off or lies on a bad page. */
function markBadXml(
  { scans, images }: E57Description,
  badPages: BadPages,
  xmlStart: number,
  bytes: Uint8Array,
  characters: number,
): void {
  // An element's bytes begin no earlier than its characters, and end later by at most what the whole text shrank.
  const shrinkage = bytes.length - characters;
  for (const part of [...scans, ...images]) {
    const [start, end] = part.xmlSpan;
    part.hasBadBytes ||= end === Infinity || badPages.touch(xmlStart + start, xmlStart + end + shrinkage);
  }
}
