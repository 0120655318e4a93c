// Small records of other makers, of which only a few values are wanted. Documents whose faults must be told by their
// line, and all that is large enough to be streamed, go through saxes in parse.ts.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { Failure } from "../io";
import { generalLimits } from "../limits";
import { declaresEntities, decodeXml, notWellFormed, type XmlElement } from "./parse";

export interface SmallElement extends Pick<XmlElement, "name" | "namespace" | "attributes" | "text"> {
  children: SmallElement[];
}

/** An element under its name, with its attributes under ":@", or a text under "#text". */
type ParsedNode = Record<string, unknown>;

const predefined: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** XML's own five entities and character references, and nothing that a document could declare. */
function decode(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]+|\d+));/g,
    (reference, name?: string, number?: string) => {
      if (name) return predefined[name];
      const codePoint = Number(`0${number}`);
      return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
    },
  );
}

const ignore = (): void => undefined;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  parseTagValue: false,
  trimValues: false,
  ignorePiTags: true,
  maxNestedTags: generalLimits.xmlDepth,
  entityDecoder: {
    decode,
    setExternalEntities: ignore,
    addInputEntities: ignore,
    reset: ignore,
    setXmlVersion: ignore,
  },
});

/** Entities are never expanded or fetched: a record that declares any is refused. */
export function parseSmallRecord(bytes: Uint8Array, fileName: string): SmallElement {
  const text = decodeXml(bytes, fileName).trimStart();
  if (text.includes("<!ENTITY")) throw declaresEntities(fileName);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw notWellFormed(fileName, verdict.err.line, verdict.err.msg);
  try {
    const [root] = elementOf("", parser.parse(text) as ParsedNode[], {}, new Map()).children;
    if (root) return root;
    throw notWellFormed(fileName, 1, "no element");
  } catch (error) {
    throw error instanceof Failure ? error : notWellFormed(fileName, 1, (error as Error).message);
  }
}

function elementOf(tag: string, content: ParsedNode[], written: object, inherited: Map<string, string>): SmallElement {
  const attributes: Record<string, string> = Object.create(null);
  let namespaces = inherited;
  for (const [marked, value] of Object.entries(written)) {
    const [prefix, name] = prefixAndName(marked.slice(1));
    if (marked === "@xmlns" || prefix === "xmlns") namespaces = new Map(namespaces).set(prefix && name, value);
    else attributes[name] = value;
  }
  const children = content.flatMap(({ ":@": own = {}, "#text": _text, ...named }) =>
    Object.entries(named).map(([name, inner]) => elementOf(name, inner as ParsedNode[], own as object, namespaces)),
  );
  const [prefix, name] = prefixAndName(tag);
  const text = content.map((node) => node["#text"] ?? "").join("");
  return { name, namespace: namespaces.get(prefix) ?? "", attributes, children, text };
}

function prefixAndName(qualified: string): [prefix: string, name: string] {
  const colon = qualified.indexOf(":");
  return [qualified.slice(0, Math.max(0, colon)), qualified.slice(colon + 1)];
}
