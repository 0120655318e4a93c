// Cuts the concepts out of a vocabulary that is too large to keep whole. Most of such a file tells of its sources and its
// editors' work, and spends several statements on each term.
import { namespaces } from "../../metadata";
import { addTo } from "../groups";
import { roleOf } from "./concepts";
import { iriOf, isBlankNode, joinTriple, localName, type Terms, type Triple } from "./triples";
import type { DatasetPart } from "./version";

type Statement = [predicate: string, object: string];
type Use = "text" | "literal-form" | "broader" | "narrower" | "type" | "other" | "none";

const uses: [Use, RegExp][] = [
  ["literal-form", /^(literalForm|value)$/],
  ["broader", /^(broader|subClassOf)$/],
  ["narrower", /^narrower$/],
  ["type", /^type$/],
  ["other", /^(exactMatch|closeMatch|sameAs|isReplacedBy|deprecated)$/],
];
const conceptType = /[#/](Concept|Class|ObsoleteSubject)>$/;
const plainSkos = /^(prefLabel|altLabel|hiddenLabel|scopeNote|definition)$/;

/** A parser's terms are slices of its input, each of which would keep a whole piece of that in memory. */
const detached = (term: string): string => JSON.parse(JSON.stringify(term)) as string;

export class ConceptCut {
  /** How many statements it holds so far. */
  size = 0;
  readonly #bySubject = new Map<string, Statement[]>();
  /** The texts of the labels and notes that are resources of their own, as in SKOS-XL. */
  readonly #literalForms = new Map<string, string[]>();
  readonly #predicates = new Map<string, { predicate: string; use: Use }>();

  constructor(private readonly part: DatasetPart) {}

  add([subject, given, object]: Terms): void {
    const { predicate, use } = this.#known(given);
    if (use === "none" || (use === "type" && !conceptType.test(object))) return;
    const isLiteral = object.startsWith('"');
    if (isLiteral && !this.#isInLanguages(object)) return;
    this.size++;
    if (use === "literal-form") addTo(this.#literalForms, detached(subject), object);
    else if (use === "text" || !isBlankNode(object)) {
      const key = this.#bySubject.has(subject) ? subject : detached(subject);
      addTo(this.#bySubject, key, [predicate, isLiteral ? object : detached(object)]);
    }
  }

  /** Those of the part's tops that the source says nothing about. */
  unknownTops(): string[] {
    return this.part.under.filter((iri) => !this.#bySubject.has(`<${iri}>`));
  }

  *triples(): Generator<Triple> {
    for (const subject of this.#concepts()) {
      const statements = (this.#bySubject.get(subject) ?? []).flatMap((each) => this.#withPlainTexts(each));
      const named = new Set(statements.filter(([predicate]) => isOwnLabel(predicate)).map(([, object]) => object));
      for (const [predicate, object] of statements) {
        if (roleOf(predicate) !== "plain" || !named.has(object)) yield joinTriple([subject, predicate, object]);
      }
    }
  }

  #concepts(): Set<string> {
    const narrower = new Map<string, string[]>();
    const concepts = new Set<string>();
    for (const [subject, statements] of this.#bySubject) {
      for (const [predicate, object] of isBlankNode(subject) ? [] : statements) {
        const { use } = this.#known(predicate);
        if (use === "broader") addTo(narrower, object, subject);
        if (use === "narrower") addTo(narrower, subject, object);
        if (use === "type" || use === "broader" || use === "narrower") concepts.add(subject);
      }
    }
    if (this.part.under.length > 0) {
      const below = new Set(this.part.under.map((iri) => `<${iri}>`));
      for (const concept of below) for (const each of narrower.get(concept) ?? []) below.add(each);
      return below;
    }
    // A list of names has neither types nor a hierarchy.
    const isNamed = (subject: string): boolean => !isBlankNode(subject) && !this.#literalForms.has(subject);
    if (concepts.size === 0) return new Set([...this.#bySubject.keys()].filter(isNamed));
    for (const [broader, others] of narrower) for (const each of [broader, ...others]) concepts.add(each);
    return concepts;
  }

  /** SKOS-XL itself says that a label resource's text is the plain SKOS label of the same name. */
  #withPlainTexts([predicate, object]: Statement): Statement[] {
    if (object.startsWith('"') || this.#known(predicate).use !== "text") return [[predicate, object]];
    const name = localName(iriOf(predicate));
    const texts = plainSkos.test(name) ? (this.#literalForms.get(object) ?? []) : [];
    return texts.map((text) => [`<${namespaces.skos}${name}>`, text]);
  }

  #known(given: string): { predicate: string; use: Use } {
    let known = this.#predicates.get(given);
    if (!known) {
      const predicate = detached(given);
      const name = localName(iriOf(predicate));
      known = {
        predicate,
        use: roleOf(predicate) ? "text" : (uses.find(([, form]) => form.test(name))?.[0] ?? "none"),
      };
      this.#predicates.set(predicate, known);
    }
    return known;
  }

  #isInLanguages(literal: string): boolean {
    const { languages } = this.part;
    const tag = literal.slice(literal.lastIndexOf('"') + 1);
    if (languages.length === 0 || !tag.startsWith("@")) return true;
    return languages.some((language) => `${tag}-`.startsWith(`@${language.toLowerCase()}-`));
  }
}

function isOwnLabel(predicate: string): boolean {
  const role = roleOf(predicate);
  return role === "preferred" || role === "other";
}
