import { expect, test } from "vitest";
import { framedElements, lyingTogether } from "./bulk";
import type { Bounds, Vec3 } from "./frames";
import { add } from "./vector";

const box = (min: Vec3, size: Vec3): { bounds: Bounds } => ({ bounds: { min, max: add(min, size) } });
const framed = (elements: { bounds: Bounds }[]) => framedElements(elements, [0, 0, 0]);
const stairs = [0, 6, 12].flatMap((x) => [0, 3, 6].map((z) => box([20 + x, 15, z], [1.2, 4, 3])));
const rooms = Array.from({ length: 24 }, (_, i) => box([4 * (i % 6), 4 * Math.floor(i / 6), 0], [4, 4, 3]));

test.each<[string, Vec3[]]>([
  ["at the origin of the site", [[0, 0, 0]]],
  ["at the origin of the map", [[-155_000, -463_000, 0]]],
  [
    "on either side",
    [
      [-900, 15, 0],
      [900, 15, 0],
      [25, 15, -40],
    ],
  ],
])("the frame leaves out markers %s", (_, places) => {
  expect(framed([...places.map((at) => box(at, [1, 1, 1])), ...stairs])).toEqual(stairs);
});

test("the frame leaves out a large marker if it stands at the origin", () => {
  expect(framed([box([0, 0, 0], [2.5, 2.5, 2.5]), ...stairs])).toEqual(stairs);
});

test("the frame keeps what stands apart but belongs: a second house, a shed close by, a few columns", () => {
  for (const parts of [
    [...rooms, box([45, 0, 0], [10, 8, 6])],
    [...rooms, box([26, 0, 0], [2, 2, 2])],
    [0, 8, 16].map((x) => box([x, 0, 0], [0.3, 0.3, 3])),
  ]) {
    expect(framed(parts)).toEqual(parts);
  }
});

test("the frame leaves out a terrain that dwarfs the building, and a marker on it, but not a garden", () => {
  const marker = box([-200, -200, 0], [1, 1, 1]);
  expect(framed([box([-500, -500, -1], [1000, 1000, 1]), marker, ...rooms])).toEqual(rooms);
  expect(framed([box([-10, -10, -1], [50, 40, 1]), ...rooms])).toHaveLength(25);
});

test("of equals that lie far apart one is kept, and otherwise the heaviest group", () => {
  const at = (x: number, weight: number) => ({ ...box([x, 0, 0], [20, 20, 10]), weight });
  expect(lyingTogether([at(0, 1), at(1000, 1), at(2000, 1)])).toHaveLength(1);
  const parts = [at(5e5, 3), at(0, 2), at(10, 2)];
  expect(lyingTogether(parts)).toEqual(parts.slice(1));
  expect(lyingTogether([])).toEqual([]);
});
