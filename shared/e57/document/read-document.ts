import type { ByteSource } from "../../io/byte-source";
import { decodeStrictly } from "../../io/text";
import { e57Limits } from "../../limits";
import { BadPages } from "../binary/bad-pages";
import { readPayload } from "../binary/read-payload";
import { fileHeaderBytes, pointsIntoChecksum, toLogical } from "../format";
import { Report, shorten } from "../report";
import { describeFile, type Description } from "./describe-file";
import { findXml } from "./find-xml";
import { readFileHeader, type FileHeader } from "./file-header";
import { parseTree, type Element } from "./xml-tree";

/** The header and the XML: all that can be known without reading the binary sections. */
export interface E57Document extends Description {
  header: FileHeader | null;
  /** The XML's root, if the XML is whole. Judging what is left of a broken one would only bury the cause. */
  soundRoot: Element | null;
}

export async function readDocument(source: ByteSource, now: Date, report: Report): Promise<E57Document> {
  const firstPage = new BadPages();
  const stated = readFileHeader(await readPayload(source, 0, fileHeaderBytes, firstPage), source.size, report);
  const header = stated && firstPage.count === 0 ? stated : ((await findXml(source)) ?? stated);
  const badPages = new BadPages();
  const bytes = header && (await readXmlBytes(source, header, badPages, report));
  if (!header || !bytes)
    return { ...describeFile({ root: undefined, tags: [] }, now, report), header, soundRoot: null };

  const whole = bytes.length === header.xmlLength && badPages.count === 0;
  const xml = decode(bytes, whole ? report : new Report());
  const tree = parseTree(xml);
  const { root, fault, limit } = tree;
  if (limit) report.add("e57-past-limit", `has ${limit}`);
  else if (fault) report.add("e57-xml-syntax", `has faulty XML: ${fault.cause}`, { at: `XML line ${fault.line}` });
  else if (root?.tag.name !== "e57Root") {
    report.add("e57-xml-unreadable", `has XML whose root is <${shorten(root?.tag.name ?? "")}>, not <e57Root>`);
  }
  const description = describeFile(tree, now, report);
  const sound = whole && !fault && !report.has("e57-past-limit") && root?.tag.name === "e57Root";
  markSpoiled(description, badPages, toLogical(header.xmlOffset), bytes, xml.length);
  return { ...description, header, soundRoot: sound ? root : null };
}

async function readXmlBytes(
  source: ByteSource,
  { fileLength, xmlOffset, xmlLength }: FileHeader,
  badPages: BadPages,
  report: Report,
): Promise<Uint8Array | null> {
  const start = toLogical(xmlOffset);
  const present = Math.min(xmlLength, toLogical(source.size) - start);
  const place = `${xmlLength} bytes at byte ${xmlOffset}`;
  if (xmlOffset < fileHeaderBytes || pointsIntoChecksum(xmlOffset) || xmlLength === 0) {
    report.add("e57-xml-unreadable", `has a header that puts the XML where it cannot be: ${place}`);
    return null;
  }
  if (present < xmlLength) {
    const cause = source.size < fileLength ? "has lost" : "has a header that puts past the end of the file";
    report.add(
      "e57-xml-unreadable",
      `${cause} ${present > 0 ? "part of " : ""}the XML that lists its scans (${place})`,
    );
  }
  if (present > e57Limits.xmlBytes) {
    report.add("e57-past-limit", `has ${xmlLength} bytes of XML, and the limit is ${e57Limits.xmlBytes}`);
    return null;
  }
  return present > 0 ? readPayload(source, start, present, badPages) : null;
}

function decode(bytes: Uint8Array, report: Report): string {
  let end = bytes.length;
  // Some writers count the padding of the last page.
  while (end > 0 && bytes[end - 1] === 0) end--;
  // The strict decoder is ten times slower, so it is asked only where there is doubt.
  const lenient = new TextDecoder().decode(bytes.subarray(0, end));
  const text = lenient.includes("\ufffd") ? decodeStrictly(bytes.subarray(0, end), "utf-8") : lenient;
  if (text === null) report.add("e57-xml-encoding", "has XML that is not valid UTF-8, and was read as Windows-1252");
  const xml = text ?? new TextDecoder("windows-1252").decode(bytes.subarray(0, end));
  return xml.includes("\r") ? xml.replace(/\r\n?/g, "\n") : xml;
}

/** Marks the scans and images whose own XML is cut off or lies on a bad page. */
function markSpoiled(
  { scans, images }: Description,
  badPages: BadPages,
  xmlStart: number,
  bytes: Uint8Array,
  characters: number,
): void {
  // An element's bytes begin no earlier than its characters, and end later by at most what the whole text shrank.
  const shrinkage = bytes.length - characters;
  for (const { xmlSpan, report } of [...scans, ...images]) {
    const [start, end] = xmlSpan;
    report.damaged ||= end === Infinity || badPages.touch(xmlStart + start, xmlStart + end + shrinkage);
  }
}
