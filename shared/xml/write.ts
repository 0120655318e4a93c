export type XmlAttributes = Record<string, string | number | boolean | null | undefined>;

/** Strings and numbers become escaped text. Null, undefined and false leave nothing, which suits optional parts. */
export type XmlContent = XmlNode | string | number | null | undefined | false | XmlContent[];

export interface XmlNode {
  name: string;
  attributes: XmlAttributes;
  content: XmlContent[];
}

export function element(name: string, attributes: XmlAttributes = {}, ...content: XmlContent[]): XmlNode {
  return { name, attributes, content };
}

/** An element that holds one value, or nothing at all where the value is unknown. */
export function optional(name: string, value: string | number | null | undefined): XmlNode | null {
  return value === null || value === undefined || value === "" ? null : element(name, {}, value);
}

export function xmlDocument(root: XmlNode): string {
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  writeNode(root, "", lines);
  return `${lines.join("\n")}\n`;
}

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const reference = (character: string): string => entities[character] ?? `&#${character.charCodeAt(0)};`;

// XML 1.0 cannot hold these, not even as references. With the u flag the surrogate range matches only lone halves.
// eslint-disable-next-line no-control-regex
const forbidden = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ud800-\udfff\ufffe\uffff]/gu;

/** Parsers turn a literal CR into LF, so it is written as a reference. Serves HTML as well. */
export function escapeText(text: string): string {
  return text.replace(forbidden, "\ufffd").replace(/[&<>\r]/g, reference);
}

/** Parsers turn literal tabs and line ends in an attribute into spaces. */
export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["\t\n]/g, reference);
}

function flatten(content: XmlContent[], into: (XmlNode | string)[] = []): (XmlNode | string)[] {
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

function inline(item: XmlNode | string): string {
  if (typeof item === "string") return escapeText(item);
  const content = flatten(item.content);
  return content.length ? `${openTag(item)}>${content.map(inline).join("")}</${item.name}>` : `${openTag(item)}/>`;
}

function writeNode(node: XmlNode, indent: string, lines: string[]): void {
  const content = flatten(node.content);
  // Indenting would add to the text of an element that has any.
  if (content.length === 0 || content.some((item) => typeof item === "string")) {
    lines.push(indent + inline(node));
    return;
  }
  lines.push(`${indent}${openTag(node)}>`);
  for (const child of content as XmlNode[]) writeNode(child, `${indent}  `, lines);
  lines.push(`${indent}</${node.name}>`);
}
