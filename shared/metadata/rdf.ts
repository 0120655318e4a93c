import { DataFactory, Writer, type Literal, type NamedNode, type Quad } from "n3";
import { isIri, wellFormed } from "./iris";
import { namespaces, type Prefix, type PrefixedName } from "./namespaces";

export type { Quad };

/** A string is a plain literal, never an IRI. Null, undefined, NaN and the empty string state nothing. */
export type RdfValue = NamedNode | Literal | string | number | boolean | null | undefined | RdfValue[];

export type Statements = { a?: PrefixedName | PrefixedName[] } & { [predicate: PrefixedName]: RdfValue };

export function term(name: PrefixedName): NamedNode {
  const colon = name.indexOf(":");
  return DataFactory.namedNode(namespaces[name.slice(0, colon) as Prefix] + name.slice(colon + 1));
}

/** A reference to a resource. Text that is no IRI stays text, so a user's input cannot break the graph. */
export function link(iri: string | null | undefined): RdfValue {
  return iri && isIri(iri) ? DataFactory.namedNode(iri) : iri;
}

/** A literal of an XSD type, such as `dateTime`. The text must be in that type's lexical form. */
export function typed(text: string | null | undefined, xsdType: string): RdfValue {
  return text ? DataFactory.literal(wellFormed(text), term(`xsd:${xsdType}`)) : null;
}

export function edtfLiteral(edtf: string): RdfValue {
  return DataFactory.literal(wellFormed(edtf), term("edtf:EDTF"));
}

/** `about(fileIri(file), { a: "buildm:DigitalObject", "dcterms:title": name, "dcterms:isPartOf": link(whole) })`. */
export function about(subject: string, { a = [], ...statements }: Statements): Quad[] {
  const node = DataFactory.namedNode(subject);
  const pairs: [string, RdfValue][] = [["rdf:type", [a].flat().map(term)], ...Object.entries<RdfValue>(statements)];
  return pairs.flatMap(([predicate, value]) =>
    objects(value).map((object) => DataFactory.quad(node, term(predicate as PrefixedName), object)),
  );
}

function objects(value: RdfValue): (NamedNode | Literal)[] {
  if (Array.isArray(value)) return value.flatMap(objects);
  if (value === null || value === undefined || value === "") return [];
  if (typeof value === "string") return [DataFactory.literal(wellFormed(value))];
  if (typeof value === "boolean") return objects(typed(String(value), "boolean"));
  if (typeof value !== "number") return [value];
  return Number.isFinite(value)
    ? objects(typed(String(value), Number.isSafeInteger(value) ? "integer" : "double"))
    : [];
}

/** Each statement once, grouped by subject, with only the prefixes that are used. */
export function turtle(quads: Quad[]): string {
  const bySubject = new Map<string, Map<string, Quad>>();
  const iris = new Set<string>();
  for (const quad of quads) {
    const { subject, predicate, object } = quad;
    const statements = bySubject.get(subject.id) ?? new Map<string, Quad>();
    bySubject.set(subject.id, statements.set(`${predicate.id} ${object.id}`, quad));
    iris.add(subject.value).add(predicate.value);
    iris.add(object.termType === "Literal" ? object.datatype.value : object.value);
  }
  const writer = new Writer({ prefixes: usedPrefixes([...iris]) });
  for (const statements of bySubject.values()) writer.addQuads([...statements.values()]);
  let text = "";
  writer.end((_error, result: string) => (text = result));
  return text;
}

function usedPrefixes(iris: string[]): Record<string, string> {
  // N3 would write an IRI such as <dc:x> bare, and so change it, once `dc` is a prefix.
  const schemes = new Set(iris.map((iri) => iri.slice(0, iri.indexOf(":"))));
  const isUsed = ([prefix, base]: [string, string]): boolean =>
    !schemes.has(prefix) && iris.some((iri) => iri.startsWith(base));
  return Object.fromEntries(Object.entries(namespaces).filter(isUsed));
}
