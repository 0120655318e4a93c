import type { Message } from "../i18n/message";
import { english } from "../i18n/translator";

/** Metres by which a position may differ where the user names no tolerance. */
export const defaultToleranceMetres = 0.0001;

/** One way in which the second file differs from the first. An addition is no loss. */
export interface PropertyDifference extends Message {
  lost: boolean;
  /** The first few cases, as the files name them. */
  examples?: string[];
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
  differences: PropertyDifference[];
}

export interface Comparison {
  kind: "e57" | "ifc";
  a: { fileName: string; sha256: string };
  b: { fileName: string; sha256: string };
  toleranceMetres: number;
  /** From 0 to 1. The geometry of scans, or the products of models, weigh as much as all else together. */
  similarity: number;
  properties: PropertyComparison[];
}

export function differenceText({ text, values, examples = [] }: PropertyDifference): string {
  return english({ text, values }) + (examples.length > 0 ? ` (${examples.join("; ")})` : "");
}

export function isLoss({ differences }: PropertyComparison): boolean {
  return differences.some(({ lost }) => lost);
}

/** What was lost, in English; empty if nothing was. */
export function lossesOf({ properties }: Comparison): string[] {
  return properties.flatMap(({ label, differences }) =>
    differences.filter(({ lost }) => lost).map((difference) => `${label}: ${differenceText(difference)}`),
  );
}

/** What `compare --format json` prints: a comparison with its differences in English. */
export interface ComparisonResult extends Omit<Comparison, "properties"> {
  properties: (Omit<PropertyComparison, "differences"> & { lost: boolean; differences: string[] })[];
  losses: string[];
}

export function comparisonResult(comparison: Comparison): ComparisonResult {
  const properties = comparison.properties.map((property) => ({
    ...property,
    lost: isLoss(property),
    differences: property.differences.map(differenceText),
  }));
  return { ...comparison, properties, losses: lossesOf(comparison) };
}

/** Rounded down, so that only a full match reads as 100. */
export function percentage(similarity: number): number {
  return Math.floor(similarity * 1000 + 1e-9) / 10;
}
