import { phrase, type Message } from "../../i18n";
import { e57Limits } from "../../limits";
import { shorten } from "../log";
import { readTag, resolveReferences, unreadableTag, type Tag } from "./xml-tag";

/** Small elements that read exactly alike are one object: thousands of scans mostly repeat their prototype and limits. */
export interface E57Element {
  readonly tag: Tag;
  children: E57Element[];
  /** All character data directly inside, but for blank space in an element that cannot have a value. */
  text: string;
  /** Where it lies in the XML, in UTF-16 units; true of every vectorChild. One that is never closed ends at infinity. */
  readonly start: number;
  end: number;
}

export interface XmlTree {
  root: E57Element | undefined;
  /** Each different opening tag, once. */
  tags: Tag[];
  /** The first fault of syntax. */
  fault: { cause: Message; line: number } | null;
  /** The limit at which reading stopped. */
  limit: Message | null;
}

/**
 * Reads the XML section. This is not the project's general parser because it must carry on after a fault, so that one
 * bad page does not hide every scan after it, and because E57's few, ever repeated tags allow it to be much faster.
 * It knows no DTD and no entities of the file's own.
 */
export function parseTree(xml: string): XmlTree {
  return new TreeParser(xml).parse();
}

export function child(parent: E57Element | undefined, name: string): E57Element | undefined {
  const children = parent?.children ?? noChildren;
  // Indexed, because this runs a hundred times for each scan, and mostly before the engine has optimised it.
  for (let i = 0; i < children.length; i++) if (children[i].tag.name === name) return children[i];
}

const mostSharedCharacters = 4096;
const noChildren: E57Element[] = [];
// eslint-disable-next-line no-control-regex
const forbiddenCharacter = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const closingTag = /<\/([^\s<>]+)\s*>/y;

class TreeParser {
  readonly #tags = new Map<string, Tag>();
  readonly #top: E57Element = { tag: { ...unreadableTag }, children: [], text: "", start: 0, end: 0 };
  readonly #open = [this.#top];
  #elements = 0;
  #fault: XmlTree["fault"] = null;
  #limit: Message | null = null;

  constructor(private readonly xml: string) {}

  parse(): XmlTree {
    const { xml } = this;
    for (let at = 0; at < xml.length && this.#limit === null;) {
      let next = at;
      while (xml.charCodeAt(next) <= 32) next++;
      const blank = xml.charCodeAt(next) === 60 || next === xml.length;
      if (!blank) next = xml.indexOf("<", next);
      if (next < 0) next = xml.length;
      if (next > at && (!blank || this.#current.tag.hasValue)) this.#addText(at, next);
      at = next < xml.length ? this.#markup(next) : next;
    }
    if (this.#limit === null) this.#checkEnd();
    for (const element of this.#open) element.end = Infinity;
    return { root: this.#top.children[0], tags: [...this.#tags.values()], fault: this.#fault, limit: this.#limit };
  }

  get #current(): E57Element {
    return this.#open[this.#open.length - 1];
  }

  #checkEnd(): void {
    const { xml } = this;
    const forbidden = xml.search(forbiddenCharacter);
    if (forbidden >= 0) this.#fail(phrase("{subject} has faulty XML: it holds a control character."), forbidden);
    if (this.#open.length > 1)
      this.#fail(
        phrase("{subject} has faulty XML: <{name}> is never closed.", { name: shorten(this.#current.tag.name) }),
        xml.length,
      );
    if (this.#top.children.length !== 1)
      this.#fail(phrase("{subject} has faulty XML: it has no single root element."), xml.length);
    if (this.#top.text)
      this.#fail(phrase("{subject} has faulty XML: it has text outside the root element."), xml.length);
  }

  #addText(start: number, end: number): void {
    const raw = this.xml.slice(start, end);
    const text = resolveReferences(raw);
    if (text === null)
      this.#fail(phrase("{subject} has faulty XML: it holds an & that begins no known reference."), start);
    this.#current.text += text ?? raw;
  }

  /** Like the three methods below, it takes the place of a `<` and returns the place after what that begins. */
  #markup(at: number): number {
    const { xml } = this;
    const second = xml[at + 1];
    if (second === "/") return this.#close(at);
    if (second === "?") return this.#skipPast("?>", at);
    if (second !== "!") return this.#openElement(at);
    if (xml.startsWith("<!--", at)) return this.#skipPast("-->", at);
    if (xml.startsWith("<![CDATA[", at)) {
      const end = this.#skipPast("]]>", at);
      this.#current.text += xml.slice(at + 9, end - 3);
      return end;
    }
    this.#fail(phrase("{subject} has faulty XML: it holds a document type or other declaration."), at);
    return at + 1;
  }

  #skipPast(ending: string, at: number): number {
    const found = this.xml.indexOf(ending, at + 2);
    if (found >= 0) return found + ending.length;
    this.#fail(phrase("{subject} has faulty XML: {ending} is missing.", { ending }), at);
    return this.xml.length;
  }

  #openElement(at: number): number {
    const parent = this.#current;
    // Siblings and cousins mostly come in the same order, so the tag that came next last time is tried first.
    const before = parent.children[parent.children.length - 1]?.tag;
    const guess = before ? before.nextSibling : parent.tag.firstChild;
    const tag = guess && this.#holds(guess.source, at) ? guess : this.#findTag(at);
    if (!tag) return this.#passUnreadableTag(at);
    if (before) before.nextSibling = tag;
    else parent.tag.firstChild = tag;
    if (!tag.last || !this.#holds(tag.last.source, at)) return this.#add(tag, at, at + tag.source.length);
    this.#append(tag.last.element);
    return at + tag.last.source.length;
  }

  /** Faster than `startsWith`, which compares character by character. */
  #holds(text: string, at: number): boolean {
    return this.xml.slice(at, at + text.length) === text;
  }

  #findTag(at: number): Tag | null {
    const tag = readTag(this.xml, at, this.#tags);
    if (tag) this.#tags.set(tag.source, tag);
    return tag;
  }

  #passUnreadableTag(at: number): number {
    this.#fail(phrase("{subject} has faulty XML: a tag is malformed."), at);
    const rest = /^<[^<>]*>/.exec(this.xml.slice(at, at + 400))?.[0];
    // A stand-in keeps the nesting right for what follows.
    if (!rest || this.#open.length === 1) return at + 1;
    return this.#add({ ...unreadableTag, isEmpty: rest.endsWith("/>") }, at, at + rest.length);
  }

  #add(tag: Tag, start: number, end: number): number {
    const element = { tag, children: noChildren, text: "", start, end };
    this.#append(element);
    if (tag.isEmpty) this.#remember(element);
    else this.#open.push(element);
    if (this.#open.length > e57Limits.xmlDepth)
      this.#limit = phrase("{subject} has XML nested more than {limit} deep.", { limit: e57Limits.xmlDepth });
    return end;
  }

  #append(element: E57Element): void {
    const parent = this.#current;
    if (parent.children === noChildren) parent.children = [element];
    else parent.children.push(element);
    if (++this.#elements > e57Limits.xmlElements)
      this.#limit = phrase("{subject} has more than {limit} XML elements.", { limit: e57Limits.xmlElements });
  }

  #remember(element: E57Element): void {
    const { tag, start, end } = element;
    if (this.#fault || end - start > mostSharedCharacters || tag.name === "vectorChild") return;
    tag.last = { element, source: this.xml.slice(start, end) };
  }

  #close(at: number): number {
    const { closing, name } = this.#current.tag;
    let depth = this.#open.length - 1;
    let end = at + closing.length;
    if (depth === 0 || !closing || !this.#holds(closing, at)) {
      closingTag.lastIndex = at;
      const [whole = "</", found] = closingTag.exec(this.xml) ?? [];
      end = at + whole.length;
      if (found !== name)
        this.#fail(
          phrase("{subject} has faulty XML: a closing tag does not match <{name}>.", { name: shorten(name) }),
          at,
        );
      const ancestor = this.#open.map(({ tag }) => tag.name).lastIndexOf(found ?? "/");
      depth = Math.max(1, ancestor > 0 ? ancestor : depth);
    }
    while (this.#open.length > depth) {
      const element = this.#open.pop() as E57Element;
      element.end = end;
      this.#remember(element);
    }
    return end;
  }

  #fail(cause: Message, at: number): void {
    if (this.#fault) return;
    let line = 1;
    let lineEnd = this.xml.indexOf("\n");
    while (lineEnd >= 0 && lineEnd < at) {
      line++;
      lineEnd = this.xml.indexOf("\n", lineEnd + 1);
    }
    this.#fault = { cause, line };
  }
}
