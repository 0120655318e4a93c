import { expect, test } from "vitest";
import { seededRandom } from "../geometry";
import { ceilingCut } from "./ceiling";

const random = seededRandom(5);
const surface = (place: (u: number, v: number) => number[]): number[] =>
  Array.from({ length: 3000 }, () => place(random(), random())).flat();
const level = (z: number): number[] => surface((u, v) => [8 * u, 6 * v, z]);
const walls = [0, 6].flatMap((y) => surface((u, v) => [8 * u, y, 3 * v]));

test("a room is cut just below its ceiling", () => {
  expect(ceilingCut([...level(0), ...walls, ...level(3)], [0, 3])).toBeCloseTo(2.7);
});

test("nothing is cut from a yard, a flat roof seen from outside, or a house with a roof above its top floor", () => {
  const ground = surface((u, v) => [8 * u, -6 * v, 0]);
  const roof = surface((u, v) => [8 * u, 6 * v, 5.5 - 5 * Math.abs(v - 0.5)]).slice(0, 3 * 200);
  expect(ceilingCut([...level(0), ...walls], [0, 3])).toBeNull();
  expect(ceilingCut([...ground, ...walls, ...level(3)], [0, 3])).toBeNull();
  expect(ceilingCut([...level(0), ...walls, ...level(3), ...roof], [0, 5.5])).toBeNull();
});
