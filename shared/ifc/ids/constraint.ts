import { excerpt } from "../../io/text";
import { childAt, type XmlElement } from "../../xml/parse";
import { compilePattern } from "./pattern";

/** A value of a model as IDS sees it. Enumerations and dates are strings. */
export type Scalar = string | boolean | { integer: number } | { real: number };

/** An IDS `simpleValue` or `xs:restriction`. */
export interface Constraint {
  matches(value: Scalar): boolean;
  /** It has a lower or an upper bound. */
  isRange: boolean;
  words: string;
}

type Test = (value: Scalar) => boolean;

const integerForm = /^[+-]?\d+$/;
const realForm = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const rememberedTexts = 10_000;

/** Which signs of a comparison with its bound satisfy a facet. */
const bounds: Record<string, { signs: number[]; words: string }> = {
  minInclusive: { signs: [0, 1], words: "at least" },
  minExclusive: { signs: [1], words: "above" },
  maxInclusive: { signs: [-1, 0], words: "at most" },
  maxExclusive: { signs: [-1], words: "below" },
};
const sizes: Record<string, (value: Scalar, size: number) => boolean> = {
  length: (value, size) => lengthOf(value) === size,
  minLength: (value, size) => lengthOf(value) >= size,
  maxLength: (value, size) => lengthOf(value) <= size,
  totalDigits: (value, size) => digitsOf(value).join("").replace(/^0+/, "").length <= size && typeof value === "object",
  fractionDigits: (value, size) => digitsOf(value)[1].length <= size && typeof value === "object",
};

const lengthOf = (value: Scalar): number => (typeof value === "string" ? [...value].length : NaN);
const amountOf = (value: Extract<Scalar, object>): number => ("real" in value ? value.real : value.integer);

function digitsOf(value: Scalar): [whole: string, fraction: string] {
  const amount = typeof value === "object" ? Math.abs(amountOf(value)) : 0;
  const [whole, fraction = ""] = amount
    .toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 })
    .split(".");
  return [whole, fraction];
}

export function showScalar(value: Scalar): string {
  return typeof value === "string" ? `'${excerpt(value)}'` : `${typeof value === "object" ? amountOf(value) : value}`;
}

/** -1, 0 or 1. Reals within IDS's tolerance, one millionth both relative and absolute, are equal. */
function compare(value: Extract<Scalar, object>, wanted: number): number {
  const difference = amountOf(value) - wanted;
  // The last term lets a value that is written exactly on the tolerance count as within it.
  const tolerance =
    "real" in value ? (Math.abs(wanted) + 1) * 1e-6 + (Math.abs(wanted) + 1e-6) * 4 * Number.EPSILON : 0;
  return Math.abs(difference) <= tolerance ? 0 : Math.sign(difference);
}

function equals(value: Scalar, text: string): boolean {
  if (typeof value === "string") return value === text;
  if (typeof value === "boolean") return [`${value}`, value ? "1" : "0"].includes(text.trim());
  return ("real" in value ? realForm : integerForm).test(text.trim()) && compare(value, Number(text)) === 0;
}

/** Throws a SyntaxError if the element is not a usable `idsValue`. */
export function readConstraint(element: XmlElement): Constraint {
  const exact = childAt(element, "simpleValue")?.text;
  if (exact !== undefined)
    return { matches: (value) => equals(value, exact), isRange: false, words: showScalar(exact) };
  const restriction = childAt(element, "restriction");
  if (!restriction) throw new SyntaxError(`<${element.name}> holds neither a simpleValue nor a restriction`);

  const facets = new Map<string, string[]>();
  for (const { name, attributes } of restriction.children) {
    if (name === "annotation" || name === "whiteSpace") continue;
    if (attributes.value === undefined) throw new SyntaxError(`<${name}> has no value`);
    if (!facets.get(name)?.push(attributes.value)) facets.set(name, [attributes.value]);
  }
  const parts = [...facets].map(([name, values]) => readFacet(name, values));
  const test: Test = (value) => parts.every((part) => part.test(value));
  // Names and codes repeat throughout a model.
  const remembered = new Map<string, boolean>();
  const matches: Test = (value) => {
    if (typeof value !== "string") return test(value);
    const result = remembered.get(value) ?? test(value);
    if (remembered.size < rememberedTexts) remembered.set(value, result);
    return result;
  };
  const isRange = [...facets.keys()].some((name) => Object.hasOwn(bounds, name));
  return { matches, isRange, words: parts.map(({ words }) => words).join(" and ") || "anything" };
}

/** Several enumerations, or several patterns, are alternatives. */
function readFacet(name: string, values: string[]): { test: Test; words: string } {
  const listed = values.slice(0, 5).map(showScalar).join(" or ") + (values.length > 5 ? " or others" : "");
  if (name === "enumeration") return { test: (value) => values.some((text) => equals(value, text)), words: listed };
  if (name === "pattern") {
    const patterns = values.map(compileNamed);
    return {
      test: (value) => typeof value === "string" && patterns.some((test) => test(value)),
      words: `like ${listed}`,
    };
  }
  const text = values[0].trim();
  if (Object.hasOwn(bounds, name)) {
    const { signs, words } = bounds[name];
    const isDate = /^\d{4}-\d\d-\d\d|^\d\d:\d\d/.test(text);
    if (!isDate && !realForm.test(text)) throw new SyntaxError(`<${name}> must be a number or a date, not ${listed}`);
    const sign = (value: Scalar): number => {
      if (!isDate) return typeof value === "object" ? compare(value, Number(text)) : NaN;
      const start = typeof value === "string" && /^\d/.test(value) ? value.slice(0, text.length) : null;
      return start === null ? NaN : Number(start > text) - Number(start < text);
    };
    return { test: (value) => signs.includes(sign(value)), words: `${words} ${text}` };
  }
  if (!Object.hasOwn(sizes, name)) throw new SyntaxError(`<${name}> is not a restriction that IDS has`);
  if (!integerForm.test(text)) throw new SyntaxError(`<${name}> must be a whole number, not ${listed}`);
  return { test: (value) => sizes[name](value, Number(text)), words: `of ${name} ${text}` };
}

function compileNamed(pattern: string): (text: string) => boolean {
  try {
    return compilePattern(pattern);
  } catch (error) {
    throw new SyntaxError(`the pattern ${showScalar(pattern)} cannot be used: ${(error as Error).message}`, {
      cause: error,
    });
  }
}
