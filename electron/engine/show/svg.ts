// Chromium lays an SVG out on the window's own thread, where nothing can stop it. So its size is counted first.
import { SaxesParser } from "saxes";
import { phrase } from "../../../shared/i18n";
import { evidentEncoding, Failure } from "../../../shared/io";

interface Element {
  name: string;
  children: Element[];
  /** The ids that it refers to. */
  uses: string[];
  /** With all that it contains and repeats. */
  count?: number;
}

const deepest = 500;
/** These are worked out once, however many shapes refer to them. */
const shared = /Gradient$|^clipPath$/;

function parse(text: string, limit: number): { root: Element; byId: Map<string, Element> } | null {
  const root: Element = { name: "", children: [], uses: [] };
  const [open, byId] = [[root], new Map<string, Element>()];
  let elements = 0;
  const parser = new SaxesParser();
  // Whether it is well formed is for Chromium to say. Illustrator declares entities, which this parser does not know.
  parser.on("error", () => undefined);
  parser.on("opentag", ({ name, attributes }) => {
    const uses = Object.entries(attributes).flatMap(([key, value]) => {
      const pattern = key.endsWith("href") ? /^\s*#(\S+)/g : /url\(\s*["']?#([^\s"'()]+)/g;
      return [...value.matchAll(pattern)].map((match) => match[1]);
    });
    const element: Element = { name, children: [], uses };
    if (attributes.id && !byId.has(attributes.id)) byId.set(attributes.id, element);
    open.at(-1)?.children.push(element);
    open.push(element);
    elements++;
  });
  parser.on("closetag", () => void open.pop());
  for (let at = 0; at < text.length && elements <= limit; at += 2 ** 16) parser.write(text.slice(at, at + 2 ** 16));
  return elements > limit ? null : { root, byId };
}

function countOf(element: Element, byId: Map<string, Element>, depth: number): number {
  if (element.count !== undefined) return element.count;
  if (depth > deepest) return Infinity;
  // A reference that leads back here draws nothing.
  element.count = 0;
  const used = element.uses.flatMap((id) => byId.get(id) ?? []).filter(({ name }) => !shared.test(name));
  element.count = [...element.children, ...used].reduce((sum, part) => sum + countOf(part, byId, depth + 1), 1);
  return element.count;
}

export function requireDrawableSvg(bytes: Uint8Array, limit: number): void {
  const tree = parse(new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes), limit);
  if (tree && countOf(tree.root, tree.byId, 0) - 1 <= limit) return;
  throw new Failure(
    "limit",
    phrase("The drawing has more than {limit} elements, or nests them too deeply.", { limit }),
  );
}
