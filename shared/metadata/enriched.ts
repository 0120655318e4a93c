// buildm+ (DURAARK D6.2, 5 and 6.1): links in VoL, and the data sets that they lead into in VoID.
import { Parser } from "n3";
import type { ConceptLink, Deposit } from "../deposit";
import { phrase } from "../i18n";
import { Failure } from "../io";
import { buildingIri, fileIri, idIri, iriSegment, isIri, partIri } from "./iris";
import { liveLinks } from "./link-terms";
import { about, link, turtle, typed, type Quad } from "./rdf";

type DatasetFacts = ConceptLink["dataset"];

/** `enriched.ttl`, or null for a deposit without links. It can be understood without the catalogue. */
export function enrichedTurtle(deposit: Deposit): string | null {
  const building = buildingIri(deposit);
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const quads = liveLinks(deposit).flatMap((conceptLink) => {
    const file = files.get(conceptLink.fileId ?? "");
    const holder = file ? fileIri(file) : building;
    return [
      ...about(building, { a: "buildm:PhysicalAsset", "buildm:name": deposit.asset.name?.map(({ text }) => text) }),
      ...(file ? about(holder, { "rdfs:label": file.path, "buildm:represents": link(building) }) : []),
      ...linkQuads(conceptLink, holder, building),
      ...datasetQuads(conceptLink.dataset),
      ...restingOn(conceptLink),
    ];
  });
  return quads.length > 0 ? turtle(quads) : null;
}

/** `holder` is the building, or the file in which the linked value or class occurs. */
export function linkQuads(
  { id, time, subject, concept, score, method, dataset }: Omit<ConceptLink, "fileId" | "statements">,
  holder: string,
  building: string,
): Quad[] {
  const linkset = partIri(building, "links", datasetKey(dataset.name), dataset.version);
  const linked = partIri(holder, subject.kind, subject.name, subject.label);
  const methodIri = `urn:datestone:linking-method:${iriSegment(method)}`;
  const target = link(versionIri(dataset));
  return [
    ...about(holder, { "dcterms:subject": link(concept.uri) }),
    ...about(linkset, { a: "void:Linkset", "void:target": target, "vol:hasLink": link(idIri(id)) }),
    ...about(idIri(id), {
      a: "vol:Link",
      "rdfs:label": `${subject.label} – ${concept.label}`,
      "vol:linksResource": [link(linked), link(concept.uri)],
      "vol:hasScore": typed(score.toFixed(2), "decimal"),
      "vol:hasType": method,
      "vol:usedLinkingMethod": link(methodIri),
      "dcterms:created": typed(time, "dateTime"),
    }),
    ...about(methodIri, { a: "vol:LinkingMethod", "rdfs:label": method }),
    ...about(linked, {
      "rdfs:label": subject.label,
      "dcterms:type": subject.kind,
      "dcterms:identifier": subject.name,
      "dcterms:isPartOf": link(holder),
    }),
    ...(isIri(concept.uri) ? about(concept.uri, { "void:inDataset": target }) : []),
  ];
}

export function datasetIri(name: string): string {
  return `urn:datestone:dataset:${iriSegment(datasetKey(name))}`;
}

/** The time tells apart the versions that two catalogues have given the same name and number. */
function versionIri({ name, version, observed }: DatasetFacts): string {
  return partIri(datasetIri(name), version, observed.replace(/[^\dTZ]/g, ""));
}

export function datasetQuads(dataset: DatasetFacts): Quad[] {
  const { name, version, observed, source, triples } = dataset;
  return about(versionIri(dataset), {
    a: "void:Dataset",
    "dcterms:title": name,
    "dcterms:isVersionOf": link(datasetIri(name)),
    "owl:versionInfo": version,
    "dcterms:created": typed(observed, "dateTime"),
    "dcterms:source": /^https?:/i.test(source) ? link(source) : source,
    "void:triples": triples,
  });
}

function restingOn({ statements, concept }: ConceptLink): Quad[] {
  try {
    // Stored labels are made from the content, so the same node keeps its label in every link.
    return new Parser({ format: "N-Triples", blankNodePrefix: "" }).parse(statements);
  } catch (error) {
    const message = phrase('The statements kept with the link to "{label}" are damaged: {cause}', {
      label: concept.label,
      cause: (error as Error).message,
    });
    throw new Failure("damaged", message, "Remove that link in Describe, and make it again.");
  }
}

/** Names that differ only in letter case or Unicode form mean the same data set. */
export function datasetKey(name: string): string {
  return name.trim().normalize("NFC").toLowerCase();
}
