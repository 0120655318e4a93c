import { expect, test } from "vitest";
import { compareCounts } from "./metrics";

test.each([
  [4, 3, 0.75],
  [-2, 5, 0],
  [5, -2, 0],
])("counts of %d and %d, of which a spoiled record may hold either, are alike by %d", (a, b, similarity) => {
  expect(compareCounts("points", "Points", a, b)).toMatchObject([{ similarity }]);
});
