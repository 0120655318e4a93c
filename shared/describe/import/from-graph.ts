import type { Quad, Term } from "n3";
import type { FileRelation } from "../../deposit";
import { phrase, verbatim } from "../../i18n";
import { excerpt, Failure } from "../../io";
import {
  buildmElements,
  findElement,
  isDate,
  knownDateTexts,
  namespaces,
  rdfProperty,
  relationProperties,
  term,
  type BuildmElement,
  type Scope,
} from "../../metadata";
import {
  addValue,
  conventionsOfRecords,
  nothingImported,
  passedOverNotes,
  type ImportedMetadata,
  type PlainDescription,
  type WrittenValue,
} from "./imported";

/** Objects by subject and predicate, in the order of the file. */
type Graph = Map<string, Map<string, Term[]>>;

const classes: Record<Scope, string[]> = {
  asset: ["PhysicalAsset"],
  object: ["DigitalObject", "E57File", "IFCSPFFile"],
};
const labelProperties = (["rdfs:label", "skos:prefLabel", "schema:name", "foaf:name"] as const).map(
  (name) => term(name).value,
);
const structural = ["represents", "isRepresentedBy", "filename"];

/** DURAARK's extractor wrote buildm in the first of these namespaces, and its specification in the second. */
const earlierNamespace = /^http:\/\/(data\.duraark\.eu\/vocab|data-observatory\.org\/buildm)\/(?=\w+$)/;
const inBuildm = (iri: string): string => iri.replace(earlierNamespace, namespaces.buildm);

function graphOf(quads: Quad[]): Graph {
  const graph: Graph = new Map();
  for (const { subject, predicate, object } of quads) {
    const statements = graph.get(subject.id) ?? new Map<string, Term[]>();
    graph.set(subject.id, statements);
    const property = inBuildm(predicate.id);
    if (!statements.get(property)?.push(object)) statements.set(property, [object]);
  }
  return graph;
}

function subjectsOf(graph: Graph, scope: Scope): Set<string> {
  const wanted = classes[scope].map((name) => namespaces.buildm + name);
  const typed = [...graph].filter(([, statements]) =>
    statements.get(term("rdf:type").value)?.some(({ id }) => wanted.includes(inBuildm(id))),
  );
  return new Set(typed.map(([subject]) => subject));
}

/** Reads buildm from statements, in whatever syntax they came. */
export function readBuildmGraph(quads: Quad[], fileName: string): ImportedMetadata {
  const graph = graphOf(quads);
  const [buildings, objects] = [subjectsOf(graph, "asset"), subjectsOf(graph, "object")];
  if (buildings.size > 1) {
    throw new Failure(
      "invalid",
      phrase("{file} describes {count} buildings, and a deposit is of one.", { file: fileName, count: buildings.size }),
      "Keep only one buildm:PhysicalAsset in it.",
    );
  }
  if (buildings.size + objects.size === 0) {
    throw new Failure(
      "invalid",
      phrase("{file} has no buildm:PhysicalAsset and no buildm:DigitalObject.", { file: fileName }),
      phrase("Their namespace is {namespace}.", { namespace: namespaces.buildm }),
    );
  }
  const imported = nothingImported(fileName);
  const reader = { graph, objects, imported, passedOver: new Set<string>() };
  for (const building of buildings) imported.asset = describe(reader, "asset", building);
  for (const id of objects) {
    const path = graph.get(id)?.get(`${namespaces.buildm}filename`)?.[0].value ?? null;
    imported.objects.push({
      id,
      place: verbatim(path ?? id),
      path,
      mustMatch: false,
      description: describe(reader, "object", id),
    });
    imported.relations.push(...relationsOf(reader, id));
  }
  imported.notes.push(...passedOverNotes(reader.passedOver));
  return imported;
}

interface Reader {
  graph: Graph;
  objects: Set<string>;
  imported: ImportedMetadata;
  passedOver: Set<string>;
}

function describe(reader: Reader, scope: Scope, subject: string): PlainDescription {
  const description: PlainDescription = {};
  const dates = new Map<BuildmElement, string[]>();
  for (const [predicate, terms] of reader.graph.get(subject) ?? []) {
    const name = predicate.startsWith(namespaces.buildm) ? predicate.slice(namespaces.buildm.length) : null;
    const element = name
      ? findElement(`${scope}.${name}`)
      : buildmElements[scope].find((row) => term(rdfProperty(row)).value === predicate);
    if (!element && name && !structural.includes(name)) reader.passedOver.add(name);
    if (!element) continue;
    if (isDate(element)) {
      dates.set(element, [...(dates.get(element) ?? []), ...valuesOf(reader, element, terms).map(({ text }) => text)]);
      continue;
    }
    const place = verbatim(`${excerpt(subject)} ${element.name}`);
    for (const value of valuesOf(reader, element, terms))
      addValue(description, element, { ...value, place }, reader.imported);
  }
  const objectsOf = (node: string, predicate: string): Term[] => reader.graph.get(node)?.get(predicate) ?? [];
  for (const element of buildmElements[scope].filter(isDate)) {
    const place = verbatim(`${excerpt(subject)} ${element.name}`);
    for (const text of knownDateTexts(objectsOf, subject, element, dates.get(element) ?? []))
      addValue(description, element, { text, place }, reader.imported);
  }
  return description;
}

/** A link is an authority's record. It belongs to the literal that is its label, or else its label is the value. */
function valuesOf({ graph, objects }: Reader, element: BuildmElement, terms: Term[]): Omit<WrittenValue, "place">[] {
  const conventions = conventionsOfRecords(element);
  const literals = terms.filter(({ termType }) => termType === "Literal");
  const values = new Map<string, Omit<WrittenValue, "place">>(
    literals.map(({ value: text }) => [text, { text, conventions }]),
  );
  for (const { id, termType } of terms) {
    if (termType === "Literal" || (element.group === "relations" && objects.has(id))) continue;
    const labels = labelProperties.flatMap((property) => graph.get(id)?.get(property) ?? []).map(({ value }) => value);
    const uri = termType === "NamedNode" ? id : undefined;
    const stated = labels.filter((label) => values.has(label));
    const texts = element.type === "anyURI" ? [uri] : stated.length > 0 ? stated : [labels[0] ?? uri];
    for (const text of texts)
      if (text) values.set(text, { text, uri: element.authority && labels.length > 0 ? uri : undefined });
  }
  return [...values.values()];
}

function relationsOf({ graph, objects }: Reader, subject: string): FileRelation[] {
  const targets = (property: string): string[] =>
    (graph.get(subject)?.get(property) ?? []).map(({ id }) => id).filter((id) => objects.has(id));
  const kinds = Object.keys(relationProperties) as FileRelation["kind"][];
  return [
    ...kinds.flatMap((kind) =>
      targets(term(relationProperties[kind]).value).map((to) => ({ kind, from: subject, to })),
    ),
    ...targets(term("buildm:hasPart").value).map((from) => ({ kind: "part-of" as const, from, to: subject })),
  ];
}
