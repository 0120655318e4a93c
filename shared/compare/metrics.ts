import { english, msg, series, verbatim, type Message, type MessageValue } from "../i18n";
import { longestExample, type PropertyComparison, type PropertyDifference } from "./comparison";
import type { PropertyValue } from "./properties";

export const examplesKept = 5;

/** What rounding to decimal text may add to a distance. */
export const slackMetres = 2e-7;

export type Equality = (a: PropertyValue, b: PropertyValue) => boolean;

/** The share of a number that storing it as a 32-bit float may change. */
const floatError = 2e-7;

/** Texts that are the same, or as many numbers, each off by no more than is allowed for it. */
function differingBy(allowed: (original: number) => number): Equality {
  return (a, b) => {
    if (typeof a === "string" || typeof b === "string") return a === b;
    const [first, second] = [[a].flat(), [b].flat()];
    return first.length === second.length && first.every((n, i) => Math.abs(n - second[i]) <= allowed(n));
  };
}

/** The same as far as a float can tell. Small numbers get the leeway of 1, since a computed zero is seldom exact. */
export const sameAsFloat = differingBy((n) => floatError * Math.max(1, Math.abs(n)));

/** For numbers that are small by nature, such as the size of a pixel in metres. */
export const sameDigits = differingBy((n) => floatError * Math.abs(n));

/** Lengths, each within a tolerance. */
export function withinTolerance(toleranceMetres: number): Equality {
  return differingBy(() => toleranceMetres + slackMetres);
}

function valueWording(value: PropertyValue, decimals: number = 6): Message {
  if (typeof value === "string") return verbatim(value);
  const numbers = [value].flat().map((n) => Number(n.toFixed(decimals)));
  return series(numbers, ", ");
}

/** With more decimals where the usual ones would show the same value twice. */
function changeWording(a: PropertyValue, b: PropertyValue): Message {
  const decimals = english(valueWording(a)) === english(valueWording(b)) ? 12 : undefined;
  return series([valueWording(a, decimals), valueWording(b, decimals)], " → ");
}

/** Nothing if there are no cases. */
export function differenceOfCases(lost: boolean, text: string, cases: MessageValue[]): PropertyDifference[] {
  if (cases.length === 0) return [];
  return [{ lost, text, values: { count: cases.length }, examples: cases.slice(0, examplesKept) }];
}

export function compareCounts(
  name: string,
  label: string,
  first: PropertyValue = 0,
  second: PropertyValue = 0,
): PropertyComparison[] {
  const [a, b] = [first, second].map((count) => Math.max(0, Number(count) || 0));
  if (a === 0 && b === 0) return [];
  const fewer = { lost: true, text: msg("{count} of {total} lost."), values: { count: a - b, total: a } };
  const more = { lost: false, text: msg("{count} added."), values: { count: b - a } };
  const differences = a > b ? [fewer] : a < b ? [more] : [];
  return [{ name, label, similarity: Math.min(a, b) / Math.max(a, b), a, b, differences }];
}

export interface ValuePair {
  /** Whose value it is, such as a scan's name; empty for the file's own. */
  subject: MessageValue;
  a: PropertyValue | undefined;
  b: PropertyValue | undefined;
  /** `alike` unless given. */
  equal?: Equality;
}

/** The share of values that are the same. Nothing if neither file has any. */
export function compareValues(name: string, label: string, all: ValuePair[]): PropertyComparison[] {
  const pairs = all.filter(({ a, b }) => a !== undefined || b !== undefined);
  if (pairs.length === 0) return [];
  const [removed, added, changed]: Message[][] = [[], [], []];
  for (const { subject, a, b, equal = sameAsFloat } of pairs) {
    const named = (wording: Message): Message => (subject ? series([subject, wording], ": ") : wording);
    if (a === undefined) added.push(named(valueWording(b ?? "")));
    else if (b === undefined) removed.push(named(valueWording(a)));
    else if (!equal(a, b)) changed.push(named(changeWording(a, b)));
  }
  const wording = { a: distinctValues(pairs.map(({ a }) => a)), b: distinctValues(pairs.map(({ b }) => b)) };
  const differences = [
    ...differenceOfCases(true, msg("{count} lost."), removed),
    ...differenceOfCases(true, msg("{count} changed."), changed),
    ...differenceOfCases(false, msg("{count} added."), added),
  ];
  const similarity = 1 - (removed.length + added.length + changed.length) / pairs.length;
  return [
    {
      name,
      label,
      similarity,
      a: wording.a && english(wording.a),
      b: wording.b && english(wording.b),
      wording,
      differences,
    },
  ];
}

/** Null if there are none, or too many to show. */
function distinctValues(values: (PropertyValue | undefined)[]): Message | null {
  const wordings = values.filter((value) => value !== undefined).map((value) => valueWording(value));
  const byText = new Map(wordings.map((wording) => [english(wording), wording]));
  const { length } = [...byText.keys()].join("; ");
  return length > 0 && length <= longestExample ? series([...byText.values()], "; ") : null;
}

export interface Pairing<Item> {
  pairs: [Item, Item][];
  removed: Item[];
  added: Item[];
}

/** Pairs the items that agree in the first key, then of the rest those that agree in the second, and so on. */
export function pairUp<Item>(a: Item[], b: Item[], keys: ((item: Item) => string | undefined)[]): Pairing<Item> {
  const pairs: [Item, Item][] = [];
  let [removed, added] = [a, b];
  for (const key of keys) {
    const waiting = new Map<string | undefined, Item[]>();
    for (const item of [...added].reverse()) {
      const name = key(item);
      if (name === undefined) continue;
      const namesakes = waiting.get(name) ?? [];
      namesakes.push(item);
      waiting.set(name, namesakes);
    }
    const taken = new Set<Item>();
    removed = removed.filter((item) => {
      const partner = waiting.get(key(item))?.pop();
      if (partner === undefined) return true;
      pairs.push([item, partner]);
      taken.add(partner);
      return false;
    });
    added = added.filter((item) => !taken.has(item));
  }
  return { pairs, removed, added };
}

/** How well two lists agree, given the items that were paired but differ. */
export function compareItems<Item>(
  name: string,
  label: string,
  { pairs, removed, added }: Pairing<Item>,
  title: (item: Item) => string,
  changed: MessageValue[] = [],
): PropertyComparison[] {
  const all = pairs.length + removed.length + added.length;
  if (all === 0) return [];
  const differences = [
    ...differenceOfCases(true, msg("{count} removed."), removed.map(title)),
    ...differenceOfCases(true, msg("{count} changed."), changed),
    ...differenceOfCases(false, msg("{count} added."), added.map(title)),
  ];
  const [a, b] = [pairs.length + removed.length, pairs.length + added.length];
  return [{ name, label, similarity: (pairs.length - changed.length) / all, a, b, differences }];
}
