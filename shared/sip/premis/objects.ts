import { isStandIn, type FileRelation } from "../../deposit";
import { familyNamed, significantProperties } from "../../formats";
import { dateWithEdtf, idIri, technicalRecordOf } from "../../metadata";
import { element, lazily, type XmlContent, type XmlNode } from "../../xml";
import { algorithms, type Algorithm } from "../digests";
import type { Entity, Representation, SipFile } from "../entities";
import type { Fixity } from "../plan";
import type { Sip } from "../sip";
import { identifier, premis, premisValue, uri, uuid, type Identifier } from "./elements";
import { rightsLink, type RightsStatement } from "./rights";

function object(type: string, id: Identifier, ...content: XmlContent[]): XmlNode {
  return element("premis:object", { "xsi:type": `premis:${type}` }, identifier("objectIdentifier", id), content);
}

function relationship(type: string, subType: string, related: Identifier[]): XmlNode | null {
  if (related.length === 0) return null;
  const objects = lazily(related, (id) => identifier("relatedObjectIdentifier", id));
  return element(
    "premis:relationship",
    {},
    premis("relationshipType", type),
    premis("relationshipSubType", subType),
    objects,
  );
}

function eventLinks(sip: Sip, fileId: string): XmlNode[] {
  return (sip.eventsByFile.get(fileId) ?? []).map(({ id }) => identifier("linkingEventIdentifier", uuid(id)));
}

const iris = (items: { iri: string }[]): Identifier[] => items.map(({ iri }) => uri(iri));

export function entityObject(sip: Sip, entity: Entity, whole: Entity | undefined, rights: RightsStatement[]): XmlNode {
  const previous = entity.main ? null : sip.deposit.previousPackage;
  return object(
    "intellectualEntity",
    uri(entity.iri),
    premis("originalName", entity.label),
    relationship("structural", "is part of", iris(whole ? [whole] : [])),
    relationship("structural", "has part", iris(entity.parts)),
    relationship("structural", "is represented by", iris(entity.representations)),
    previous && relationship("replacement", "supersedes", [uri(idIri(previous.id))]),
    !entity.main && eventLinks(sip, ""),
    rights.map(rightsLink),
  );
}

export function representationObject({ iri, label, files }: Representation, entity: Entity): XmlNode {
  const members = files.map(({ id }) => uuid(id));
  return object(
    "representation",
    uri(iri),
    premis("originalName", label),
    relationship("structural", "represents", iris([entity])),
    relationship("structural", "includes", members),
  );
}

interface FilePlace {
  representation: Representation;
  /** From the package's root. */
  path: string;
  originalName: string;
  fixity: Fixity;
  /** Those that it is at either end of. */
  relations: FileRelation[];
  rights: RightsStatement | undefined;
}

export function fileObject(sip: Sip, file: SipFile, place: FilePlace): XmlNode {
  const { representation, path, originalName, fixity, relations, rights } = place;
  const others = (kind: FileRelation["kind"], own: "from" | "to"): Identifier[] =>
    relations.flatMap((each) =>
      each.kind === kind && each[own] === file.id ? uuid(each[own === "from" ? "to" : "from"]) : [],
    );
  const location = [premis("contentLocationType", "path in the package"), premis("contentLocationValue", path)];
  return object(
    "file",
    uuid(file.id),
    significantProperties(file.inspection).map(({ type, value }) =>
      premis(
        "significantProperties",
        premis("significantPropertiesType", type),
        premis("significantPropertiesValue", value),
      ),
    ),
    inexactDate(file),
    characteristics(file, fixity),
    premis("originalName", originalName),
    premis("storage", premis("contentLocation", location)),
    relationship("structural", "is included in", iris([representation])),
    relationship("structural", "is part of", others("part-of", "from")),
    relationship("structural", "has part", others("part-of", "to")),
    relationship("derivation", "has source", others("derived-from", "from")),
    relationship("derivation", "is source of", others("derived-from", "to")),
    eventLinks(sip, file.id),
    rights && rightsLink(rights),
  );
}

/** `dateCreatedByApplication` is taken by the time of last change, which must not pass for a date that is vague or unknown. */
function inexactDate({ description }: SipFile): XmlNode | null {
  const date = description.dateCreated?.[0];
  if (!date || (!date.edtf && !isStandIn(date) && /^\d{4}-\d\d-\d\d/.test(date.text))) return null;
  const value =
    isStandIn(date) && !date.edtf ? `not known; the time of last change, ${date.text}, stands in` : dateWithEdtf(date);
  return premis(
    "significantProperties",
    premis("significantPropertiesType", "date created"),
    premis("significantPropertiesValue", value),
  );
}

function characteristics(file: SipFile, { bytes, digests }: Fixity): XmlNode {
  const { name, version, puid, basis } = file.inspection.format;
  const technical = technicalRecordOf(file);
  const fixities = Object.entries(digests).sort(([a], [b]) => Number(b === "sha256") - Number(a === "sha256"));
  return premis(
    "objectCharacteristics",
    premis("compositionLevel", familyNamed(file.inspection.format.family)?.isContainer ? 1 : 0),
    fixities.map(([algorithm, hex]) =>
      premis(
        "fixity",
        premis("messageDigestAlgorithm", algorithms[algorithm as Algorithm].label),
        premis("messageDigest", hex),
      ),
    ),
    premis("size", bytes),
    premis(
      "format",
      premis("formatDesignation", premis("formatName", name), premisValue("formatVersion", version)),
      puid && premis("formatRegistry", premis("formatRegistryName", "PRONOM"), premis("formatRegistryKey", puid)),
      premis("formatNote", `Basis of the identification: ${basis}`),
    ),
    // PREMIS has no element for the time of last change. Archivematica keeps it here, too.
    premis("creatingApplication", premis("dateCreatedByApplication", file.modified)),
    technical && premis("objectCharacteristicsExtension", technical.xml),
  );
}
