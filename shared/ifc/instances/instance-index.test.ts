import fc from "fast-check";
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
    index.parseState(row),
  ];
  expect(stored).toEqual([row, 60_000, offset, 2 ** 31 + 7, 2]);
});

test("what was added comes back, however far apart names, lines and instances of one kind lie", () => {
  const run = fc.record({
    count: fc.constantFrom(1, 2, 16_381, 16_382, 16_383, 70_000),
    keyword: fc.integer({ min: 1, max: 3 }),
    nameStep: fc.constantFrom(1, 3, 5000, 2 ** 20),
    lineStep: fc.nat(2),
    bytes: fc.constantFrom(30, 2 ** 19),
  });
  const property = fc.property(fc.array(run, { minLength: 1, maxLength: 5 }), (runs) => {
    const index = new InstanceIndex();
    const added = [];
    let [name, line, offset] = [0, 1, 0];
    for (const { count, keyword, nameStep, lineStep, bytes } of runs) {
      for (let i = 0; i < count; i++) {
        added.push({ name: (name += nameStep), keyword, offset: (offset += bytes), line: (line += lineStep) });
        index.add(name, keyword, offset, line, 3);
      }
    }
    const wrong = added.findIndex(
      ({ name, keyword, offset, line }, row) =>
        index.names.get(name) !== row ||
        index.add(name, 1, 0, 0, 0) !== ~row ||
        index.keyword(row) !== keyword ||
        index.offset(row) !== offset ||
        index.line(row) !== line,
    );
    expect([wrong, index.names.get(name + 1)]).toEqual([-1, -1]);
    const rows = [...added.keys()].filter((row) => added[row].keyword !== 2);
    expect(index.rows([3, 1]).join()).toBe(rows.join());
  });
  fc.assert(property, { numRuns: 15 });
});
