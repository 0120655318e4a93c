// Which statements a query can possibly match, so that one about buildings need not wait for a large vocabulary.
import { Parser } from "sparqljs";
import { splitTriple, type Triple } from "../../../shared/catalogue";
import { namespaces } from "../../../shared/metadata";

/** Predicates, and for a class that is named, `rdf:type` with that class. Null stands for every statement. */
export type QueryNeeds = ReadonlySet<string> | null;

const rdfType = `<${namespaces.rdf}type>`;

interface SyntaxNode {
  type?: string;
  queryType?: string;
  termType?: string;
  value?: string;
  pathType?: string;
  items?: SyntaxNode[];
  triples?: { predicate: SyntaxNode; object: SyntaxNode }[];
}

export function queryNeeds(sparql: string): QueryNeeds {
  const needs = new Set<string>();
  /** A path that may be empty, or that excludes, matches by what else the graph holds. */
  const addPath = ({ termType, value, pathType = "", items = [] }: SyntaxNode): boolean => {
    if (termType === "NamedNode") return Boolean(needs.add(`<${value}>`));
    return ["/", "|", "^", "+"].includes(pathType) && items.every(addPath);
  };
  const addPattern = (given: unknown): boolean => {
    if (typeof given !== "object" || given === null) return true;
    const { type, queryType, triples = [] } = given as SyntaxNode;
    if (type === "graph" || queryType === "DESCRIBE") return false;
    if (type !== "bgp") return Object.values(given).every(addPattern);
    return triples.every(({ predicate, object }) => {
      const namesClass = `<${predicate.value}>` === rdfType && object.termType === "NamedNode";
      return namesClass ? needs.add(`${rdfType} <${object.value}>`) : addPath(predicate);
    });
  };
  try {
    return addPattern(new Parser().parse(sparql)) ? needs : null;
  } catch {
    // The store knows later syntax than this parser, and has accepted the query.
    return null;
  }
}

export function neededTriples(graph: Triple[], needs: QueryNeeds): Triple[] {
  if (!needs) return graph;
  return graph.filter((triple) => {
    const [, predicate, object] = splitTriple(triple);
    return needs.has(predicate) || (predicate === rdfType && needs.has(`${rdfType} ${object}`));
  });
}

/** `loaded` itself if that serves the query too. */
export function joinedNeeds(loaded: QueryNeeds, wanted: QueryNeeds): QueryNeeds {
  if (!loaded || !wanted) return null;
  return [...wanted].every((need) => loaded.has(need)) ? loaded : new Set([...loaded, ...wanted]);
}
