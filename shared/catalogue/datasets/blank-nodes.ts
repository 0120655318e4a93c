// A blank node's label means nothing outside its file, and most publishers make new ones on every export. Versions can be
// compared line by line only once each label depends on the statements around the node and on nothing else.
//
// RDFC-1.0 would not serve. It numbers the blank nodes of the whole graph in one run (c14n0, c14n1, …), so one new node
// renames all that sort after it, and their statements would show as changed. Here a label depends on its own cluster
// alone. And where RDFC-1.0 must give up on a graph that takes too long, this still stores it exactly.
import { addTo, connectedGroups, distinct } from "../groups";
import { isBlankNode, joinTriple, splitTriple, type Terms, type Triple } from "./triples";

/**
 * Steps that each statement of a cluster may take, and further ones that all clusters of a graph share. Only large,
 * highly regular clusters need more. Their remaining ties go by the order of the file, so at worst such a cluster shows
 * as changed when it is not.
 */
const allowedSteps = { perStatement: 20, sharedPerStatement: 2_000, shared: 3_000_000 };

/**
 * The sorted graph, with each blank node named after its cluster (the statements that blank nodes join) and its place in it.
 * Distinct nodes always get distinct labels, so the graph itself is never altered.
 */
export function canonicalGraph(triples: Iterable<Triple>, sha256: (text: string) => string): Triple[] {
  const graph: Triple[] = [];
  const withBlanks: Terms[] = [];
  for (const triple of new Set(triples)) {
    const terms = triple.includes("_:") ? splitTriple(triple) : null;
    if (terms?.some(isBlankNode)) withBlanks.push(terms);
    else graph.push(triple);
  }
  const copies = new Map<string, number>();
  let sharedSteps = allowedSteps.shared;
  for (const statements of connectedGroups(withBlanks, (terms) => terms.filter(isBlankNode))) {
    const lent = Math.min(sharedSteps, allowedSteps.sharedPerStatement * statements.length);
    const cluster = new Cluster(statements, allowedSteps.perStatement * statements.length + lent);
    const order = cluster.canonicalOrder();
    sharedSteps -= Math.max(0, lent - Math.max(0, cluster.stepsLeft));
    const name = sha256(cluster.spell(order, "").join("\n")).slice(0, 20);
    const copy = copies.get(name) ?? 0;
    copies.set(name, copy + 1);
    for (const triple of cluster.spell(order, `b${name}c${copy}n`)) graph.push(triple);
  }
  return graph.sort();
}

/** For each node, how many nodes sort before it. Nodes that cannot be told apart yet have the same colour. */
type Colours = number[];

class Cluster {
  readonly #nodes = new Map<string, number>();
  /** For each node: its statements with other blank nodes, and the rest as text. */
  readonly #edges: { kind: string; other: number }[][] = [];
  readonly #ground: string[][] = [];

  constructor(
    private readonly statements: Terms[],
    public stepsLeft: number,
  ) {
    for (const [subject, predicate, object] of statements) {
      const [from, to] = [this.#node(subject), this.#node(object)];
      if (from === null || to === null) {
        this.#ground[from ?? to ?? 0].push(from === null ? `${subject}${predicate}-` : `-${predicate}${object}`);
      } else {
        this.#edges[from].push({ kind: `+${predicate}`, other: to });
        this.#edges[to].push({ kind: `-${predicate}`, other: from });
      }
    }
  }

  #node(term: string): number | null {
    if (!isBlankNode(term)) return null;
    if (!this.#nodes.has(term)) {
      this.#nodes.set(term, this.#nodes.size);
      this.#edges.push([]);
      this.#ground.push([]);
    }
    return this.#nodes.get(term) ?? null;
  }

  canonicalOrder(): Colours {
    return this.#resolve(ranks(this.#ground.map((statements) => statements.sort().join("\n"))));
  }

  spell(order: Colours, prefix: string): Triple[] {
    const name = (term: string): string =>
      isBlankNode(term) ? `_:${prefix}${order[this.#nodes.get(term) ?? 0]}` : term;
    return this.statements.map(([s, p, o]) => joinTriple([name(s), p, name(o)])).sort();
  }

  /** Singles out tied nodes until none is left. Where the choice can matter, it takes the one that spells first. */
  #resolve(start: Colours): Colours {
    // In a tree, nodes that refinement cannot tell apart are interchangeable.
    const isTree = this.#edges.flat().length === 2 * (this.#nodes.size - 1);
    for (let colours = this.#refine(start); ; colours = this.#refine(colours)) {
      const tied = firstTie(colours);
      if (!tied) return colours;
      if (this.stepsLeft <= 0) return ranks(colours.map((colour, node) => `${colour} ${node}`));
      if (this.#areTwins(tied)) tied.forEach((node, i) => (colours[node] += i));
      else if (isTree) colours = singleOut(colours, tied, tied[0]);
      else return this.#bestChoice(colours, tied);
    }
  }

  #bestChoice(colours: Colours, tied: number[]): Colours {
    let best: { order: Colours; text: string } | null = null;
    for (const node of tied) {
      if (best && this.stepsLeft <= 0) break;
      const order = this.#resolve(singleOut(colours, tied, node));
      const text = this.spell(order, "").join("\n");
      if (!best || text < best.text) best = { order, text };
    }
    return best?.order ?? colours;
  }

  #areTwins(tied: number[]): boolean {
    const own = this.#edges.map((_, node) => node);
    return distinct(tied.map((node) => this.#neighbours(node, own))).length === 1;
  }

  /** Splits each colour by the colours of its nodes' neighbours, until that changes nothing. */
  #refine(colours: Colours): Colours {
    for (let count = distinct(colours).length; count < colours.length && this.stepsLeft > 0;) {
      this.stepsLeft -= this.statements.length;
      const before = colours;
      colours = ranks(before.map((colour, node) => `${colour} ${this.#neighbours(node, before)}`));
      const refined = distinct(colours).length;
      if (refined === count) break;
      count = refined;
    }
    return colours;
  }

  #neighbours(node: number, colours: Colours): string {
    const edges = this.#edges[node].map(({ kind, other }) => kind + colours[other]);
    return edges.sort().join();
  }
}

function ranks(signatures: string[]): Colours {
  const places = new Map<string, number>();
  [...signatures].sort().forEach((signature, place) => {
    if (!places.has(signature)) places.set(signature, place);
  });
  return signatures.map((signature) => places.get(signature) ?? 0);
}

/** The nodes of the lowest colour that more than one node has. */
function firstTie(colours: Colours): number[] | undefined {
  const cells = new Map<number, number[]>();
  colours.forEach((colour, node) => addTo(cells, colour, node));
  return [...cells].filter(([, nodes]) => nodes.length > 1).sort(([a], [b]) => a - b)[0]?.[1];
}

function singleOut(colours: Colours, tied: number[], chosen: number): Colours {
  const result = [...colours];
  for (const node of tied) if (node !== chosen) result[node]++;
  return result;
}
