// Numbers are read strictly: "8,123e-2" is no number, where parseFloat would make it 8.
import type { ValueRange } from "../summary";
import type { Tag } from "./xml-tag";
import { child, type E57Element } from "./xml-tree";

export const int64 = { min: -(2n ** 63n), max: 2n ** 63n - 1n };

/** Writers mark an unknown value with the largest single or double. */
const placeholderSize = 3e38;

const integerPattern = /^\s*[+-]?\d{1,40}\s*$/;
const floatPattern = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\s*$/;

export function parseInteger(text: string): bigint | null {
  if (!integerPattern.test(text)) return null;
  const value = BigInt(text);
  return value >= int64.min && value <= int64.max ? value : null;
}

export function parseReal(text: string): number | null {
  if (!floatPattern.test(text)) return null;
  // The largest double, printed with too few digits, rounds up to infinity.
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(text)));
}

/** The fallback if the attribute is absent, and null if it cannot be read. */
export function integerAttribute(tag: Tag, name: string, fallback: bigint | null): bigint | null {
  const text = tag.attributes.get(name);
  return text === undefined ? fallback : parseInteger(text);
}

export function realAttribute(tag: Tag, name: string, fallback: number | null): number | null {
  const text = tag.attributes.get(name);
  return text === undefined ? fallback : parseReal(text);
}

/** A required offset, length or count. */
export function sizeAttribute(tag: Tag, name: string): number | null {
  const value = integerAttribute(tag, name, null);
  return value === null || value < 0n ? null : Number(value);
}

export function isPlaceholder(value: number): boolean {
  return Math.abs(value) >= placeholderSize;
}

export function isBlankText(text: string): boolean {
  return text.trim() === "";
}

/** The value of an element of any numeric type. An empty one is 0. */
export function numericValue(element: E57Element | undefined): number | null {
  if (!element?.tag.hasValue || element.tag.type === "String") return null;
  const { tag, text } = element;
  const raw = isBlankText(text) ? 0 : parseReal(text);
  if (raw === null || tag.type !== "ScaledInteger") return raw;
  const value = raw * (realAttribute(tag, "scale", 1) ?? NaN) + (realAttribute(tag, "offset", 0) ?? NaN);
  return Number.isFinite(value) ? value : null;
}

/** Null also for a placeholder. */
export function childNumber(parent: E57Element | undefined, name: string): number | null {
  const value = numericValue(child(parent, name));
  return value === null || isPlaceholder(value) ? null : value;
}

export function childString(parent: E57Element | undefined, name: string): string | null {
  const text = child(parent, name)?.text;
  return text === undefined || isBlankText(text) ? null : text;
}

export function childRange(
  parent: E57Element | undefined,
  minimumName: string,
  maximumName: string,
): ValueRange | null {
  const min = childNumber(parent, minimumName);
  const max = childNumber(parent, maximumName);
  return min === null || max === null ? null : { min, max };
}

/** Makes a reading that depends on nothing but its element skip the work when it is given the same one again. */
export function oncePerElement<T>(read: (element: E57Element) => T): (element: E57Element | undefined) => T | null {
  const known = new WeakMap<E57Element, T>();
  return (element) => {
    if (!element) return null;
    if (!known.has(element)) known.set(element, read(element));
    return known.get(element) as T;
  };
}
