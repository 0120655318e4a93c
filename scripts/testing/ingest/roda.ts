// What commons-ip hands over (EARKUtils), and what RODA does with it (EARKSIP2ToAIPPluginUtils, ValidationUtils).
import { posix } from "node:path";
import { belowTopFolder, hasDigest, type Delivery, type Files } from "./delivery";
import { fails, loses, type IngestProblem } from "./problem";
import { licencesLostInEdm, premisRightsTexts, rightsNotArriving } from "./rights";
import { below, byId, children, readXml, textsBelow, type Tag } from "./xml";

const dublinCoreElements =
  /^(title|creator|subject|description|publisher|contributor|date|type|format|identifier|source|language|relation|coverage|rights)$/;

interface Ingest {
  files: Files;
  problems: IngestProblem[];
  /** Every path that the ingest has come to, and those of them that it stores. */
  reached: Set<string>;
  stored: Set<string>;
}

export function ingestIntoRoda(delivery: Delivery): IngestProblem[] {
  const files = belowTopFolder(delivery);
  const mets = readXml(files.get("METS.xml"));
  if (!mets) return [fails("mets-unreadable", "METS.xml")];
  const problems: IngestProblem[] = [];
  const ingest: Ingest = { files, problems, reached: new Set(["METS.xml"]), stored: new Set() };
  if (delivery.container !== "zip") problems.push(fails("not-a-zip", delivery.container));
  if (mets.attributes.OBJID?.includes(" ")) problems.push(loses("identifier-split", mets.attributes.OBJID));

  const top = readMets(ingest, mets, "");
  const pointers = children(top, "div").filter(({ attributes }) => attributes.LABEL?.startsWith("Representations"));
  const statuses = pointers
    .flatMap((division) => children(division, "mptr"))
    .map((pointer) => {
      const place = placeOf("", pointer);
      const own = readXml(files.get(place));
      ingest.reached.add(place);
      if (!own) problems.push(fails("mets-unreadable", place));
      return own && readMets(ingest, own, posix.dirname(place))?.attributes.TYPE;
    });
  if (!statuses.includes("ORIGINAL")) problems.push(loses("no-original-representation", "METS.xml"));

  const unreached = [...files.keys()].filter((place) => !ingest.reached.has(place));
  const storedPremis = [...ingest.stored].filter((place) => /(^|\/)(premis|event-\d+)\.xml$/.test(place));
  const premis = storedPremis.map((place) => readXml(files.get(place)));
  return [
    ...problems,
    ...unreached.map((place) => loses("file-not-ingested", place)),
    ...droppedPremis(ingest, premis),
    ...rightsNotArriving(files, premisRightsTexts(premis)),
    ...licencesLostInEdm(files),
  ];
}

/** commons-ip goes by the first-level divisions of the CSIP map, and by nothing else. Gives the top division. */
function readMets(ingest: Ingest, mets: Tag, base: string): Tag | undefined {
  const map = children(mets, "structMap").find(({ attributes }) => attributes.LABEL === "CSIP");
  if (!map) ingest.problems.push(fails("mets-unreadable", posix.join(base, "METS.xml")));
  const [top] = children(map, "div");
  const ids = byId(mets);
  const referenced = (list = ""): Tag[] => list.split(" ").flatMap((id) => children(ids.get(id), "mdRef"));
  for (const division of children(top, "div")) {
    const { LABEL = "", DMDID, ADMID } = division.attributes;
    if (/^metadata$/i.test(LABEL)) {
      for (const reference of referenced(DMDID)) takeDescriptive(ingest, reach(ingest, base, reference), reference);
      for (const reference of referenced(ADMID)) takePreservation(ingest, reach(ingest, base, reference), base === "");
    } else if (/^(data|schemas|documentation)$/i.test(LABEL)) {
      const groups = children(division, "fptr").map(({ attributes }) => ids.get(attributes.FILEID));
      for (const file of groups.flatMap((group) => children(group, "file")))
        ingest.stored.add(reach(ingest, base, file));
    }
  }
  return top;
}

/** An href is decoded as a web form is, so a plus is a space. */
function placeOf(base: string, { attributes }: Tag): string {
  return posix.join(base, decodeURIComponent(attributes.href.replaceAll("+", " ")));
}

function reach({ files, problems, reached }: Ingest, base: string, item: Tag): string {
  const place = placeOf(base, children(item, "FLocat")[0] ?? item);
  const { CHECKSUMTYPE, CHECKSUM } = item.attributes;
  if (!hasDigest(files.get(place), CHECKSUMTYPE, CHECKSUM)) problems.push(fails("checksum", place));
  reached.add(place);
  return place;
}

function takeDescriptive({ files, problems, stored }: Ingest, place: string, { attributes }: Tag): void {
  const root = readXml(files.get(place));
  stored.add(place);
  if (!root) problems.push(fails("descriptive-not-xml", place));
  else if (attributes.MDTYPE === "DC" && !isSimpleDc(root)) problems.push(fails("dc-not-simpledc", place));
}

/** What RODA's config/schemas/dc.xsd allows. */
function isSimpleDc(root: Tag): boolean {
  const isLiteral = (tag: Tag): boolean =>
    tag.namespace === "" && dublinCoreElements.test(tag.name) && tag.children.length === 0;
  return root.name === "simpledc" && root.namespace === "" && root.children.every(isLiteral);
}

/** That of a representation is stored unread. That of the package is parsed, and kept if it is one event or agent. */
function takePreservation({ files, problems, stored }: Ingest, place: string, ofPackage: boolean): void {
  if (!ofPackage) return void stored.add(place);
  const root = readXml(files.get(place));
  if (root?.namespace !== "http://www.loc.gov/premis/v3") problems.push(fails("preservation-not-premis", place));
  else if (root.name === "event" || root.name === "agent") stored.add(place);
}

/** A dropped document is a loss if it has an object, event or agent that no stored one has. */
function droppedPremis({ files, reached, stored }: Ingest, kept: (Tag | undefined)[]): IngestProblem[] {
  const identifiers = (root: Tag | undefined): string[] =>
    ["object", "event", "agent"].flatMap((kind) => textsBelow(root, `${kind}IdentifierValue`));
  const surviving = new Set(kept.flatMap(identifiers));
  return [...reached].flatMap((place) => {
    const root = stored.has(place) ? undefined : readXml(files.get(place));
    const isLost = below(root, "event").length > 0 && identifiers(root).some((each) => !surviving.has(each));
    return isLost ? loses("premis-dropped", place) : [];
  });
}
