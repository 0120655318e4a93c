// A pattern is words with spaces between them, in PRONOM's notation:
//   4D5A           bytes, among which may be a range [30:39], a mask [&01], or the opposite of either, as in [!00]
//   0A|0D0A        a choice
//   {4} {0-8} {0-*}  a gap of so many bytes
//   $              the end of the file
// It begins at the start of the file, unless it ends in $.

interface Gap {
  least: number;
  most: number;
}

/** Bytes are strings with one character for each. */
export interface Choice {
  /** The plain bytes that it begins with. */
  lead: string;
  /** What follows them. */
  tests: { length: number; accepts(bytes: string): boolean }[];
  length: number;
}

/** One of the choices, behind a gap. */
export interface Step extends Gap {
  choices: Choice[];
}

export interface Pattern {
  steps: Step[];
  /** Between the last step and the end of the file. */
  end: Gap | null;
}

function bytesOf(hex: string): string {
  if (!/^([0-9A-F]{2})+$/.test(hex)) throw new Error(`"${hex}" in a signature is not bytes.`);
  return String.fromCharCode(
    ...Array.from({ length: hex.length / 2 }, (_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16)),
  );
}

function parseTest(text: string): Choice["tests"][number] {
  const [, not, mask, first, last = first] = /^\[?(!?)(&?)(\w*)(?::(\w*))?\]?$/.exec(text) ?? [];
  const [low, high] = [bytesOf(first ?? text), bytesOf(last)];
  const bits = low.charCodeAt(0);
  const holds = (bytes: string): boolean =>
    mask ? (bytes.charCodeAt(0) & bits) === bits : bytes >= low && bytes <= high;
  return { length: low.length, accepts: not ? (bytes) => !holds(bytes) : holds };
}

function parseChoice(text: string): Choice {
  const [start, ...rest] = text.split(/(\[.*?\])/);
  const lead = start && bytesOf(start);
  const tests = rest.filter(Boolean).map(parseTest);
  return { lead, tests, length: tests.reduce((sum, { length }) => sum + length, lead.length) };
}

export function parsePattern(text: string): Pattern {
  const steps: Step[] = [];
  let gap: Gap = { least: 0, most: 0 };
  for (const word of text.split(" ")) {
    if (word === "$") return { steps, end: gap };
    if (word.startsWith("{")) {
      const [least, most = least] = word.slice(1, -1).split("-");
      gap = { least: Number(least), most: most === "*" ? Infinity : Number(most) };
    } else {
      steps.push({ ...gap, choices: word.split("|").map(parseChoice) });
      gap = { least: 0, most: 0 };
    }
  }
  return { steps, end: null };
}

const parsed = new Map<string, Pattern>();

/** Most of the registry's patterns are never needed, so each is parsed on first use. */
export function patternOf(text: string): Pattern {
  let pattern = parsed.get(text);
  if (!pattern) parsed.set(text, (pattern = parsePattern(text)));
  return pattern;
}

/** The most bytes from the start of the first gap to the end of the last step. */
export function reachOf({ steps }: Pattern): number {
  let reach = 0;
  for (const { most, choices } of steps) reach += most + Math.max(...choices.map(({ length }) => length));
  return reach;
}
