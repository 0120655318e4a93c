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

/** Throws a SyntaxError that says what is wrong. */
export function parsePattern(pattern: string): PatternNode {
  const rest = [...pattern].reverse();
  const peek = (ahead = 0): string | undefined => rest[rest.length - 1 - ahead];
  const accept = (character: string): boolean => peek() === character && Boolean(rest.pop());
  const take = (what: string): string => rest.pop() ?? fail(`${what} is not closed`);
  const until = (last: string): string => {
    let text = "";
    while (!accept(last)) text += take("a {");
    return text;
  };

  function choice(depth: number): PatternNode {
    if (depth > deepestNesting) fail("its brackets are nested too deep");
    const branches: PatternNode[] = [];
    do {
      const parts: PatternNode[] = [];
      while (rest.length > 0 && peek() !== "|" && peek() !== ")") parts.push(repeated(atom(depth)));
      branches.push({ kind: "sequence", parts });
    } while (accept("|"));
    return { kind: "choice", parts: branches };
  }

  function atom(depth: number): PatternNode {
    const first = take("it");
    if ("?*+{".includes(first)) fail(`${first} has nothing to repeat`);
    if (first === "(") {
      const inner = choice(depth + 1);
      return accept(")") ? inner : fail("a ( is not closed");
    }
    if (first === ".") return { kind: "character", test: (character) => character !== "\n" && character !== "\r" };
    return { kind: "character", test: first === "[" ? group(depth) : asTest(first === "\\" ? escape() : first) };
  }

  function repeated(part: PatternNode): PatternNode {
    const bounds = accept("?") ? "0,1" : accept("*") ? "0," : accept("+") ? "1," : accept("{") ? until("}") : null;
    if (bounds === null) return part;
    const [, min, comma, max] = /^(\d+)(,?)(\d*)$/.exec(bounds) ?? fail(`{${bounds}} is not a count`);
    if (max && Number(max) < Number(min)) fail(`{${bounds}} counts backwards`);
    return { kind: "repeat", part, min: Number(min), max: max ? Number(max) : comma ? Infinity : Number(min) };
  }

  function escape(): string | Test {
    const letter = take("an escape");
    const lower = letter.toLowerCase();
    const members = lower === "p" && accept("{") ? category(until("}")) : classEscapes[lower];
    if (members) return (character) => members.test(character) === (letter === lower);
    return (
      controlEscapes[letter] ?? (/[a-z\d]/i.test(letter) ? fail(`\\${letter} is not an escape of XML Schema`) : letter)
    );
  }

  /** `[a-z]`, `[^a]`, and the subtraction `[a-z-[aeiou]]`. */
  function group(depth: number): Test {
    if (depth > deepestNesting) fail("its brackets are nested too deep");
    const isNegated = accept("^");
    const tests: Test[] = [];
    let excluded: Test | undefined;
    const member = (): string | Test => (accept("\\") ? escape() : take("a ["));
    while (!accept("]")) {
      if (peek() === "-" && peek(1) === "[" && accept("-") && accept("[")) {
        excluded = group(depth + 1);
        continue;
      }
      const low = member();
      const high = typeof low === "string" && peek(1) !== "]" && peek(1) !== "[" && accept("-") ? member() : low;
      if (typeof low !== "string" || low === high) tests.push(asTest(low));
      else if (typeof high !== "string" || point(high) < point(low)) fail("a range runs backwards");
      else tests.push((character) => point(character) >= point(low) && point(character) <= point(high));
    }
    return (character) => tests.some((test) => test(character)) !== isNegated && !excluded?.(character);
  }

  const tree = choice(0);
  return rest.length === 0 ? tree : fail("a ) is not opened");
}

const point = (character: string): number => character.codePointAt(0) ?? 0;
const asTest = (member: string | Test): Test =>
  typeof member === "string" ? (character) => character === member : member;

function category(name: string): RegExp {
  if (Object.hasOwn(blocks, name)) return blocks[name];
  try {
    return new RegExp(`\\p{${name.replace(/^Is/, "Script=").replace(/[^\w=]/g, "")}}`, "u");
  } catch {
    return fail(`\\p{${name}} is not a known class`);
  }
}

function fail(reason: string): never {
  throw new SyntaxError(reason);
}
