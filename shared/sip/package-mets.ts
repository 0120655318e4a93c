import { idIri } from "../metadata";
import { folderOf } from "../paths";
import { element, lazily, xmlPieces, type XmlContent, type XmlNode } from "../xml";
import type { Entity, Representation, SipFile } from "./entities";
import { idList, metsAgents, MetsReferences, metsRoot, type MetsItem } from "./mets";
import type { PlannedDocument } from "./plan";
import { ofKind, type Layout, type PlacedRecord } from "./records";
import type { Sip } from "./sip";

/** One METS document, at `path`, for the whole of a package. */
export function packageMets(sip: Sip, layout: Layout, records: PlacedRecord[], path: string): PlannedDocument {
  const descriptive = ofKind(records, "descriptive");
  const technical = ofKind(records, "technical");
  const provenance = ofKind(records, "preservation", "deposit");
  const technicalOf = new Map(technical.map((record) => [record.file, record]));
  return {
    path,
    content(fixityOf) {
      const references = new MetsReferences(folderOf(path), fixityOf);
      const original = (file: SipFile): XmlNode =>
        references.file(originalItem(file, layout), { OWNERID: file.id, ADMID: technicalOf.get(file)?.id });
      const group = (use: string, members: PlacedRecord[]): XmlContent =>
        members.length > 0 &&
        element(
          "fileGrp",
          { USE: use },
          lazily(members, (item) => references.file(item)),
        );
      const pointers = ({ files }: Representation): XmlContent =>
        lazily(files, (file) => element("fptr", { FILEID: fileId(file) }));
      const mets = metsRoot(
        { OBJID: idIri(sip.id), LABEL: sip.building.label, TYPE: "Building" },
        element("metsHdr", headerAttributes(sip), metsAgents(sip.deposit.submitter), previousPackageId(sip)),
        descriptive.map((record) => references.section("dmdSec", record)),
        element(
          "amdSec",
          { ID: "administrative" },
          lazily(technical, (record) => references.section("techMD", record)),
          provenance.map((record) => references.section("digiprovMD", record)),
        ),
        element(
          "fileSec",
          {},
          element("fileGrp", { USE: "original" }, lazily(sip.files, original)),
          group("preview", ofKind(records, "cover", "preview")),
          group("documentation", ofKind(records, "report")),
          group("schema", ofKind(records, "schema")),
        ),
        entityMap(sip.building, { DMDID: idList(descriptive), ADMID: idList(provenance) }, pointers),
      );
      return xmlPieces(mets);
    },
  };
}

const fileId = ({ number }: SipFile): string => `file-${number}`;

export function originalItem(file: SipFile, layout: Layout): MetsItem {
  const { mimeType } = file.inspection.format;
  return { id: fileId(file), path: layout.original(file), mimeType, created: file.modified };
}

export function headerAttributes({ created, version }: Sip): Record<string, string> {
  return { CREATEDATE: created, LASTMODDATE: created, RECORDSTATUS: version > 1 ? "VERSION" : "NEW" };
}

export function previousPackageId({ deposit: { previousPackage } }: Sip): XmlContent {
  return previousPackage && element("altRecordID", { TYPE: "PREVIOUSREFERENCECODE" }, idIri(previousPackage.id));
}

/** commons-ip takes a division with one of these labels for CSIP's own, in whichever map it stands. */
const csipLabels = new Set(["Metadata", "Documentation", "Schemas", "Representations"]);

/** The nested entities as a structure map. CONTENTIDS are the identifiers that they have in PREMIS. */
export function entityMap(
  building: Entity,
  buildingLinks: Record<string, string | undefined>,
  pointers: (representation: Representation) => XmlContent,
): XmlNode {
  const representationDiv = (representation: Representation): XmlNode => {
    const { number, label, iri } = representation;
    const attributes = { ID: `representation-${number}`, TYPE: "representation", LABEL: label, CONTENTIDS: iri };
    return element("div", attributes, pointers(representation));
  };
  const entityDiv = ({ main, label, iri, representations, parts }: Entity): XmlNode =>
    element(
      "div",
      {
        ID: `entity-${main?.number ?? 0}`,
        TYPE: "intellectualEntity",
        LABEL: main && csipLabels.has(label) ? `${label} (${main.path})` : label,
        CONTENTIDS: iri,
        ...(main ? {} : buildingLinks),
      },
      lazily(parts, entityDiv),
      representations.map(representationDiv),
    );
  return element("structMap", { ID: "entities", TYPE: "LOGICAL", LABEL: "Intellectual entities" }, entityDiv(building));
}
