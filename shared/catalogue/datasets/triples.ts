/**
 * A statement as one line of N-Triples without its line end, always spelled in the same way. So two statements are equal
 * if their texts are, and a graph is a sorted list of distinct texts.
 */
export type Triple = string;

/** Subject, predicate and object, each as N-Triples spells it. */
export type Terms = [subject: string, predicate: string, object: string];

export function joinTriple([subject, predicate, object]: Terms): Triple {
  return `${subject} ${predicate} ${object} .`;
}

export function splitTriple(triple: Triple): Terms {
  const first = triple.indexOf(" ");
  const second = triple.indexOf(" ", first + 1);
  return [triple.slice(0, first), triple.slice(first + 1, second), triple.slice(second + 1, -2)];
}

export function isBlankNode(term: string): boolean {
  return term.startsWith("_:");
}

/** The IRI inside its brackets; any other term as it is. */
export function iriOf(term: string): string {
  return term.startsWith("<") ? term.slice(1, -1) : term;
}

/** The last part of an IRI, such as `prefLabel`. */
export function localName(iri: string): string {
  return iri.slice(Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/"), iri.lastIndexOf(":")) + 1) || iri;
}

/** JSON's escapes are all valid in N-Triples. */
export function quotedLiteral(text: string): string {
  return JSON.stringify(text);
}

export function literalOf(term: string): { text: string; language: string } | null {
  if (!term.startsWith('"')) return null;
  const end = term.lastIndexOf('"') + 1;
  return { text: JSON.parse(term.slice(0, end)) as string, language: term[end] === "@" ? term.slice(end + 1) : "" };
}

/** Whether a line from outside is spelled as ours are. */
export function isTriple(line: string): boolean {
  const [subject, predicate, object] = splitTriple(line);
  const isNode = (term: string): boolean => /^(<[^ <>"]+>|_:\w+)$/.test(term);
  const isLiteral = (): boolean => {
    const end = object.lastIndexOf('"') + 1;
    try {
      return (
        /^(@[a-z][a-z\d-]*|\^\^<[^ <>]+>)?$/.test(object.slice(end)) &&
        quotedLiteral(literalOf(object)?.text ?? "") === object.slice(0, end)
      );
    } catch {
      return false;
    }
  };
  return (
    line.endsWith(" .") &&
    isNode(subject) &&
    isNode(predicate) &&
    !isBlankNode(predicate) &&
    (isNode(object) || isLiteral())
  );
}

export function toNTriples(graph: Triple[]): string {
  return graph.length > 0 ? `${graph.join("\n")}\n` : "";
}

/** Reads back what `toNTriples` wrote, and nothing else. */
export function fromNTriples(text: string): Triple[] {
  return text.split("\n").slice(0, -1);
}

/** The predicates and objects of one subject, found by bisection. */
export function statementsOf(graph: Triple[], subject: string, most = Infinity): [predicate: string, object: string][] {
  const start = `${subject} `;
  let [low, high] = [0, graph.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (graph[middle] < start) low = middle + 1;
    else high = middle;
  }
  const found: [string, string][] = [];
  for (let i = low; i - low < most && graph[i]?.startsWith(start); i++) {
    const [, predicate, object] = splitTriple(graph[i]);
    found.push([predicate, object]);
  }
  return found;
}

export interface GraphDifference {
  inserted: Triple[];
  deleted: Triple[];
}

export function graphDifference(before: Triple[], after: Triple[]): GraphDifference {
  return { inserted: without(after, before), deleted: without(before, after) };
}

export function applyDifference(graph: Triple[], { inserted, deleted }: GraphDifference): Triple[] {
  return without(graph, deleted).concat(inserted).sort();
}

function without(graph: Triple[], other: Triple[]): Triple[] {
  let next = 0;
  return graph.filter((triple) => {
    while (next < other.length && other[next] < triple) next++;
    return other[next] !== triple;
  });
}
