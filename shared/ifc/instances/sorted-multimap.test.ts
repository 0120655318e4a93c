import fc from "fast-check";
import { expect, test } from "vitest";
import { SortedMultimap } from "./sorted-multimap";

const word = fc.oneof(fc.nat(5), fc.nat(5000), fc.nat(2 ** 31 - 1));
const rising = (numbers: number[]) => [...new Set(numbers)].sort((a, b) => a - b);

test("each key has its different values in rising order, in whatever order they came", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(word, word), { maxLength: 300, size: "max" }), (added) => {
      const pairs = new SortedMultimap();
      for (const [key, value] of added) pairs.add(key, value);
      pairs.sort();
      const valuesOf = (wanted: number) => added.filter(([key]) => key === wanted).map(([, value]) => value);
      const keys = rising(added.map(([key]) => key));
      expect(keys.map((key) => pairs.valuesOf(key))).toEqual(keys.map((key) => rising(valuesOf(key))));
      expect(pairs.repeatedKeys()).toEqual(keys.filter((key) => valuesOf(key).length > 1));
    }),
  );
});
