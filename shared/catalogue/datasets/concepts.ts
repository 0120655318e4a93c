import { fold, wordsOf } from "../../i18n";
import { compareText, distinct } from "../groups";
import {
  iriOf,
  isBlankNode,
  joinTriple,
  literalOf,
  localName,
  splitTriple,
  statementsOf,
  toNTriples,
  type Triple,
} from "./triples";

/** A labelled resource of a data set. */
export interface Concept {
  uri: string;
  /** The preferred label, in English if there is one. */
  label: string;
  /** In every language. */
  preferredLabels: string[];
  otherLabels: string[];
  /** Its codes in a classification. */
  codes: string[];
  definition: string | null;
}

// Predicates go by their local names, which SKOS, SKOS-XL, RDFS, Dublin Core, schema.org, Getty and bSDD share.
const roles = {
  preferred: /^(prefLabel|prefLabelGVP|preferredName\w*)$/i,
  plain: /^(label|name|title)$/i,
  other: /^(altLabel|hiddenLabel|alternateName|synonym)$/i,
  code: /^(notation|code|referenceCode)$/i,
  definition: /^(definition|scopeNote|description|comment)$/i,
};
type Role = keyof typeof roles;

const knownRoles = new Map<string, Role | undefined>();

export function roleOf(predicate: string): Role | undefined {
  if (!knownRoles.has(predicate)) {
    const name = localName(iriOf(predicate));
    knownRoles.set(
      predicate,
      (Object.keys(roles) as Role[]).find((role) => roles[role].test(name)),
    );
  }
  return knownRoles.get(predicate);
}

/** Whether the object is a piece of its subject: a blank node, or a label or note that has an IRI, as Getty's do. */
function isPart(predicate: string, object: string): boolean {
  return isBlankNode(object) || (object.startsWith("<") && roleOf(predicate) !== undefined);
}

const noConcept = /(#(type> <\S+#(ConceptScheme|Ontology|Dataset|ObsoleteSubject)>|deprecated> "true"\S*)) \.$/;

/** The concepts that can be linked to: not the scheme itself, its label resources, or what it has withdrawn. */
export function conceptsOf(graph: Triple[]): Concept[] {
  const labelled = new Set<string>();
  const excluded = new Set<string>();
  for (const triple of graph) {
    const [subject, predicate, object] = splitTriple(triple);
    if (roleOf(predicate) && !isBlankNode(subject)) labelled.add(subject);
    if (isPart(predicate, object)) excluded.add(object);
    else if (noConcept.test(triple)) excluded.add(subject);
  }
  return [...labelled].flatMap((subject) => (excluded.has(subject) ? [] : (conceptAt(graph, iriOf(subject)) ?? [])));
}

export function conceptAt(graph: Triple[], uri: string): Concept | null {
  const found: Record<Role, string[]> = { preferred: [], plain: [], other: [], code: [], definition: [] };
  const texts = statementsOf(graph, `<${uri}>`).flatMap(([predicate, object]) => {
    const role = roleOf(predicate);
    return role ? statedTexts(graph, object).map((literal) => ({ role, ...literal })) : [];
  });
  const rank = (language: string): number => (/^en(-|$)/.test(language) ? 0 : language === "" ? 1 : 2);
  texts.sort((a, b) => rank(a.language) - rank(b.language));
  for (const { role, text } of texts) if (text.trim() && !found[role].includes(text)) found[role].push(text);

  const preferredLabels = found.preferred.length > 0 ? found.preferred : found.plain;
  const otherLabels = distinct([...found.plain, ...found.other]).filter((label) => !preferredLabels.includes(label));
  const label = preferredLabels[0] ?? otherLabels[0];
  if (label === undefined) return null;
  return { uri, label, preferredLabels, otherLabels, codes: found.code, definition: found.definition[0] ?? null };
}

function statedTexts(graph: Triple[], object: string): { text: string; language: string }[] {
  const literal = literalOf(object);
  if (literal) return [literal];
  return statementsOf(graph, object).flatMap(([predicate, value]) =>
    /[#/](literalForm|value)>$/.test(predicate) ? (literalOf(value) ?? []) : [],
  );
}

/** All that a graph says of a resource and of its pieces, as N-Triples. */
export function statementsAbout(graph: Triple[], uri: string): string {
  const subjects = new Set([`<${uri}>`]);
  const triples: Triple[] = [];
  for (const subject of subjects) {
    for (const [predicate, object] of statementsOf(graph, subject)) {
      triples.push(joinTriple([subject, predicate, object]));
      if (isPart(predicate, object)) subjects.add(object);
    }
  }
  return toNTriples(triples.sort());
}

/** Pairs of a label or note that has an IRI, and the resource that it belongs to. */
export function namedParts(graph: Triple[]): [part: string, whole: string][] {
  return graph.flatMap((triple): [string, string][] => {
    if (!triple.endsWith("> .")) return [];
    const [subject, predicate, object] = splitTriple(triple);
    return isPart(predicate, object) && !isBlankNode(subject) ? [[object, subject]] : [];
  });
}

/** Finds concepts by what a person types: whole labels first, then beginnings, then words anywhere. */
export function conceptFinder<Found extends Concept>(concepts: Found[]): (text: string, limit: number) => Found[] {
  const rows = concepts.map((concept) => {
    const { preferredLabels, otherLabels, codes, uri } = concept;
    return { concept, names: fold(`\n${[...preferredLabels, ...otherLabels, ...codes, uri].join("\n")}\n`) };
  });
  return (text, limit) => {
    const [whole, words] = [fold(text.trim()), wordsOf(text)];
    if (words.length === 0) return [];
    const labelsOf = (names: string): string => names.slice(0, names.lastIndexOf("\n", names.length - 2));
    return rows
      .filter(({ names }) => names.endsWith(`\n${whole}\n`) || words.every((word) => labelsOf(names).includes(word)))
      .map(({ concept, names }) => ({
        concept,
        rank: names.includes(`\n${whole}\n`) ? 0 : names.includes(`\n${whole}`) ? 1 : 2,
      }))
      .sort(
        ({ rank, concept: a }, { rank: otherRank, concept: b }) =>
          rank - otherRank || a.label.length - b.label.length || compareText(a.label, b.label),
      )
      .slice(0, limit)
      .map(({ concept }) => concept);
  };
}
