import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Matcher } from "./matcher";
import { parsePattern } from "./pattern";
import { entries } from "./registry";

const whole = (text: string): Matcher => new Matcher(text, text, text.length);

describe("a pattern", () => {
  it("matches exactly where the same regular expression does", () => {
    const bytes = fc.constantFrom(
      ["61", "a"],
      ["6162", "ab"],
      ["[61:62]", "[ab]"],
      ["63[!61]", "c[^a]"],
      ["[&02]61", "[bc]a"],
    );
    const choice = fc
      .array(bytes, { minLength: 1, maxLength: 2 })
      .map((parts) => [parts.map(([word]) => word).join("|"), `(${parts.map(([, source]) => source).join("|")})`]);
    const gap = fc.constantFrom(["{0}", ""], ["{2}", ".{2}"], ["{0-3}", ".{0,3}"], ["{1-*}", ".+"]);
    const steps = fc.array(fc.tuple(gap, choice), { minLength: 1, maxLength: 4 });
    const text = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 14, size: "max" });
    const property = fc.property(steps, text, fc.boolean(), (pairs, content, atEnd) => {
      const parts = atEnd ? pairs.flat().reverse() : pairs.flat();
      const [words, source] = [parts.map(([word]) => word).join(" "), parts.map(([, part]) => part).join("")];
      const expected = new RegExp(atEnd ? `${source}$` : `^${source}`).test(content);
      expect(whole(content).matches(atEnd ? `${words} $` : words)).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it("counts the unread middle of a file in its gaps", () => {
    const matcher = new Matcher("ab", "cd", 1000);
    expect(matcher.matches("6162 {996} 6364")).toBe(true);
    expect(matcher.matches("6162 {0-*} 64")).toBe(true);
    expect(matcher.matches("6162 {0-995} 6364")).toBe(false);
  });

  it("ends on nested gaps that nearly match everywhere", () => {
    expect(whole("a".repeat(60_000)).matches(`${"{0-9000} 61|6161 ".repeat(12)}62`)).toBe(false);
  });

  it("can be parsed wherever the table has one", () => {
    const patterns = entries.flatMap(({ binary = [], zip = [], ole2 = [] }) => [
      ...binary.flat(),
      ...[...zip, ...ole2].flat().flatMap(([, ...texts]) => texts),
    ]);
    expect(patterns.length).toBeGreaterThan(2900);
    expect(patterns.filter((pattern) => parsePattern(pattern).steps.length === 0)).toEqual([]);
  });
});
