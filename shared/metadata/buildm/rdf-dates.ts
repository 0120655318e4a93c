// buildm's own property keeps a plain literal, which queries can compare. What is really known of the date is a node beside it.
import type { Term } from "n3";
import { edtfOf, type DateValue } from "../dates/edtf";
import { nearestDate } from "../dates/nearest";
import { partIri } from "../iris";
import type { PrefixedName } from "../namespaces";
import { about, edtfLiteral, link, term, typed, type Quad, type RdfValue } from "../rdf";
import type { BuildmElement } from "./element";

/** Unlike the XML, RDF states a date only as finely as it is known. */
function literal({ type }: BuildmElement, text: string | null): RdfValue {
  if (!text || type === "integer") return typed(text, type);
  return typed(
    text,
    text.includes("T") ? "dateTime" : ["gYear", "gYearMonth", "date"][text.slice(1).split("-").length - 1],
  );
}

const knownProperty = ({ rdf }: BuildmElement): PrefixedName => `datestone:${rdf}AsKnown`;

export function dateQuads(subject: string, element: BuildmElement, description: Record<string, DateValue[]>): Quad[] {
  const values = description[element.name] ?? [];
  // "1944" and "ca. 1944" share a literal, so where one value has a node, all have.
  const needsNodes = values.some(({ edtf }) => edtf);
  return values.flatMap((value, at) => {
    const nearest = literal(element, nearestDate(element, value, description));
    const plain = about(subject, { [`buildm:${element.rdf}`]: nearest });
    if (!needsNodes) return plain;
    const node = partIri(subject, element.rdf, String(at + 1));
    return [
      ...plain,
      ...about(subject, { [knownProperty(element)]: link(node) }),
      ...about(node, {
        "rdfs:label": value.text,
        "rdf:value": edtfLiteral(edtfOf(value)),
        "datestone:nearest": nearest,
      }),
    ];
  });
}

/** The wordings of an element's dates. A literal that was edited or added since keeps what it says now. */
export function knownDateTexts(
  objectsOf: (subject: string, predicate: string) => Term[],
  subject: string,
  element: BuildmElement,
  literals: string[],
): string[] {
  const textOf = (node: Term, name: PrefixedName): string | undefined => objectsOf(node.id, term(name).value)[0]?.value;
  const stated = new Set(literals);
  const standing = objectsOf(subject, term(knownProperty(element)).value)
    .map((node) => ({ wording: textOf(node, "rdfs:label"), nearest: textOf(node, "datestone:nearest") }))
    .filter(
      ({ wording, nearest }) => wording && (nearest ? stated.has(nearest) : element.repeatable || stated.size === 0),
    );
  const explained = new Set(standing.map(({ nearest }) => nearest));
  return [...standing.flatMap(({ wording }) => wording ?? []), ...literals.filter((text) => !explained.has(text))];
}
