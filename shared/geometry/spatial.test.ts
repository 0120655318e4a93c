import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fitMotion } from "./fit-motion";
import { applyPose, type Vec3 } from "./frames";
import { eigenpairs } from "./matrix";
import { Neighbours, PointTree } from "./point-tree";
import { chain, invert, turnAbout } from "./pose";
import { roundStep, spreadIndices } from "./statistics";
import { length, pointAt, subtract } from "./vector";

const vector = (reach: number) =>
  fc.tuple(
    ...[0, 1, 2].map(() => fc.integer({ min: -1000, max: 1000 }).map((n) => (n * reach) / 1000)),
  ) as fc.Arbitrary<Vec3>;

describe("PointTree", () => {
  it("finds the same neighbours as a search of every point, also among duplicates", () => {
    const coarse = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 900, maxLength: 900 });
    const fine = fc.array(vector(50), { minLength: 5, maxLength: 300, size: "max" }).map((points) => points.flat());
    fc.assert(
      fc.property(fc.oneof(coarse, fine), vector(5), (xyz, place) => {
        const all = Array.from({ length: xyz.length / 3 }, (_, i) => length(subtract(pointAt(xyz, i), place)));
        const tree = new PointTree(Float64Array.from(xyz));
        const found = new Neighbours(5);
        expect(tree.nearest(place, found)).toBe(true);
        const distances = [...found.indices].map((i) => length(subtract(pointAt(tree.xyz, i), place)));
        expect(distances).toEqual(all.sort((a, b) => a - b).slice(0, 5));
      }),
    );
  });
});

describe("poses", () => {
  it("chain in the order given, and invert", () => {
    fc.assert(
      fc.property(vector(3), vector(5e6), vector(3), vector(10), vector(10), (turnA, shiftA, turnB, shiftB, point) => {
        const [a, b] = [turnAbout(turnA, shiftA), turnAbout(turnB, shiftB)];
        const moved = applyPose(chain(a, b), point);
        expect(length(subtract(moved, applyPose(b, applyPose(a, point))))).toBeLessThan(1e-6);
        expect(length(subtract(applyPose(invert(chain(a, b)), moved), point))).toBeLessThan(1e-6);
      }),
    );
  });
});

describe("eigenpairs", () => {
  it("solves a matrix with known eigenvalues", () => {
    const pairs = eigenpairs([
      [2, -1, 0],
      [-1, 2, -1],
      [0, -1, 2],
    ]);
    expect(pairs.map(({ value }) => value)).toEqual(
      [2 + Math.SQRT2, 2, 2 - Math.SQRT2].map((value) => expect.closeTo(value, 12)),
    );
    expect(pairs[1].vector.map(Math.abs)).toEqual(
      [Math.SQRT1_2, 0, Math.SQRT1_2].map((value) => expect.closeTo(value, 12)),
    );
  });
});

describe("fitMotion", () => {
  const grid = (count: number, place: (u: number, v: number) => Vec3, normal: Vec3, gap: number) =>
    Array.from({ length: count }, (_, i) => ({ point: place(i % 5, (i * 0.37) % 3), normal, gap }));
  const floor = grid(400, (u, v) => [u, v, 0], [0, 0, 1], 0);

  it("lets a few walls decide a sideways shift, against many floor points and some strays", () => {
    const wall = grid(20, (u, v) => [0, u, v], [1, 0, 0], 0.03);
    const strays = grid(3, (u, v) => [0, u + 1, v + 1], [1, 0, 0], -0.15);
    expect(fitMotion([...floor, ...wall, ...strays], 4).travelMetres).toBeCloseTo(0.03, 2);
  });

  it("does not move in a direction that too few contacts hold", () => {
    expect(fitMotion([...floor, ...grid(2, (u, v) => [0, u, v], [1, 0, 0], 0.1)], 4).travelMetres).toBeLessThan(0.001);
  });
});

describe("statistics", () => {
  it("rounds steps up to 1, 2 or 5", () => {
    expect([0.001, 0.0011, 0.03, 0.7, 20].map(roundStep)).toEqual([0.001, 0.002, 0.05, 1, 20]);
  });

  it("spreads distinct indices over the whole range", () => {
    fc.assert(
      fc.property(fc.nat(5000), fc.nat(300), (size, count) => {
        const indices = spreadIndices(size, count);
        expect(new Set(indices).size).toBe(Math.min(size, count));
        indices.forEach((index, i) =>
          expect(Math.abs(index + 0.5 - ((i + 0.5) * size) / indices.length)).toBeLessThanOrEqual(
            size / indices.length,
          ),
        );
      }),
    );
  });
});
