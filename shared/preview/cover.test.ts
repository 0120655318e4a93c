import { expect, test } from "vitest";
import type { PointBatch } from "../cloud";
import { identityPose, seededRandom, translationBy, type Pose, type Vec3 } from "../geometry";
import { modelsOnCover } from "./models-on-cover";
import { scansOnCover } from "./scans-on-cover";

function model(name: string, [x, y]: number[], seenSquareMetres: number) {
  const bounds = { min: [x, y, 0] as Vec3, max: [x + 23, y + 22, 12] as Vec3 };
  return { name, bounds, elements: 100, hasOnlySpaces: false, seenSquareMetres };
}

const shown = (...models: ReturnType<typeof model>[]) => modelsOnCover(models).shown.map(({ name }) => name);
const trades = [model("steel", [0, 0], 20), model("floors", [0, 1], 200)];

test("a building that one trade drew from another origin is shown once, by the side that has its shell", () => {
  const shifted = model("shifted", [-9, -10], 450);
  expect(shown(...trades, shifted)).toEqual(["shifted"]);
  expect(shown(...trades, model("architect", [0, 0], 440), shifted)).toEqual(["steel", "floors", "architect"]);
});

test("a like block next door, and a shell in the same frame, are shown with the others", () => {
  expect(shown(...trades, model("next door", [23, 0], 450))).toHaveLength(3);
  expect(shown(...trades, model("shell", [-1, -1], 450))).toHaveLength(3);
});

/** A station's points, which thin out with the range. */
function station(name: string, middle: number, pose: Pose = identityPose) {
  const random = seededRandom(1);
  const polar = Array.from({ length: 500 }, () => [6 * random() ** 2, 2 * Math.PI * random()]);
  const x = Float64Array.from(polar, ([range, angle]) => middle + range * Math.cos(angle));
  const y = Float64Array.from(polar, ([range, angle]) => range * Math.sin(angle));
  const batch: PointBatch = { count: 500, x, y, z: x.map(() => 3 * random()), colour: null, intensity: null };
  return { name, batches: [batch], stations: [], pose };
}

test("stations that were never registered are not laid over each other, unless one was aligned", () => {
  const names = (...files: ReturnType<typeof station>[]) => scansOnCover(files).map(({ name }) => name);
  expect(names(station("first", 0), station("second", 0))).toEqual(["first"]);
  expect(names(station("first", 0), station("registered", 4))).toEqual(["first", "registered"]);
  expect(names(station("first", 0), station("aligned", 0, translationBy([4, 0, 0])))).toEqual(["first", "aligned"]);
});
