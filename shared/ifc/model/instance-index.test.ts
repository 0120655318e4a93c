import { expect, test } from "vitest";
import { InstanceIndex } from "./instance-index";

test.each([2 ** 31 + 5, 2 ** 32 + 5, 2 ** 46 - 1])("an instance may lie at offset %d", (offset) => {
  const index = new InstanceIndex();
  const row = index.add(9000000001, 60_000, offset, 2 ** 31 + 7, 2);
  const stored = [
    index.names.get(9000000001),
    index.keyword(row),
    index.offset(row),
    index.line(row),
    index.condition(row),
  ];
  expect(stored).toEqual([row, 60_000, offset, 2 ** 31 + 7, 2]);
});
