export type XmlAttributes = Record<string, string | number | boolean | null | undefined>;

/**
 * Strings and numbers become escaped text. Null, undefined and false leave nothing, which suits optional parts.
 * A generator of elements is pulled only while it is written, so a huge document is never held whole.
 */
export type XmlContent = XmlNode | string | number | null | undefined | false | XmlContent[] | Generator<XmlContent>;

type Item = XmlNode | string | Generator<XmlContent>;

export interface XmlNode {
  name: string;
  attributes: XmlAttributes;
  content: XmlContent[];
}

export function element(name: string, attributes: XmlAttributes = {}, ...content: XmlContent[]): XmlNode {
  return { name, attributes, content };
}

/** A processing instruction, with values written as attributes are. */
export function instruction(target: string, attributes: XmlAttributes): XmlNode {
  return element(`?${target}`, attributes);
}

/** An element that holds one value, or nothing at all where the value is unknown. */
export function optional(name: string, value: string | number | null | undefined): XmlNode | null {
  return value === null || value === undefined || value === "" ? null : element(name, {}, value);
}

/** An element of that name for each text that is not empty. */
export function each(name: string, texts: string[]): XmlContent {
  return texts.map((text) => optional(name, text));
}

export function xmlDocument(root: XmlNode): string {
  return [...xmlPieces(root)].join("");
}

/** The text of a document, piece by piece. */
export function* xmlPieces(root: XmlNode): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield* block([root], "");
}

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const reference = (character: string): string => entities[character] ?? `&#${character.charCodeAt(0)};`;

// XML 1.0 cannot hold these, not even as references. With the u flag the surrogate range matches only lone halves.
// eslint-disable-next-line no-control-regex
export const forbiddenInXml = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ud800-\udfff\ufffe\uffff]/gu;

/** Parsers turn a literal CR into LF, so it is written as a reference. */
function escapeText(text: string): string {
  return text.replace(forbiddenInXml, "\ufffd").replace(/[&<>\r]/g, reference);
}

/** Parsers turn literal tabs and line ends in an attribute into spaces. */
export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["\t\n]/g, reference);
}

function flatten(content: XmlContent[], into: Item[] = []): Item[] {
  for (const item of content) {
    if (Array.isArray(item)) flatten(item, into);
    else if (typeof item === "number") into.push(String(item));
    else if (item) into.push(item);
  }
  return into;
}

function openTag({ name, attributes }: XmlNode): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) tag += ` ${key}="${escapeAttribute(String(value))}"`;
  }
  return tag;
}

function inline(item: Item): string {
  if (typeof item === "string") return escapeText(item);
  if ("next" in item)
    return flatten([...item])
      .map(inline)
      .join("");
  if (item.name.startsWith("?")) return `${openTag(item)}?>`;
  const content = flatten(item.content);
  return content.length ? `${openTag(item)}>${content.map(inline).join("")}</${item.name}>` : `${openTag(item)}/>`;
}

function* block(items: Item[], indent: string): Generator<string> {
  let lines = "";
  for (const item of items) {
    if (typeof item !== "string" && "next" in item) {
      yield lines;
      lines = "";
      for (const pulled of item) yield* block(flatten([pulled]), indent);
      continue;
    }
    const content = typeof item === "string" ? [] : flatten(item.content);
    // Indenting would add to the text of an element that has any.
    if (typeof item === "string" || content.length === 0 || content.some((child) => typeof child === "string")) {
      lines += `${indent}${inline(item)}\n`;
      continue;
    }
    yield `${lines}${indent}${openTag(item)}>\n`;
    yield* block(content, `${indent}  `);
    lines = `${indent}</${item.name}>\n`;
  }
  yield lines;
}

/** Maps an item only when it is asked for, so that a long document is never in memory as a whole. */
export function* lazily<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Generator<Result> {
  for (const item of items) yield map(item);
}
