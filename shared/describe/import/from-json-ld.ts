// DURAARK's workbench nests its records under plain keys, where a JSON-LD processor would drop them. So nodes are
// looked for at any depth, and a context may only abbreviate names.
import { DataFactory, type Quad, type Quad_Object, type Quad_Subject } from "n3";
import { phrase } from "../../i18n";
import { excerpt, Failure, parseJson } from "../../io";
import { generalLimits } from "../../limits";
import { term } from "../../metadata";
import { readBuildmGraph } from "./from-graph";
import type { ImportedMetadata } from "./imported";

const { blankNode, literal, namedNode, quad } = DataFactory;

/** What each name stands for. A context inherits from the one around it. */
type Context = Record<string, unknown>;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function expanded(name: string, context: Context, isVocabulary: boolean): string {
  const definition = isVocabulary ? context[name] : undefined;
  const defined = isObject(definition) ? definition["@id"] : definition;
  const full = typeof defined === "string" ? defined : name;
  const [, prefix, local] = /^([^:]+):(?!\/\/)(.*)$/s.exec(full) ?? [];
  const base = prefix ? context[prefix] : isVocabulary && !/^@|:/.test(full) ? context["@vocab"] : undefined;
  return typeof base === "string" ? base + (local ?? full) : full;
}

class Statements {
  readonly quads: Quad[] = [];
  private nodes = 0;

  constructor(private readonly fileName: string) {}

  /** The terms that a JSON value stands for. What it says of them is added on the way. */
  termsOf(value: unknown, outer: Context, depth: number): Quad_Object[] {
    if (depth > generalLimits.xmlDepth) {
      const values = { fileName: this.fileName, limit: generalLimits.xmlDepth };
      throw new Failure(
        "limit",
        phrase("{fileName} nests elements more than {limit} deep.", values),
        "Check that it is the file you meant.",
      );
    }
    if (Array.isArray(value)) return value.flatMap((item) => this.termsOf(item, outer, depth + 1));
    if (!isObject(value)) return value === null ? [] : [literal(String(value))];
    const context = this.contextOf(value["@context"], outer);
    const entries = new Map(Object.entries(value).map(([key, item]) => [expanded(key, context, true), item]));
    const inner = ["@value", "@list", "@set"].find((keyword) => entries.has(keyword));
    if (inner) return this.termsOf(entries.get(inner), context, depth + 1);

    const id = entries.get("@id");
    const subject: Quad_Subject =
      typeof id !== "string"
        ? blankNode(`node ${++this.nodes}`)
        : id.startsWith("_:")
          ? blankNode(id.slice(2))
          : namedNode(expanded(id, context, false));
    for (const [key, item] of entries) {
      if (key === "@context" || key === "@id") continue;
      const terms = this.termsOf(item, context, depth + 1);
      const predicate = namedNode(key === "@type" ? term("rdf:type").value : key);
      for (const object of terms)
        this.quads.push(
          quad(subject, predicate, key === "@type" ? namedNode(expanded(object.value, context, true)) : object),
        );
    }
    return [subject];
  }

  private contextOf(stated: unknown, outer: Context): Context {
    const parts = [stated].flat();
    const address = parts.find((part) => typeof part === "string");
    if (address === undefined) return stated ? Object.assign(Object.create(outer), ...parts) : outer;
    const values = { file: this.fileName, address: excerpt(address) };
    const message = phrase("{file} takes its names from {address}, which Datestone does not fetch.", values);
    throw new Failure("unsupported", message, "Export it as expanded JSON-LD, or as Turtle.");
  }
}

export function readBuildmJsonLd(bytes: Uint8Array, fileName: string): ImportedMetadata {
  const statements = new Statements(fileName);
  statements.termsOf(
    parseJson(bytes, fileName, "Correct that place, or export the file again."),
    Object.create(null),
    0,
  );
  return readBuildmGraph(statements.quads, fileName);
}
