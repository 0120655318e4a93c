import type { Matcher } from "./matcher";
import { patternOf } from "./pattern";
import { entries, type RegistryEntry } from "./registry";

export interface Signature {
  entry: RegistryEntry;
  patterns: string[];
}

/** Three signatures in four demand one byte at one offset. They are kept by that offset and byte. */
const keyed = new Map<number, Map<number, Signature[]>>();
const unkeyed: Signature[] = [];

for (const entry of entries) {
  for (const patterns of entry.binary ?? []) {
    const key = patterns[0].endsWith("$") ? null : /^(?:\{(\d+)\} )?([0-9A-F]{2})[^ |]*(?: |$)/.exec(patterns[0]);
    if (!key) {
      unkeyed.push({ entry, patterns });
      continue;
    }
    const [offset, byte] = [Number(key[1] ?? 0), parseInt(key[2], 16)];
    const byByte = keyed.get(offset) ?? new Map<number, Signature[]>();
    keyed.set(offset, byByte.set(byte, [...(byByte.get(byte) ?? []), { entry, patterns }]));
  }
}

/** The signatures that a file with this start could match. */
export function signaturesFor(head: string, size: number): Signature[] {
  const signatures = [...unkeyed];
  for (const [offset, byByte] of keyed) {
    if (offset < head.length) signatures.push(...(byByte.get(head.charCodeAt(offset)) ?? []));
    else if (offset < size) signatures.push(...[...byByte.values()].flat());
  }
  return signatures;
}

export function matching(signatures: Signature[], matcher: Matcher): Signature[] {
  return signatures.filter(({ patterns }) => patterns.every((pattern) => matcher.matches(pattern)));
}

/** Whether it must lie at the start, give or take a byte-order mark. Any other may also match a quotation in a text. */
export function isAnchored({ patterns }: Signature): boolean {
  const { steps, end } = patternOf(patterns[0]);
  return !end && steps[0].most - steps[0].least <= 8;
}
