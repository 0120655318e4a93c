import type { E57Element } from "./xml-tree";

/** An opening tag. Elements whose tags read the same share one. */
export interface Tag {
  readonly source: string;
  /** With its prefix. */
  readonly name: string;
  /** The `type` attribute, or "". */
  readonly type: string;
  /** The first value of each. */
  readonly attributes: ReadonlyMap<string, string>;
  /** An attribute that appears twice, which XML forbids. */
  readonly repeated: string | null;
  readonly hasValue: boolean;
  readonly isEmpty: boolean;
  readonly closing: string;
  /** The parser's guesses at what follows. */
  firstChild: Tag | null;
  nextSibling: Tag | null;
  /** The element that it last opened, and all of that element's XML. */
  last: { element: E57Element; source: string } | null;
}

export const valueTypes: ReadonlySet<string> = new Set(["Integer", "ScaledInteger", "Float", "String"]);

export const unreadableTag: Tag = {
  source: "",
  name: "",
  type: "",
  attributes: new Map(),
  repeated: null,
  hasValue: false,
  isEmpty: false,
  closing: "",
  firstChild: null,
  nextSibling: null,
  last: null,
};

const name = "[A-Za-z_\\u00c0-\\ufffc][\\w.:\\u00b7-\\ufffc-]*";
const tagStart = new RegExp(`<(${name})`, "y");
const attribute = new RegExp(`\\s+(${name})\\s*=\\s*(?:"([^"<]*)"|'([^'<]*)')`, "y");
const tagEnd = /\s*(\/?)>/y;
const plainTag = /<[^<>]*>/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The tag at `start`, from among the `known` ones if it is there. Null if it is malformed. */
export function readTag(xml: string, start: number, known: ReadonlyMap<string, Tag>): Tag | null {
  const seen = known.get(matchAt(plainTag, xml, start)?.[0] ?? "");
  if (seen) return seen;
  const name = matchAt(tagStart, xml, start)?.[1];
  if (name === undefined) return null;
  const attributes = new Map<string, string>();
  let repeated: string | null = null;
  let at = tagStart.lastIndex;
  for (let found; (found = matchAt(attribute, xml, at)); at = attribute.lastIndex) {
    const value = resolveReferences(found[2] ?? found[3]);
    if (value === null) return null;
    if (attributes.has(found[1])) repeated = found[1];
    else attributes.set(found[1], value);
  }
  const end = matchAt(tagEnd, xml, at);
  if (!end) return null;
  const type = interned(attributes.get("type") ?? "");
  return {
    source: xml.slice(start, tagEnd.lastIndex),
    name: interned(name),
    type,
    attributes,
    repeated,
    hasValue: valueTypes.has(type),
    isEmpty: end[1] === "/",
    closing: `</${name}>`,
    firstChild: null,
    nextSibling: null,
    last: null,
  };
}

/** The engine keeps one copy of each property key, and compares two such strings by their address alone. */
function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

const entities = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Null if an ampersand begins no reference. */
export function resolveReferences(text: string): string | null {
  if (!text.includes("&")) return text;
  let sound = true;
  const resolved = text.replace(/&(?:(\w{2,4});|#(\d{1,9}|x[\dA-Fa-f]{1,8});)?/g, (_, entity = "", number = "") => {
    const code = Number(`0${number}`);
    const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entities.get(entity);
    sound &&= character !== undefined;
    return character ?? "";
  });
  return sound ? resolved : null;
}
