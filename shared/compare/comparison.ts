import type { LossVerdict } from "../deposit";
import { english, series, type Message, type MessageValue } from "../i18n";

/** Metres by which a position may differ where the user names no tolerance. */
export const defaultToleranceMetres = 0.0001;

/** One way in which the second file differs from the first. An addition is no loss. */
export interface PropertyDifference extends Message {
  lost: boolean;
  /** The first few cases. */
  examples?: MessageValue[];
}

export interface PropertyComparison {
  /** Stable, for programs. */
  name: string;
  label: string;
  /** From 0 to 1. */
  similarity: number;
  /** The two values, where they are short enough to show. */
  a: string | number | null;
  b: string | number | null;
  /** The same for the window, where they hold numbers or words of ours. */
  wording?: { a: Message | null; b: Message | null };
  /** Both files have it, but none of its values could be checked. Its similarity is then 0, and counts for nothing. */
  compared?: false;
  differences: PropertyDifference[];
}

/** What comparing some part of two files yields. */
export interface ComparedPart {
  properties: PropertyComparison[];
  /** A sentence for each thing that the original holds and that was not compared. */
  notCompared: Message[];
}

export interface Comparison extends ComparedPart {
  kind: "e57" | "ifc";
  a: { fileName: string; sha256: string };
  b: { fileName: string; sha256: string };
  toleranceMetres: number;
  /** From 0 to 1. The geometry of scans, or the products of models, weigh as much as all else together. */
  similarity: number;
}

export function lossVerdictOf({ properties, notCompared }: Comparison): LossVerdict {
  if (properties.some(isLoss)) return "lost";
  return notCompared.length > 0 ? "cannot-tell" : "nothing-lost";
}

/** Of an example, and of a value that is shown whole. */
export const longestExample = 120;

/** On one line, and cut short. */
export function exampleText(example: MessageValue, tm: (message: Message) => string): string {
  const text = tm(series([example], "")).replace(/[\r\n]\s*/g, " ");
  return text.length > longestExample ? `${text.slice(0, longestExample)}…` : text;
}

export function differenceText({ text, values, examples = [] }: PropertyDifference): string {
  const cases = examples.map((example) => exampleText(example, english));
  return english({ text, values }) + (cases.length > 0 ? ` (${cases.join("; ")})` : "");
}

export function isLoss({ differences }: PropertyComparison): boolean {
  return differences.some(({ lost }) => lost);
}

/** What was lost, in English; empty if no loss was found. */
export function lossesOf({ properties }: Comparison): string[] {
  return properties.flatMap(({ label, differences }) =>
    differences.filter(({ lost }) => lost).map((difference) => `${label}: ${differenceText(difference)}`),
  );
}

/** What `compare --format json` prints: a comparison with its differences in English. */
export interface ComparisonResult extends Omit<Comparison, keyof ComparedPart> {
  properties: PropertyResult[];
  losses: string[];
  notCompared: string[];
  verdict: LossVerdict;
}

interface PropertyResult extends Pick<PropertyComparison, "name" | "label" | "similarity" | "a" | "b"> {
  differences: string[];
  lost: boolean;
  compared: boolean;
}

export function comparisonResult(comparison: Comparison): ComparisonResult {
  const properties = comparison.properties.map((property): PropertyResult => {
    const { name, label, similarity, a, b, compared = true } = property;
    const differences = property.differences.map(differenceText);
    return { name, label, similarity, a, b, differences, lost: isLoss(property), compared };
  });
  return {
    ...comparison,
    properties,
    losses: lossesOf(comparison),
    notCompared: comparison.notCompared.map(english),
    verdict: lossVerdictOf(comparison),
  };
}

/** Rounded down, so that only a full match reads as 100. */
export function percentage(similarity: number): number {
  return Math.floor(similarity * 1000 + 1e-9) / 10;
}
