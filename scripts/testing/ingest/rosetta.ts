// Rosetta's source is closed. These steps are what Ex Libris' SDK does to build a deposit (FullFlowExample), and what
// its METS profile demands.
import { belowTopFolder, hasDigest, within, type Delivery, type Files } from "./delivery";
import { fails, loses, type IngestProblem } from "./problem";
import { licencesLostInEdm, premisRightsTexts, rightsNotArriving } from "./rights";
import { below, byId, children, readXml, textsBelow, type Tag } from "./xml";

export function ingestIntoRosetta(delivery: Delivery): IngestProblem[] {
  const files = belowTopFolder(delivery);
  const streams = within(files, "content/streams");
  const places = [...files.keys()].filter((place) => /^content\/[^/]+\.xml$/.test(place));
  if (places.length === 0) return [fails("mets-unreadable", "content")];
  const entities = places.map((place) => readXml(files.get(place)));
  const named = new Set(entities.flatMap((mets) => below(mets, "FLocat").map(({ attributes }) => attributes.href)));
  return [
    ...entities.flatMap((mets, at) =>
      mets ? entity(mets, places[at], streams) : fails("mets-unreadable", places[at]),
    ),
    ...[...streams.keys()].filter((name) => !named.has(name)).map((name) => loses("file-not-ingested", name)),
    ...rightsNotArriving(files, premisRightsTexts(entities)),
    ...licencesLostInEdm(files),
  ];
}

function keys(section: Tag | undefined, id: string): string[] {
  return below(section, "key").flatMap(({ attributes, text }) => (attributes.id === id ? text : []));
}

function entity(mets: Tag, place: string, streams: Files): IngestProblem[] {
  const ids = byId(mets);
  const groups = below(mets, "fileGrp");
  const types = groups.flatMap(({ attributes }) => keys(ids.get(attributes.ADMID), "preservationType"));
  const count = (type: string): number => types.filter((each) => each === type).length;
  const isMapped = (group: Tag): boolean => {
    const mapped = new Set(below(ids.get(`${group.attributes.ID}-1`), "fptr").map((each) => each.attributes.FILEID));
    return children(group, "file").every(({ attributes }) => mapped.has(attributes.ID));
  };
  const problems = [
    !textsBelow(ids.get("ie-dmd"), "title").some((title) => title.trim()) && fails("entity-without-title", place),
    (count("PRESERVATION_MASTER") !== 1 || count("MODIFIED_MASTER") > 1) && fails("masters", place),
    (!ids.has("ie-amd") || !groups.every(isMapped)) && fails("structure", place),
  ];
  return [
    ...problems.flatMap((problem) => problem || []),
    ...below(mets, "file").flatMap((file) => stream(file, ids.get(file.attributes.ADMID), streams)),
  ];
}

function stream(file: Tag, dnx: Tag | undefined, streams: Files): IngestProblem[] {
  const { href } = children(file, "FLocat")[0].attributes;
  // Whether a server decodes an href is not known, so it must name the file either way.
  if (!/^[\w.()/-]+$/.test(href)) return [fails("href-not-plain", href)];
  const bytes = streams.get(href);
  const digests = keys(dnx, "fixityValue");
  const intact =
    keys(dnx, "fixityType").every((type, at) => hasDigest(bytes, type, digests[at])) &&
    keys(dnx, "fileSizeBytes").every((size) => Number(size) === bytes?.length);
  return bytes && intact ? [] : [fails("checksum", href)];
}
