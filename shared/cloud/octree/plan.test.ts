import { expect, test } from "vitest";
import { applyPose, identityPose, type Vec3 } from "../../geometry/frames";
import { turnAbout } from "../../geometry/pose";
import { CoverageGrid } from "./coverage";
import { outlineOf } from "./outline";
import { PreviewSampler } from "./preview-sampler";

function sheet(width: number, depth: number, step: number, at: (u: number, v: number) => Vec3): Vec3[] {
  const [columns, rows] = [Math.round(width / step), Math.round(depth / step)];
  return Array.from({ length: columns * rows }, (_, i) =>
    at(((i % columns) + 0.5) * step, (Math.floor(i / columns) + 0.5) * step),
  );
}

const house = [
  ...[0, 2.8, 3, 5.8].flatMap((z) => sheet(12, 8, 0.21, (u, v) => [u, v, z])),
  ...[0, 8].flatMap((y) => sheet(12, 5.8, 0.13, (u, v) => [u, y, v])),
  ...[0, 12].flatMap((x) => sheet(8, 5.8, 0.13, (u, v) => [x, u, v])),
  // A table right beside the scanner has more points than any floor.
  ...sheet(1, 1, 0.015, (u, v) => [u + 3, v + 3, 0.75]),
];

test.each([0, 20, -33.3])("a house turned by %f° is squared up, and its floors are found", (degrees) => {
  const toMap = turnAbout([0, 0, (degrees * Math.PI) / 180], [500_000, 5_000_000, 50]);
  const points = [...house, [300, 0, 0] as Vec3].map((point) => applyPose(toMap, point));
  const { squared, bounds, floors } = outlineOf(points, points[0]);
  const [from, to] = [0, 12].map((x) => applyPose(squared, applyPose(toMap, [x, 0, 0])));
  expect(Math.abs(to[1] - from[1])).toBeLessThan(0.05);
  expect(bounds.max[0] - bounds.min[0]).toBeLessThan(16);
  expect(floors.map((height) => height.toFixed(2))).toEqual(["50.00", "53.00"]);
});

test("a round tower is left unturned", () => {
  const tower = sheet(2 * Math.PI, 3, 0.04, (angle, z) => [5 * Math.cos(angle), 5 * Math.sin(angle), z]);
  expect(outlineOf(tower, [0, 0, 0]).squared.rotation.w).toBe(1);
});

function coverage(points: Vec3[], scanOf: (point: Vec3) => number = () => 0, hiddenScans: number[] = []) {
  const records = Int32Array.from(
    points.flatMap((p) => [...p.map((v) => Math.round(v * 1000) << 6), 0].map((w, i) => (i === 0 ? w | scanOf(p) : w))),
  );
  const grid = new CoverageGrid({ min: [0, 0, 0], max: [12, 12, 1.2] });
  grid.add({ corner: [0, 0, 0], records }, 0.001, { pose: identityPose, hiddenScans });
  return grid.finish().squareMetres;
}

const hall = sheet(10, 10, 0.05, (u, v) => [u, v, 0]);
const inRoom = ([x, y]: Vec3) => x > 2 && x < 5 && y > 2 && y < 4.0;

test("a room that was left out is a gap, though its ceiling was scanned from above", () => {
  const { gap, scanned } = coverage(hall.map(([x, y]): Vec3 => [x, y, inRoom([x, y, 0]) ? 3 : 0]));
  expect([gap, scanned].map(Math.round)).toEqual([6, 94]);
});

test("hiding a scan shows what it alone covers", () => {
  expect(coverage(hall, (point) => Number(inRoom(point))).gap).toBe(0);
  expect(coverage(hall, (point) => Number(inRoom(point)), [1]).gap).toBeCloseTo(6);
});

test("neither the inside of a wall nor the yard of an L is a gap", () => {
  expect(coverage(hall.filter(([x, y]) => !(x > 2 && x < 2.4 && y > 1 && y < 9) && !(x > 6 && y > 6))).gap).toBe(0);
});

test("previews keep their share of the points, and any first part of them shows the whole", () => {
  const [previews, corner] = [new PreviewSampler(10), [0, 0, 0] as Vec3];
  const records = new Int32Array(4 * 100_000).map((_, word) => word >> 2);
  for (let from = 0; from < records.length; from += 20) previews.add(corner, records, from, from + 20);
  const kept = previews.take()[0].records.filter((_, word) => word % 4 === 0);
  expect(Math.abs(kept.length - 10_000)).toBeLessThan(300);
  expect(new Set(kept.subarray(0, 100).map((number) => number / 10_000)).size).toBe(10);
});
