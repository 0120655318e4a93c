import { SaxesParser } from "saxes";
import { phrase } from "../i18n";
import { decodeStrictly, evidentEncoding, Failure, latin1 } from "../io";
import { generalLimits } from "../limits";

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** By name without prefix. Namespace declarations are left out. */
  attributes: Record<string, string>;
  children: XmlElement[];
  /** All text directly inside, untrimmed. */
  text: string;
  line: number;
  /** The processing instructions directly inside, each with the index of the child that follows it. */
  instructions?: { target: string; body: string; before: number }[];
}

/** The encoding that an XML file shows or declares in its first bytes. */
export function xmlEncoding(head: Uint8Array): string {
  const start = latin1(head.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // An editor that re-saves UTF-16 as UTF-8 leaves the declaration as it was.
  return evidentEncoding(head) ?? (declared && !/^utf-?16/i.test(declared) ? declared : "utf-8");
}

export function decodeXml(bytes: Uint8Array, fileName: string): string {
  const encoding = xmlEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text !== null) return text;
  throw new Failure(
    "invalid",
    phrase("{fileName} cannot be read as {encoding} text.", { fileName, encoding }),
    "Save it as UTF-8.",
  );
}

/** Blank lines above the declaration are a harmless fault that pasting makes. Moved below it, they still count as lines. */
function declarationFirst(text: string): string {
  return text.replace(
    /^(\s+)(<\?xml[^>]*\?>)/,
    (_, blank: string, declaration: string) => declaration + blank.replace(/[^\r\n]/g, ""),
  );
}

export function notWellFormed(fileName: string, line: number, cause: string): Failure {
  const message = phrase("{fileName} is not well-formed XML: line {line}, {cause}", { fileName, line, cause });
  return new Failure("invalid", message, "Correct that place, or export the file again.");
}

export function declaresEntities(fileName: string): Failure {
  const message = phrase("{fileName} declares XML entities.", { fileName });
  return new Failure("unsupported", message, "Save it with the entities written out.");
}

/** Reads a whole document. Entities are never expanded or fetched: a file that declares any is refused. */
export function parseXml(input: string | Uint8Array, fileName: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true });
  const top: XmlElement = { name: "", namespace: "", attributes: {}, children: [], text: "", line: 0 };
  const open = [top];
  const addText = (text: string): void => void (open[open.length - 1].text += text);

  parser.on("error", (error) => {
    throw notWellFormed(fileName, parser.line, error.message.replace(/^\d+:\d+: /, ""));
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw declaresEntities(fileName);
  });
  parser.on("opentag", (tag) => {
    if (open.length > generalLimits.xmlDepth) {
      const message = phrase("{fileName} nests elements more than {limit} deep.", {
        fileName,
        limit: generalLimits.xmlDepth,
      });
      throw new Failure("limit", message, "Check that it is the file you meant.");
    }
    const attributes: Record<string, string> = Object.create(null);
    for (const { name, prefix, local, value } of Object.values(tag.attributes)) {
      if (name !== "xmlns" && prefix !== "xmlns") attributes[local] = value;
    }
    const child = { name: tag.local, namespace: tag.uri, attributes, children: [], text: "", line: parser.line };
    open[open.length - 1].children.push(child);
    open.push(child);
  });
  parser.on("closetag", () => void open.pop());
  parser.on("processinginstruction", ({ target, body }) => {
    const parent = open[open.length - 1];
    (parent.instructions ??= []).push({ target, body, before: parent.children.length });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);

  const text = typeof input === "string" ? input : decodeXml(input, fileName);
  parser.write(declarationFirst(text)).close();
  return top.children[0];
}

/** The values of a processing instruction that is written like attributes; none if it is not. */
export function instructionAttributes(body: string): Partial<Record<string, string>> {
  try {
    return parseXml(`<values ${body}/>`, "").attributes;
  } catch (error) {
    if (error instanceof Failure) return {};
    throw error;
  }
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** The first element along a path of names. */
export function childAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((at, name) => at?.children.find((child) => child.name === name), parent);
}

/** Every element of that name below `parent`, in document order. */
export function descendantsNamed(parent: XmlElement, name: string, found: XmlElement[] = []): XmlElement[] {
  for (const child of parent.children) {
    if (child.name === name) found.push(child);
    descendantsNamed(child, name, found);
  }
  return found;
}
