import { phrase, type Message } from "../../i18n";
import { IdsSyntaxError } from "./syntax-error";

/** A regular expression of XML Schema as a tree. */
export type PatternNode =
  | { kind: "character"; test: (character: string) => boolean }
  | { kind: "sequence" | "choice"; parts: PatternNode[] }
  | { kind: "repeat"; part: PatternNode; min: number; max: number };

const deepestNesting = 100;

/** Unlike XML Schema's, this `\w` takes the underscore, as the tools do that IDS files are written and tried with. */
const classEscapes: Record<string, RegExp> = {
  d: /\p{Nd}/u,
  s: /[ \t\r\n]/,
  w: /[^\p{P}\p{Z}\p{C}]|_/u,
  i: /[\p{L}_:]/u,
  c: /[\p{L}\p{N}\p{M}._:·-]/u,
};
const controlEscapes: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const blocks: Record<string, RegExp> = {
  IsBasicLatin: /[^\u0080-\u{10ffff}]/u,
  "IsLatin-1Supplement": /[\u0080-\u00ff]/,
  "IsLatinExtended-A": /[\u0100-\u017f]/,
  "IsLatinExtended-B": /[\u0180-\u024f]/,
};

type Test = (character: string) => boolean;

/** Throws an IdsSyntaxError that says what is wrong. */
export function parsePattern(pattern: string): PatternNode {
  const rest = [...pattern].reverse();
  const peek = (ahead = 0): string | undefined => rest[rest.length - 1 - ahead];
  const accept = (character: string): boolean => peek() === character && Boolean(rest.pop());
  const take = (ifAtEnd: Message): string => rest.pop() ?? fail(ifAtEnd);
  const until = (last: string): string => {
    let text = "";
    while (!accept(last)) text += take(notClosed("{"));
    return text;
  };

  function choice(depth: number): PatternNode {
    if (depth > deepestNesting) fail(phrase("its brackets are nested too deep"));
    const branches: PatternNode[] = [];
    do {
      const parts: PatternNode[] = [];
      // XML Schema has no anchors, but those who write ^…$ out of habit mean them.
      const isAnchored = depth === 0 && accept("^");
      if (isAnchored) parts.push({ kind: "repeat", part: { kind: "character", test: asTest("^") }, min: 0, max: 1 });
      while (!endsBranch(peek())) {
        if (isAnchored && endsBranch(peek(1)) && accept("$")) break;
        parts.push(repeated(atom(depth)));
      }
      branches.push({ kind: "sequence", parts });
    } while (accept("|"));
    return { kind: "choice", parts: branches };
  }

  function atom(depth: number): PatternNode {
    const first = take(phrase("it is not closed"));
    if ("?*+{".includes(first)) fail(phrase("{sign} has nothing to repeat", { sign: first }));
    if (first === "(") {
      // No group captures here, so (?:…) means the same.
      if (peek() === "?" && peek(1) === ":") rest.length -= 2;
      const inner = choice(depth + 1);
      return accept(")") ? inner : fail(notClosed("("));
    }
    if (first === ".") return { kind: "character", test: (character) => character !== "\n" && character !== "\r" };
    return { kind: "character", test: first === "[" ? group(depth) : asTest(first === "\\" ? escape() : first) };
  }

  function repeated(part: PatternNode): PatternNode {
    const bounds = accept("?") ? "0,1" : accept("*") ? "0," : accept("+") ? "1," : accept("{") ? until("}") : null;
    if (bounds === null) return part;
    // A lazy repeat matches the same whole texts.
    accept("?");
    const [, min, comma, max] =
      /^(\d+)(,?)(\d*)$/.exec(bounds) ?? fail(phrase("{bounds} is not a count", { bounds: `{${bounds}}` }));
    if (max && Number(max) < Number(min)) fail(phrase("{bounds} counts backwards", { bounds: `{${bounds}}` }));
    return { kind: "repeat", part, min: Number(min), max: max ? Number(max) : comma ? Infinity : Number(min) };
  }

  function escape(): string | Test {
    const letter = take(phrase("an escape is not closed"));
    const lower = letter.toLowerCase();
    const members = lower === "p" && accept("{") ? category(until("}")) : classEscapes[lower];
    if (members) return (character) => members.test(character) === (letter === lower);
    if (controlEscapes[letter]) return controlEscapes[letter];
    if (/[a-z\d]/i.test(letter)) fail(phrase("{escape} is not an escape of XML Schema", { escape: `\\${letter}` }));
    return letter;
  }

  /** `[a-z]`, `[^a]`, and the subtraction `[a-z-[aeiou]]`. */
  function group(depth: number): Test {
    if (depth > deepestNesting) fail(phrase("its brackets are nested too deep"));
    const isNegated = accept("^");
    const tests: Test[] = [];
    let excluded: Test | undefined;
    const member = (): string | Test => (accept("\\") ? escape() : take(notClosed("[")));
    while (!accept("]")) {
      if (peek() === "-" && peek(1) === "[" && accept("-") && accept("[")) {
        excluded = group(depth + 1);
        continue;
      }
      const low = member();
      const high = typeof low === "string" && peek(1) !== "]" && peek(1) !== "[" && accept("-") ? member() : low;
      if (typeof low !== "string" || low === high) tests.push(asTest(low));
      else if (typeof high !== "string" || point(high) < point(low)) fail(phrase("a range runs backwards"));
      else tests.push((character) => point(character) >= point(low) && point(character) <= point(high));
    }
    return (character) => tests.some((test) => test(character)) !== isNegated && !excluded?.(character);
  }

  const tree = choice(0);
  return rest.length === 0 ? tree : fail(phrase("a ) is not opened"));
}

const endsBranch = (character: string | undefined): boolean => character === undefined || "|)".includes(character);
const point = (character: string): number => character.codePointAt(0) ?? 0;
const asTest = (member: string | Test): Test =>
  typeof member === "string" ? (character) => character === member : member;

function category(name: string): RegExp {
  if (Object.hasOwn(blocks, name)) return blocks[name];
  try {
    return new RegExp(`\\p{${name.replace(/^Is/, "Script=").replace(/[^\w=]/g, "")}}`, "u");
  } catch {
    return fail(phrase("{escape} is not a known class", { escape: `\\p{${name}}` }));
  }
}

function notClosed(bracket: string): Message {
  return phrase("a {bracket} is not closed", { bracket });
}

function fail(reason: Message): never {
  throw new IdsSyntaxError(reason);
}
