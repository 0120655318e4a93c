import { e57Limits } from "../../limits";
import type { BadPages } from "../binary/bad-pages";
import type { E57Document } from "../document/read-document";
import { fileHeaderBytes, pageBytes, toLogical } from "../format";
import { counted, type Report } from "../report";
import type { DamagedRange } from "../summary";

/** The logical bytes that a scan or image takes. */
export interface Extent {
  start: number;
  end: number;
  part: "scans" | "images";
  index: number;
}

const partsNamed = 4;

/** Reports each damaged range with what it hits, marks those parts, and returns the first ranges. */
export function locateDamage(
  document: E57Document,
  extents: Extent[],
  badPages: BadPages,
  fileSize: number,
  report: Report,
): DamagedRange[] {
  const listed: DamagedRange[] = [];
  const hits = hitFinder(document, extents);
  let pagesLeft = badPages.count;
  for (const [first, end] of badPages.runs()) {
    const range = hits(first * pageBytes, end * pageBytes, "checksum");
    if (listed.length < e57Limits.damageRanges) listed.push(range);
    const at = `bytes ${range.start} to ${range.end - 1}: ${contents(range, document)}`;
    const verb = badPages.count === 1 ? "fails its" : "fail their";
    const pages = `has ${counted(badPages.count, "page")} that ${verb} CRC checksum`;
    const more = pagesLeft > end - first ? ", and more" : "";
    report.add("e57-bad-checksum", `${pages}, at ${at}${more}`, { at, count: end - first, target: targetOf(range) });
    pagesLeft -= end - first;
  }

  const lastPage = fileSize - (fileSize % pageBytes);
  const declared = document.header?.fileLength ?? 0;
  if (lastPage < fileSize && document.header) {
    const range = hits(lastPage, fileSize, "unverified");
    const at = `bytes ${lastPage} to ${fileSize - 1}: ${contents(range, document)}`;
    report.add("e57-unverified-page", `ends within page ${lastPage / pageBytes}, which could not be verified (${at})`, {
      at,
    });
    listed.push(range);
  }
  if (declared > fileSize) listed.push(hits(fileSize, declared, "missing"));
  return listed;
}

/** Ranges must be asked for in file order. */
function hitFinder(
  document: E57Document,
  extents: Extent[],
): (start: number, end: number, cause: DamagedRange["cause"]) => DamagedRange {
  const xmlStart = toLogical(document.header?.xmlOffset ?? 0);
  const xmlEnd = xmlStart + (document.header?.xmlLength ?? 0);
  let next = 0;
  let open: Extent[] = [];
  return (start, end, cause) => {
    const [from, to] = [toLogical(start), toLogical(end)];
    while (next < extents.length && extents[next].start < to) open.push(extents[next++]);
    open = open.filter((extent) => extent.end > from);
    const hit = open.filter(() => to > from);
    if (cause !== "unverified") for (const { part, index } of hit) document[part][index].report.damaged = true;
    const indices = (part: Extent["part"]): number[] =>
      [...new Set(hit.flatMap((extent) => (extent.part === part ? extent.index : [])))].sort((a, b) => a - b);
    const xml = from < xmlEnd && to > xmlStart;
    return {
      start,
      end,
      cause,
      header: start < fileHeaderBytes,
      xml,
      scans: indices("scans"),
      images: indices("images"),
    };
  };
}

function contents({ header, xml, scans, images }: DamagedRange, document: E57Document): string {
  const parts = [...scans.map((i) => document.scans[i]), ...images.map((i) => document.images[i])];
  const names = [
    ...(header ? ["the header"] : []),
    ...parts.slice(0, partsNamed).map(({ report }) => report.label),
    ...(parts.length > partsNamed ? [`${parts.length - partsNamed} more`] : []),
    ...(xml ? ["the XML with the metadata"] : []),
  ];
  return names.join(", ") || "no known scan or image";
}

function targetOf({ scans, images }: DamagedRange): { scan: number } | { image: number } | undefined {
  if (scans.length > 0) return { scan: scans[0] };
  return images.length > 0 ? { image: images[0] } : undefined;
}
