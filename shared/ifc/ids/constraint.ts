import { allOf, anyOf, phrase, type Message, type MessageValue } from "../../i18n";
import { childAt, type XmlElement } from "../../xml";
import { quoted } from "../wording";
import { compareDurations, isDuration } from "./duration";
import { compilePattern } from "./pattern";
import { IdsSyntaxError } from "./syntax-error";

/** A value of a model as IDS sees it. Enumerations and dates are strings. */
export type IdsValue = string | boolean | { integer: number } | { real: number };

/** An IDS `simpleValue` or `xs:restriction`. */
export interface Constraint {
  matches(value: IdsValue): boolean;
  /** It has a lower or an upper bound. */
  isRange: boolean;
  /** The texts of a simple value or an enumeration, outside of which nothing matches. */
  literals: string[] | null;
  /** False where no text, or no number, can match. */
  takes: { text: boolean; number: boolean };
  description: MessageValue;
}

type Test = (value: IdsValue) => boolean;

const integerForm = /^[+-]?\d+$/;
const realForm = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const rememberedTexts = 10_000;
const alternativesListed = 5;

/** Which signs of a comparison with its bound satisfy a facet. */
const bounds: Record<string, { signs: number[]; description: (bound: MessageValue) => Message }> = {
  minInclusive: { signs: [0, 1], description: (bound) => phrase("at least {bound}", { bound }) },
  minExclusive: { signs: [1], description: (bound) => phrase("above {bound}", { bound }) },
  maxInclusive: { signs: [-1, 0], description: (bound) => phrase("at most {bound}", { bound }) },
  maxExclusive: { signs: [-1], description: (bound) => phrase("below {bound}", { bound }) },
};
const sizes: Record<string, (value: IdsValue, size: number) => boolean> = {
  length: (value, size) => lengthOf(value) === size,
  minLength: (value, size) => lengthOf(value) >= size,
  maxLength: (value, size) => lengthOf(value) <= size,
  totalDigits: (value, size) => digitsOf(value).join("").replace(/^0+/, "").length <= size && typeof value === "object",
  fractionDigits: (value, size) => fractionOf(value).length <= size && typeof value === "object",
};

const lengthOf = (value: IdsValue): number => (typeof value === "string" ? [...value].length : NaN);
const fractionOf = (value: IdsValue): string => digitsOf(value).at(-1) ?? "";
const amountOf = (value: Extract<IdsValue, object>): number => ("real" in value ? value.real : value.integer);

function digitsOf(value: IdsValue): [whole: string, fraction: string] {
  const amount = typeof value === "object" ? Math.abs(amountOf(value)) : 0;
  const [whole, fraction = ""] = amount
    .toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 })
    .split(".");
  return [whole, fraction];
}

export function describeValue(value: IdsValue): MessageValue {
  if (typeof value === "string") return quoted(value);
  return typeof value === "object" ? amountOf(value) : String(value);
}

/** -1, 0 or 1. Reals within IDS's tolerance, one millionth both relative and absolute, are equal. */
function compare(value: Extract<IdsValue, object>, wanted: number): number {
  const difference = amountOf(value) - wanted;
  // The last term lets a value that is written exactly on the tolerance count as within it.
  const tolerance =
    "real" in value ? (Math.abs(wanted) + 1) * 1e-6 + (Math.abs(wanted) + 1e-6) * 4 * Number.EPSILON : 0;
  return Math.abs(difference) <= tolerance ? 0 : Math.sign(difference);
}

export function equals(value: IdsValue, text: string): boolean {
  if (typeof value === "string") return value === text;
  if (typeof value === "boolean") return [`${value}`, value ? "1" : "0"].includes(text.trim());
  return ("real" in value ? realForm : integerForm).test(text.trim()) && compare(value, Number(text)) === 0;
}

/** Throws an IdsSyntaxError if the element is not a usable `idsValue`. */
export function readConstraint(element: XmlElement): Constraint {
  const exact = childAt(element, "simpleValue")?.text;
  if (exact !== undefined) {
    return {
      matches: (value) => equals(value, exact),
      isRange: false,
      literals: [exact],
      takes: { text: true, number: realForm.test(exact.trim()) },
      description: describeValue(exact),
    };
  }
  const restriction = childAt(element, "restriction");
  if (!restriction)
    throw new IdsSyntaxError(phrase("<{name}> holds neither a simpleValue nor a restriction", { name: element.name }));

  const facets = new Map<string, string[]>();
  for (const { name, attributes } of restriction.children) {
    if (name === "annotation" || name === "whiteSpace") continue;
    if (attributes.value === undefined) throw new IdsSyntaxError(phrase("<{name}> has no value", { name }));
    const values = facets.get(name) ?? [];
    values.push(attributes.value);
    facets.set(name, values);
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
  const description = parts.length > 0 ? joinedByAnd(parts.map((part) => part.description)) : phrase("anything");
  return { matches, isRange, literals: facets.get("enumeration") ?? null, takes: kindsTaken(facets), description };
}

function kindsTaken(facets: Map<string, string[]>): Constraint["takes"] {
  const written = (...names: string[]): string[] => names.flatMap((name) => facets.get(name)?.[0].trim() ?? []);
  const [lower, upper] = [written("minInclusive", "minExclusive"), written("maxInclusive", "maxExclusive")];
  const isOpen = facets.has("minExclusive") || facets.has("maxExclusive");
  const crosses = (low: string, high: string): boolean => {
    const sign = realForm.test(high) ? Math.sign(Number(low) - Number(high)) : compareTimes(low, high);
    return sign > 0 || (isOpen && (low === high || (sign === 0 && realForm.test(high))));
  };
  const isEmpty =
    lower.some((low) => upper.some((high) => crosses(low, high))) ||
    written("minLength", "length").some((least) => written("maxLength", "length").some((most) => +least > +most));
  const limits = [...lower, ...upper];
  return {
    text: !isEmpty && !limits.some((text) => realForm.test(text)) && !written("totalDigits", "fractionDigits").length,
    number:
      !isEmpty &&
      limits.every((text) => realForm.test(text)) &&
      !written("pattern", "length", "minLength", "maxLength").length,
  };
}

/** Dates, times or durations: -1, 0 or 1, or NaN. A date is read only as far as the bound goes. */
function compareTimes(value: string, bound: string): number {
  if (isDuration(bound)) return compareDurations(value, bound);
  const start = value.slice(0, bound.length);
  return /^\d/.test(value) ? Number(start > bound) - Number(start < bound) : NaN;
}

/** "a and b and c": the parts hold commas of their own. There must be at least one. */
export function joinedByAnd(parts: MessageValue[]): MessageValue {
  return joinInPairs(parts, allOf);
}

/** As a balanced tree, since a stored message may nest only so deep. */
function joinInPairs(parts: MessageValue[], join: (pair: MessageValue[]) => Message): MessageValue {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return join([joinInPairs(parts.slice(0, half), join), joinInPairs(parts.slice(half), join)]);
}

function describeAlternatives(values: string[]): MessageValue {
  const listed = joinInPairs(values.slice(0, alternativesListed).map(describeValue), anyOf);
  return values.length > alternativesListed ? phrase("{listed} or others", { listed }) : listed;
}

/** Several enumerations, or several patterns, are alternatives. */
function readFacet(name: string, values: string[]): { test: Test; description: MessageValue } {
  const listed = describeAlternatives(values);
  if (name === "enumeration")
    return { test: (value) => values.some((text) => equals(value, text)), description: listed };
  if (name === "pattern") {
    const patterns = values.map(compileNamed);
    return {
      test: (value) => typeof value === "string" && patterns.some((test) => test(value)),
      description: phrase("like {listed}", { listed }),
    };
  }
  const text = values[0].trim();
  if (Object.hasOwn(bounds, name)) {
    const { signs, description } = bounds[name];
    const isTime = /^\d{4}-\d\d-\d\d|^\d\d:\d\d/.test(text) || isDuration(text);
    if (!isTime && !realForm.test(text))
      throw new IdsSyntaxError(
        phrase("<{name}> must be a number, a date or a duration, not {listed}", { name, listed }),
      );
    const sign = (value: IdsValue): number => {
      if (isTime) return typeof value === "string" ? compareTimes(value, text) : NaN;
      return typeof value === "object" ? compare(value, Number(text)) : NaN;
    };
    return {
      test: (value) => signs.includes(sign(value)),
      description: description(String(Number(text)) === text ? Number(text) : text),
    };
  }
  if (!Object.hasOwn(sizes, name))
    throw new IdsSyntaxError(phrase("<{name}> is not a restriction that IDS has", { name }));
  if (!integerForm.test(text))
    throw new IdsSyntaxError(phrase("<{name}> must be a whole number, not {listed}", { name, listed }));
  return {
    test: (value) => sizes[name](value, Number(text)),
    description: phrase("of {restriction} {size}", { restriction: name, size: text }),
  };
}

function compileNamed(pattern: string): (text: string) => boolean {
  try {
    return compilePattern(pattern);
  } catch (error) {
    if (!(error instanceof IdsSyntaxError)) throw error;
    const values = { pattern: describeValue(pattern), cause: error.wording };
    throw new IdsSyntaxError(phrase("the pattern {pattern} cannot be used: {cause}", values));
  }
}
