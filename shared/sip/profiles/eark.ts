import { buildingDublinCore, idIri, simpleDc } from "../../metadata";
import { element, lazily, optional, xmlDocument, xmlPieces, type XmlContent, type XmlNode } from "../../xml";
import { allRepresentations, type Representation, type SipFile } from "../entities";
import { idList, metsAgents, MetsReferences, metsRoot } from "../mets";
import { entityMap, headerAttributes, originalItem, previousPackageId } from "../package-mets";
import type { FixityOf, PackagePlan, PlannedDocument } from "../plan";
import { concernsWhatIsGone, packageEvents } from "../premis/package-events";
import { PremisWriter } from "../premis/premis";
import {
  ofKind,
  placedRecords,
  placeRecord,
  plannedCopies,
  type Layout,
  type PlacedRecord,
  type SipRecord,
} from "../records";
import type { Sip } from "../sip";

// Numbers in comments are those of the requirements of CSIP and SIP 2.2.0. IDs are unique across the whole package.

const nameOf = ({ number }: Representation): string => `rep${number}`;
const folderOf = (representation: Representation): string => `representations/${nameOf(representation)}`;
const metsOf = (representation: Representation): string => `${folderOf(representation)}/METS.xml`;

/** Up to this many files, the documentation repeats the whole of PREMIS. */
const mostFilesRepeated = 1000;

/** RODA fails a package whose descriptive or preservation metadata is not XML, so the rest is documentation. */
function isDocumentation({ kind, name }: SipRecord): boolean {
  return ["report", "cover", "preview", "deposit"].includes(kind) || (kind === "descriptive" && !name.endsWith(".xml"));
}

function earkLayout(representations: Representation[]): Layout {
  const folders = new Map(representations.flatMap((each) => each.files.map((file) => [file, folderOf(each)])));
  return {
    original: (file) => `${folders.get(file)}/data/${file.packedPath}`,
    record(record) {
      const { kind, name, file } = record;
      if (isDocumentation(record)) return `documentation/${kind === "preview" ? "previews/" : ""}${name}`;
      if (kind === "technical") return `${folders.get(file as SipFile)}/metadata/other/${name}`;
      return kind === "schema" ? `schemas/${name}` : `metadata/${kind}/${name}`;
    },
  };
}

export function planEark(sip: Sip): PackagePlan {
  const representations = allRepresentations(sip.building);
  const layout = earkLayout(representations);
  const premis = new PremisWriter(sip, { pathOf: layout.original });
  const records = [
    ...placedRecords(sip, layout, premis).map((record) => (record.schema === "DC" ? asSimpleDc(sip, record) : record)),
    ...premisForRoda(sip, layout, premis),
  ];
  const technicalOf = new Map(ofKind(records, "technical").map((record) => [record.file, record]));

  const representationDocuments = representations.flatMap((representation): PlannedDocument[] => {
    const content: SipRecord["content"] = (fixityOf) => xmlPieces(premis.part(representation, fixityOf));
    const own = placeRecord(
      sip,
      { kind: "preservation", name: "premis.xml", schema: "PREMIS", content },
      `${folderOf(representation)}/metadata/preservation/premis.xml`,
      `${nameOf(representation)}-premis`,
    );
    const metadata = [own, ...representation.files.flatMap((file) => technicalOf.get(file) ?? [])];
    const mets = (fixityOf: FixityOf): XmlNode => representationMets(sip, representation, layout, metadata, fixityOf);
    return [own, { path: metsOf(representation), content: (fixityOf) => xmlPieces(mets(fixityOf)) }];
  });
  const root: PlannedDocument = {
    path: "METS.xml",
    content: (fixityOf) => xmlPieces(rootMets(sip, representations, records, new MetsReferences("", fixityOf))),
  };
  return {
    furtherAlgorithms: [],
    copies: plannedCopies(sip, layout),
    documents: [...records, ...representationDocuments, root],
  };
}

/** RODA holds a record of the type DC against a schema of its own, which knows only this form. */
function asSimpleDc({ deposit }: Sip, record: PlacedRecord): PlacedRecord {
  return { ...record, content: () => xmlDocument(simpleDc(buildingDublinCore(deposit))) };
}

/**
 * Of the package's own preservation metadata RODA keeps only single events and agents, and drops a whole PREMIS
 * document without a word. It does keep documentation, and the PREMIS of each representation.
 */
function premisForRoda(sip: Sip, layout: Layout, premis: PremisWriter): PlacedRecord[] {
  const copy: SipRecord = {
    kind: "report",
    name: "premis.xml",
    schema: "PREMIS",
    content: (fixityOf) =>
      xmlPieces(sip.files.length > mostFilesRepeated ? premis.withoutFiles() : premis.whole(fixityOf)),
  };
  // Those of files would be several documents for each file. An activity may have no time that RODA can index.
  const events = packageEvents(sip)
    .filter((event) => !concernsWhatIsGone(event) && /^\d{4}-\d\d-\d\dT.+Z$/.test(event.time))
    .map((event, index): SipRecord => {
      const content = (): string => xmlDocument(premis.single(event));
      return { kind: "preservation", name: `event-${index + 1}.xml`, schema: "PREMIS", content };
    });
  return [copy, ...events].map((record, index) =>
    placeRecord(sip, record, layout.record(record), `premis-${index + 1}`),
  );
}

/** CSIP 1 to 16, SIP 1 to 20. "Mixed" is the content category that both validators in use know. */
function earkMets(sip: Sip, objectId: string, label: string, header: XmlContent, ...content: XmlContent[]): XmlNode {
  return metsRoot(
    {
      "xmlns:csip": "https://DILCIS.eu/XML/METS/CSIPExtensionMETS",
      OBJID: objectId,
      LABEL: label,
      TYPE: "Mixed",
      "csip:CONTENTINFORMATIONTYPE": "MIXED",
      PROFILE: "https://earksip.dilcis.eu/profile/E-ARK-SIP-v2-2-0.xml",
    },
    element(
      "metsHdr",
      { ...headerAttributes(sip), "csip:OAISPACKAGETYPE": "SIP" },
      metsAgents(sip.deposit.submitter, "csip:NOTETYPE"),
      header,
    ),
    content,
  );
}

/** CSIP 31 to 44. In a folder, commons-ip counts a file as unreferenced if only a techMD names it. */
function administrativeSection(id: string, records: PlacedRecord[], references: MetsReferences): XmlNode {
  return element(
    "amdSec",
    { ID: id },
    records.map((record) => references.section("digiprovMD", record)),
  );
}

/** CSIP 80 to 86. */
function csipMap(prefix: string, attributes: { LABEL: string; TYPE?: string }, ...divisions: XmlContent[]): XmlNode {
  const top = element("div", { ID: `${prefix}-top`, ...attributes }, divisions);
  return element("structMap", { ID: `${prefix}-structure`, TYPE: "PHYSICAL", LABEL: "CSIP" }, top);
}

function groupDivision(groupId: string, label: string): XmlNode {
  return element("div", { ID: `${groupId}-division`, LABEL: label }, element("fptr", { FILEID: groupId }));
}

function rootMets(
  sip: Sip,
  representations: Representation[],
  records: PlacedRecord[],
  references: MetsReferences,
): XmlNode {
  const descriptive = ofKind(records, "descriptive").filter((record) => !isDocumentation(record));
  const provenance = ofKind(records, "preservation");
  const links = { DMDID: idList(descriptive), ADMID: idList(provenance) };
  const use = (representation: Representation): string => `Representations/${nameOf(representation)}`;
  const group = (id: string, label: string, members: PlacedRecord[]): XmlNode =>
    element(
      "fileGrp",
      { ID: id, USE: label },
      members.map((member) => references.file(member)),
    );
  const representationGroup = (each: Representation): XmlNode =>
    element(
      "fileGrp",
      { ID: nameOf(each), USE: use(each), "csip:CONTENTINFORMATIONTYPE": "MIXED" },
      references.file({
        id: `${nameOf(each)}-mets`,
        path: metsOf(each),
        mimeType: "application/xml",
        created: sip.created,
      }),
    );
  const pointer = (each: Representation): XmlNode =>
    element("mptr", { ...references.location(metsOf(each)), "xlink:title": nameOf(each) });
  const agreement = sip.deposit.exportAnswers["eark.submissionAgreement"]?.trim();

  return earkMets(
    sip,
    sip.name,
    sip.building.label,
    [
      agreement && element("altRecordID", { TYPE: "SUBMISSIONAGREEMENT" }, agreement),
      previousPackageId(sip),
      optional("metsDocumentID", idIri(sip.id)),
    ],
    descriptive.map((record) => references.section("dmdSec", record)),
    administrativeSection("administrative", provenance, references),
    element(
      "fileSec",
      { ID: "files" },
      group("documentation", "Documentation", records.filter(isDocumentation)),
      group("schemas", "Schemas", ofKind(records, "schema")),
      lazily(representations, representationGroup),
    ),
    // commons-ip looks for the Metadata division in the first map, so the entities come second.
    csipMap(
      "package",
      { LABEL: sip.name },
      element("div", { ID: "metadata-division", LABEL: "Metadata", ...links }),
      groupDivision("documentation", "Documentation"),
      groupDivision("schemas", "Schemas"),
      lazily(representations, (each) =>
        element("div", { ID: `${nameOf(each)}-division`, LABEL: use(each) }, pointer(each)),
      ),
    ),
    entityMap(sip.building, links, pointer),
  );
}

function representationMets(
  sip: Sip,
  representation: Representation,
  layout: Layout,
  metadata: PlacedRecord[],
  fixityOf: FixityOf,
): XmlNode {
  const name = nameOf(representation);
  const references = new MetsReferences(folderOf(representation), fixityOf);
  const files = lazily(representation.files, (file) => {
    const item = originalItem(file, layout);
    // CSIP68 allows only the media types on IANA's list.
    return references.file(
      file.inspection.format.unregisteredType ? { ...item, mimeType: "application/octet-stream" } : item,
    );
  });
  const group = { ID: `${name}-data`, USE: `Representations/${name}/data`, "csip:CONTENTINFORMATIONTYPE": "MIXED" };
  return earkMets(
    sip,
    name,
    representation.label,
    null,
    administrativeSection(`${name}-administrative`, metadata, references),
    element("fileSec", { ID: `${name}-files` }, element("fileGrp", group, files)),
    csipMap(
      name,
      // RODA marks a representation as the original by this type.
      { LABEL: name, TYPE: representation.role === "derivative" ? undefined : "ORIGINAL" },
      element("div", { ID: `${name}-metadata-division`, LABEL: "Metadata", ADMID: idList(metadata) }),
      groupDivision(group.ID, "Data"),
    ),
  );
}
