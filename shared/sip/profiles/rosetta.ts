import type { Description } from "../../deposit";
import { significantProperties } from "../../formats";
import { packagingLimits } from "../../limits";
import {
  buildmXml,
  dcElements,
  fileDublinCore,
  namespaces,
  objectDescription,
  technicalRecordOf,
} from "../../metadata";
import { baseName } from "../../paths";
import { product } from "../../product";
import { element, lazily, xmlPieces, type XmlContent, type XmlNode } from "../../xml";
import { allEntities, labelOf, type Entity, type Representation, type SipFile } from "../entities";
import { metsNamespace, xlinkNamespace } from "../mets";
import type { FixityOf, PackagePlan, PlannedDocument } from "../plan";
import type { PremisEvent } from "../premis/event";
import { concernsWhatIsGone, packageEvents } from "../premis/package-events";
import { PremisWriter } from "../premis/premis";
import { inMetadataFolder, placedRecords, plannedCopies, withDocumentList, type Layout } from "../records";
import type { Sip } from "../sip";
import { administrativeSection, mets, wrapped, type Dnx } from "./dnx";

const layout: Layout = { original: ({ packedPath }) => `content/streams/${packedPath}`, record: inMetadataFolder };

/**
 * Rosetta cannot nest entities, so each scan or model is one of its own and the building is their collection
 * (DURAARK D6.2, 7.1). The building's other documents, if it has any, make further entities.
 */
export function planRosetta(sip: Sip): PackagePlan {
  const premis = new PremisWriter(sip, { pathOf: layout.original });
  const [building, ...nested] = allEntities(sip.building);
  const wholeOf = new Map(nested.flatMap((whole) => whole.parts.map((part) => [part, whole])));
  const describe = objectDescription(sip.deposit);
  const entities = [...nested, ...documentEntities(building)];
  // Each entity repeats the events of the package. Those of removed files can be thousands, so only the first has them.
  const repeated = packageEvents(sip).filter((event) => !concernsWhatIsGone(event));
  const documents = entities.map((entity, index): PlannedDocument => {
    const events = index === 0 ? packageEvents(sip) : repeated;
    const context = { sip, premis, whole: wholeOf.get(entity), events, describe };
    return {
      path: `content/ie${index + 1}.xml`,
      content: (fixityOf) => xmlPieces(entityMets(entity, context, fixityOf)),
    };
  });
  return {
    furtherAlgorithms: ["md5"],
    copies: plannedCopies(sip, layout),
    documents: withDocumentList([...documents, ...placedRecords(sip, layout, premis)]),
  };
}

/** An entity's METS takes some 8 kB for each file, and whoever ingests it reads it into memory at once. */
function documentEntities(building: Entity): Entity[] {
  const size = packagingLimits.rosettaEntityFiles;
  return building.representations.flatMap((documents) => {
    const count = Math.ceil(documents.files.length / size);
    if (count === 1) return building;
    return Array.from({ length: count }, (_, index) => {
      const part: Representation = {
        ...documents,
        iri: `${documents.iri}-${index + 1}`,
        label: `${documents.label} (${index + 1}/${count})`,
        files: documents.files.slice(index * size, (index + 1) * size),
      };
      return { ...building, representations: [part] };
    });
  });
}

interface EntityContext {
  sip: Sip;
  premis: PremisWriter;
  /** The scan or model that it is a part of. */
  whole: Entity | undefined;
  /** Those of the package that it carries. */
  events: PremisEvent[];
  describe(file: SipFile): Description;
}

/** Rosetta wants representations and files numbered from 1 within each entity. */
function entityMets(entity: Entity, context: EntityContext, fixityOf: FixityOf): XmlNode {
  const { sip, premis, events } = context;
  const { representations } = entity;
  const described = representations.flatMap(({ files }) =>
    files.map((file) => ({ ...file, description: context.describe(file) })),
  );
  const policyId = sip.deposit.exportAnswers["rosetta.accessPolicy"]?.trim();
  const numbered = representations.map((representation, index) => ({
    ...representation,
    id: `rep${index + 1}`,
    type: preservationType(representation, representations),
    members: representation.files.map((file, place) => ({ file, id: `fid${place + 1}-${index + 1}` })),
  }));
  return mets(
    "mets",
    { "xmlns:mets": metsNamespace, "xmlns:xlink": xlinkNamespace },
    mets("dmdSec", { ID: "ie-dmd" }, wrapped("DC", dublinCore(entity, context))),
    administrativeSection("ie", {
      tech: entityDnx(entity, context),
      rights: { accessRightsPolicy: policyId ? [{ policyId }] : [] },
      sources: [
        { schema: "buildm", xml: buildmXml({ asset: sip.deposit.asset, files: described, relations: [] }) },
        { schema: "PREMIS", xml: premis.history(described, events) },
      ],
      events,
    }),
    numbered.map(({ id, label, type }) => {
      const record = { label, preservationType: type, usageType: "VIEW", RevisionNumber: 1 };
      return administrativeSection(id, { tech: { generalRepCharacteristics: [record] } });
    }),
    numbered.map(({ members }) => lazily(members, ({ file, id }) => fileSection(sip, file, id, fixityOf))),
    mets(
      "fileSec",
      {},
      numbered.map(({ id, members }) =>
        mets("fileGrp", { ID: id, ADMID: `${id}-amd`, USE: "VIEW" }, lazily(members, fileElement)),
      ),
    ),
    numbered.map(({ id, type, members }) => {
      const contents = mets("div", { LABEL: "Table of Contents" }, lazily(members, fileDivision));
      return mets("structMap", { ID: `${id}-1`, TYPE: "PHYSICAL" }, mets("div", { LABEL: `${type};VIEW` }, contents));
    }),
  );
}

/** An entity has one master and at most one modified master. */
function preservationType(representation: Representation, all: Representation[]): string {
  if (representation === all[0]) return "PRESERVATION_MASTER";
  return representation === all.find(({ role }) => role === "alternative") ? "MODIFIED_MASTER" : "DERIVATIVE_COPY";
}

/** The building itself is the collection, so its documents go by the name of their representation. */
function identityOf(entity: Entity): { iri: string; label: string } {
  return entity.main ? entity : entity.representations[0];
}

function dublinCore(entity: Entity, { sip, describe }: EntityContext): XmlNode {
  const { iri, label } = identityOf(entity);
  const own = [
    { element: "title", text: `${sip.building.label}: ${label}` },
    { element: "identifier", text: iri },
  ];
  return element(
    "dc:record",
    { "xmlns:dc": namespaces.dc, "xmlns:dcterms": namespaces.dcterms },
    dcElements(entity.main ? fileDublinCore(describe(entity.main)) : own),
    element("dcterms:isPartOf", {}, sip.building.label),
  );
}

function entityDnx(entity: Entity, { sip, whole }: EntityContext): Dnx {
  const { building } = sip;
  const relationship = (relationshipSubType: string, related: Entity): Dnx[string][number] => ({
    relationshipType: "structural",
    relationshipSubType,
    relatedObjectIdentifierType: "URI",
    relatedObjectIdentifierValue: related.iri,
  });
  return {
    objectIdentifier: [{ objectIdentifierType: "URI", objectIdentifierValue: identityOf(entity).iri }],
    IERelationship: [
      relationship("is part of", whole ?? building),
      ...(entity.main ? entity.parts.map((part) => relationship("has part", part)) : []),
    ],
    Collection: [{ name: building.label, externalId: building.iri, externalSystem: product.name }],
  };
}

function fileSection(sip: Sip, file: SipFile, id: string, fixityOf: FixityOf): XmlNode {
  const { bytes, digests } = fixityOf(layout.original(file));
  const technical = technicalRecordOf(file);
  const general = {
    label: labelOf(file),
    fileModificationDate: file.modified,
    fileOriginalName: baseName(file.path),
    fileOriginalPath: file.path,
    fileMIMEType: file.inspection.format.mimeType,
    fileSizeBytes: bytes,
  };
  return administrativeSection(id, {
    tech: {
      generalFileCharacteristics: [general],
      objectIdentifier: [{ objectIdentifierType: "UUID", objectIdentifierValue: file.id }],
      significantProperties: significantProperties(file.inspection).map(({ type, value }) => ({
        significantPropertiesType: type,
        significantPropertiesValue: value,
      })),
      fileFixity: [
        { fixityType: "MD5", fixityValue: digests.md5 },
        { fixityType: "SHA256", fixityValue: digests.sha256 },
      ],
    },
    sources: technical ? [technical] : [],
    events: sip.eventsByFile.get(file.id),
  });
}

/** Stream names are plain, so the href reads the same whether or not Rosetta decodes it. */
function fileElement({ file, id }: { file: SipFile; id: string }): XmlContent {
  const location = mets("FLocat", { LOCTYPE: "URL", "xlink:href": file.packedPath });
  return mets("file", { ID: id, ADMID: `${id}-amd`, MIMETYPE: file.inspection.format.mimeType }, location);
}

function fileDivision({ file, id }: { file: SipFile; id: string }): XmlContent {
  return mets("div", { LABEL: labelOf(file), TYPE: "FILE" }, mets("fptr", { FILEID: id }));
}
