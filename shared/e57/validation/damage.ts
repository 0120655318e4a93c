import { phrase, plural, series, type Message } from "../../i18n";
import { e57Limits } from "../../limits";
import type { BadPages } from "../binary/bad-pages";
import type { E57Document } from "../document/read-document";
import { fileHeaderBytes, pageBytes, toLogical } from "../format";
import type { E57Log } from "../log";
import type { DamagedRange } from "../summary";

/** The logical bytes that a scan or image takes. */
export interface SectionExtent {
  start: number;
  end: number;
  part: "scans" | "images";
  index: number;
}

const partsNamed = 4;

/** Reports each damaged range with what it hits, marks those parts, and returns the first ranges. */
export function locateDamage(
  document: E57Document,
  extents: SectionExtent[],
  badPages: BadPages,
  fileSize: number,
  log: E57Log,
): DamagedRange[] {
  const listed: DamagedRange[] = [];
  const hits = hitFinder(document, extents);
  let pagesLeft = badPages.count;
  for (const [first, end] of badPages.runs()) {
    const range = hits(first * pageBytes, end * pageBytes, "checksum");
    if (listed.length < e57Limits.damageRanges) listed.push(range);
    pagesLeft -= end - first;
    const hasMore = pagesLeft > 0;
    log.add("e57-bad-checksum", () => badChecksums(badPages.count, placeOf(range, document), hasMore), {
      where: () => placeOf(range, document),
      count: end - first,
      target: targetOf(range),
    });
  }

  const lastPage = fileSize - (fileSize % pageBytes);
  const declared = document.header?.fileLength ?? 0;
  if (lastPage < fileSize && document.header) {
    const range = hits(lastPage, fileSize, "unverified");
    const place = placeOf(range, document);
    const wording = phrase("{subject} ends within page {page}, which could not be verified ({place}).", {
      page: lastPage / pageBytes,
      place,
    });
    log.add("e57-unverified-page", wording, { where: place });
    listed.push(range);
  }
  if (declared > fileSize) listed.push(hits(fileSize, declared, "missing"));
  return listed;
}

/** Ranges must be asked for in file order. */
function hitFinder(
  document: E57Document,
  extents: SectionExtent[],
): (start: number, end: number, cause: DamagedRange["cause"]) => DamagedRange {
  const xmlStart = toLogical(document.header?.xmlOffset ?? 0);
  const xmlEnd = xmlStart + (document.header?.xmlLength ?? 0);
  let next = 0;
  let open: SectionExtent[] = [];
  return (start, end, cause) => {
    const [from, to] = [toLogical(start), toLogical(end)];
    while (next < extents.length && extents[next].start < to) open.push(extents[next++]);
    open = open.filter((extent) => extent.end > from);
    const hit = open.filter(() => to > from);
    if (cause !== "unverified") for (const { part, index } of hit) document[part][index].hasBadBytes = true;
    const indices = (part: SectionExtent["part"]): number[] =>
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

function badChecksums(pages: number, place: Message, hasMore: boolean): Message {
  if (hasMore) {
    return phrase("{subject} has {pages} pages that fail their CRC checksum, at {place}, and more.", { pages, place });
  }
  return plural(
    pages,
    "{subject} has {count} page that fails its CRC checksum, at {place}.",
    "{subject} has {count} pages that fail their CRC checksum, at {place}.",
    { place },
  );
}

function placeOf(range: DamagedRange, document: E57Document): Message {
  return phrase("bytes {first} to {last}: {contents}", {
    first: range.start,
    last: range.end - 1,
    contents: contentsOf(range, document),
  });
}

function contentsOf({ header, xml, scans, images }: DamagedRange, document: E57Document): Message {
  const parts = [...scans.map((i) => document.scans[i]), ...images.map((i) => document.images[i])];
  const names = parts.slice(0, partsNamed).map(({ label }) => label);
  if (header) names.unshift(phrase("the header"));
  if (parts.length > partsNamed) names.push(phrase("{count} more", { count: parts.length - partsNamed }));
  if (xml) names.push(phrase("the XML with the metadata"));
  return names.length > 0 ? series(names, ", ") : phrase("no known scan or image");
}

function targetOf({ scans, images }: DamagedRange): { scan: number } | { image: number } | undefined {
  if (scans.length > 0) return { scan: scans[0] };
  return images.length > 0 ? { image: images[0] } : undefined;
}
