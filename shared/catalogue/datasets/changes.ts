import { namespaces } from "../../metadata";
import { addTo, compareText, distinct } from "../groups";
import { conceptAt, namedParts } from "./concepts";
import {
  graphDifference,
  iriOf,
  isBlankNode,
  literalOf,
  localName,
  splitTriple,
  statementsOf,
  type Triple,
} from "./triples";

export type ChangeKind = "inserted" | "deleted" | "changed";

/** What happened to the values of one property, in one language. Terms are in Turtle, with blank nodes written out. */
export interface StatementChange {
  kind: ChangeKind;
  predicate: string;
  before: string[];
  after: string[];
}

/** A resource is inserted if nothing was said of it before, and deleted if nothing is said now. */
export interface ResourceChange {
  kind: ChangeKind;
  /** An IRI, or the label of a blank node that no IRI leads to. */
  subject: string;
  label: string | null;
  /** Its preferred labels in both versions and all languages. */
  labels: string[];
  /** The concepts whose label or note this resource is. */
  partOf: string[];
  statements: StatementChange[];
}

export function resourceChanges(before: Triple[], after: Triple[]): ResourceChange[] {
  const { inserted, deleted } = graphDifference(before, after);
  const [lost, gained] = [valuesBySubject(before, deleted), valuesBySubject(after, inserted)];
  const subjects = distinct([...lost.keys(), ...gained.keys()]).sort();
  const wholes = new Map<string, string[]>();
  for (const [part, whole] of namedParts(before).concat(namedParts(after))) addTo(wholes, part, iriOf(whole));

  return subjects.flatMap((subject) => {
    const statements = statementChanges(lost.get(subject) ?? [], gained.get(subject) ?? []);
    if (statements.length === 0) return [];
    const partOf = distinct(wholes.get(subject) ?? []);
    const concepts = [after, before].flatMap((graph) => conceptAt(graph, partOf[0] ?? iriOf(subject)) ?? []);
    return {
      kind: kindOf(statementsOf(before, subject), statementsOf(after, subject)),
      subject: iriOf(subject),
      label: concepts[0]?.label ?? null,
      labels: distinct(concepts.flatMap(({ preferredLabels }) => preferredLabels)),
      partOf,
      statements,
    };
  });
}

type Statement = [predicate: string, object: string];

/** A blank node that is some statement's object is told as part of that statement, not as a subject of its own. */
function valuesBySubject(graph: Triple[], triples: Triple[]): Map<string, Statement[]> {
  const all = new Map<string, Statement[]>();
  const objects = new Set<string>();
  for (const [subject, predicate, object] of triples.map(splitTriple)) {
    addTo(all, subject, [predicate, object]);
    if (isBlankNode(object)) objects.add(object);
  }
  const told = new Set<string>();
  const bySubject = new Map<string, Statement[]>();
  const tellFrom = (start: string): void => {
    // A very large structure goes on where it was cut off, and not anew from each of its further nodes.
    const subjects = [start];
    for (const subject of subjects) {
      if (told.has(subject)) continue;
      told.add(subject);
      for (const [predicate, object] of all.get(subject) ?? [])
        addTo(bySubject, subject, [predicate, writtenOut(graph, object, told, subjects)]);
    }
  };

  for (const subject of all.keys()) if (!objects.has(subject)) tellFrom(subject);
  // What is left are rings of blank nodes that nothing leads into.
  for (const subject of all.keys()) tellFrom(subject);
  return bySubject;
}

const statementsWrittenOut = 600;
const { rdf } = namespaces;

/** Adds to `told` the blank nodes that it writes out, and to `cutOff` those that it has no room for. */
function writtenOut(graph: Triple[], term: string, told: Set<string>, cutOff: string[]): string {
  const seen = new Set<string>();
  let room = statementsWrittenOut;
  const write = (node: string): string => {
    if (!isBlankNode(node) || seen.has(node)) return node;
    seen.add(node);
    const statements = statementsOf(graph, node, room + 1);
    if (statements.length > room) {
      cutOff.push(node);
      return node;
    }
    room -= statements.length;
    told.add(node);
    const [first, rest] = statements;
    if (statements.length === 2 && first[0] === `<${rdf}first>` && rest[0] === `<${rdf}rest>`) {
      const [head, tail] = [write(first[1]), rest[1] === `<${rdf}nil>` ? "( )" : write(rest[1])];
      return `( ${head} ${tail.startsWith("(") ? tail.slice(2) : `… ${tail} )`}`;
    }
    const parts = statements.map(([predicate, object]) => `${predicate} ${write(object)}`);
    return `[ ${parts.sort().join(" ; ")} ]`;
  };
  return write(term);
}

function statementChanges(lost: Statement[], gained: Statement[]): StatementChange[] {
  const properties = new Map<string, { predicate: string; counts: Map<string, number> }>();
  const count = ([predicate, object]: Statement, step: number): void => {
    const key = `${predicate} ${literalOf(object)?.language ?? ""}`;
    const property = properties.get(key) ?? { predicate: iriOf(predicate), counts: new Map<string, number>() };
    properties.set(key, property);
    // A shared blank node gets a new label when it gains a user, yet still says the same: such pairs cancel out.
    property.counts.set(object, (property.counts.get(object) ?? 0) + step);
  };
  for (const statement of lost) count(statement, -1);
  for (const statement of gained) count(statement, 1);

  const changes = [...properties.values()].flatMap(({ predicate, counts }) => {
    const [before, after] = [-1, 1].map((sign) =>
      [...counts].flatMap(([object, net]) => (Math.sign(net) === sign ? [object] : [])),
    );
    return before.length + after.length > 0 ? { kind: kindOf(before, after), predicate, before, after } : [];
  });
  return changes.sort((a, b) => compareText(a.predicate, b.predicate));
}

function kindOf(before: unknown[], after: unknown[]): ChangeKind {
  return before.length === 0 ? "inserted" : after.length === 0 ? "deleted" : "changed";
}

/** A term for people: without datatypes, and with the properties inside a blank node cut to their local names. */
export function shortTerm(term: string): string {
  return term.replace(
    /("(?:[^"\\]|\\.)*")(?:\^\^<[^>]*>)?|(?<=[[;] )<([^>]*)>/g,
    (_, text?: string, iri?: string) => text ?? localName(iri ?? ""),
  );
}
