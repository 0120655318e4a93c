import type { Deposit, DepositFile, Description } from "../../deposit";
import { cloudOf } from "../../formats";
import { each, element, optional, type XmlContent, type XmlNode } from "../../xml";
import { objectDescription } from "../buildm/record";
import { buildingIri, fileIri, idIri, partIri } from "../iris";
import { namespaces } from "../namespaces";
import { buildingDublinCore } from "./dublin-core";
import { fileRights } from "./edm-rights";
import { answer } from "./questions";
import { addressOf, dateTexts, mediumOf, positionOf, publishedUrl, textsOf, valuesOf } from "./values";

const prefixes = ["rdf", "dc", "dcterms", "edm", "ore", "owl", "skos", "wgs84_pos"] as const;

const resource = (name: string, iri: string | null): XmlContent => iri && element(name, { "rdf:resource": iri });

/** The building as a provided object, with the files as its web resources if they are to be published. */
export function edm(deposit: Deposit): XmlNode {
  const building = buildingIri(deposit);
  const describe = objectDescription(deposit);
  const published = deposit.files.flatMap((file) => {
    const url = publishedUrl(deposit, file);
    return url ? { file, url } : [];
  });
  const shown = published.find(({ file }) => mediumOf(file) === "3D");
  const aggregation = element(
    "ore:Aggregation",
    { "rdf:about": partIri(idIri(deposit.id), "aggregation") },
    resource("edm:aggregatedCHO", building),
    optional("edm:dataProvider", answer(deposit, "edm.dataProvider")),
    published.map((view) => view !== shown && resource("edm:hasView", view.url)),
    resource("edm:isShownAt", answer(deposit, "edm.isShownAt")),
    resource("edm:isShownBy", shown?.url ?? null),
    optional("edm:provider", answer(deposit, "edm.provider")),
    resource("edm:rights", answer(deposit, "edm.rights")),
  );
  return element(
    "rdf:RDF",
    Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, namespaces[prefix]])),
    providedObject(deposit, building),
    published.map(({ file, url }) => webResource(file, describe(file), url)),
    place(deposit.asset, partIri(building, "place")),
    aggregation,
  );
}

function providedObject(deposit: Deposit, building: string): XmlNode {
  const media = new Set(deposit.files.map(mediumOf));
  return element(
    "edm:ProvidedCHO",
    { "rdf:about": building },
    // No element may have both a text and a resource.
    buildingDublinCore(deposit).map(({ element: name, text, uri }) => [
      optional(`dc:${name}`, text),
      resource(`dc:${name}`, uri ?? null),
    ]),
    each("dcterms:extent", textsOf(deposit.asset, "buildingArea")),
    resource("dcterms:spatial", partIri(building, "place")),
    // TEXT would oblige us to name a language.
    element("edm:type", {}, !media.has("3D") && media.has("Image") ? "IMAGE" : "3D"),
  );
}

function webResource(file: DepositFile, description: Description, url: string): XmlNode {
  return element(
    "edm:WebResource",
    { "rdf:about": url },
    each("dc:creator", textsOf(description, "creator")),
    each("dc:description", textsOf(description, "description")),
    each("dc:format", textsOf(description, "format")),
    each("dc:rights", textsOf(description, "license")),
    each("dc:type", textsOf(description, "hasType")),
    each("dc:title", textsOf(description, "name")),
    each("dcterms:created", valuesOf(description, "dateCreated").flatMap(dateTexts)),
    optional("dcterms:extent", `${file.bytes} bytes`),
    resource("edm:rights", fileRights(file)),
    resource("owl:sameAs", fileIri(file)),
    optional("edm:pointCount", cloudOf(file.inspection)?.points || null),
  );
}

function place(asset: Description, iri: string): XmlNode {
  const position = positionOf(asset);
  const [label, ...otherLabels] = [...textsOf(asset, "location"), addressOf(asset)].filter(Boolean);
  return element(
    "edm:Place",
    { "rdf:about": iri },
    optional("wgs84_pos:lat", position?.latitude),
    optional("wgs84_pos:long", position?.longitude),
    optional("skos:prefLabel", label),
    each("skos:altLabel", otherLabels),
  );
}
