import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Triangle, Vector3 } from "three";
import { boxModel, cloudOf } from "../../scripts/testing/alignment";
import { applyPose, identityPose, type Bounds, type Vec3 } from "../geometry/frames";
import { turnAbout } from "../geometry/pose";
import { bellShaped, seededRandom } from "../geometry/random";
import { add, length, subtract } from "../geometry/vector";
import { unattendedJob } from "../io/job";
import { measureDeviation } from "./deviation";
import { fitPointPairs } from "./point-pairs";
import { TriangleTree } from "./triangle-tree";

const vector = (reach: number) =>
  fc.tuple(
    ...[0, 1, 2].map(() => fc.integer({ min: -1000, max: 1000 }).map((n) => (n * reach) / 1000)),
  ) as fc.Arbitrary<Vec3>;

describe("fitPointPairs", () => {
  const picked: Vec3[] = [
    [0, 0, 0],
    [6, 0.5, 0],
    [1, 5, 0],
    [2, 2, 3],
  ];

  it("recovers any rigid motion from three or four pairs, also at map coordinates", () => {
    fc.assert(
      fc.property(
        fc.oneof(vector(3), fc.constant<Vec3>([0, 0, Math.PI])),
        vector(6e6),
        fc.constantFrom(3, 4),
        (turn, shift, count) => {
          const toScan = turnAbout(turn, shift);
          const { transform, residualsMetres } = fitPointPairs(
            picked.slice(0, count).map((model) => ({ model, scan: applyPose(toScan, model) })),
          );
          expect(Math.max(...residualsMetres)).toBeLessThan(1e-6);
          expect(length(subtract(applyPose(transform, applyPose(toScan, [9, -4, 7])), [9, -4, 7]))).toBeLessThan(1e-6);
        },
      ),
    );
  });

  it("does not mirror, so pairs that need it keep large residuals", () => {
    const { residualsMetres } = fitPointPairs(picked.map(([x, y, z]) => ({ model: [x, y, z], scan: [x, y, -z] })));
    expect(Math.max(...residualsMetres)).toBeGreaterThan(1);
  });

  it("refuses too few pairs, and points on one line", () => {
    expect(() => fitPointPairs([])).toThrow("three pairs of points, not 0");
    expect(() => fitPointPairs(picked.map((scan, i) => ({ scan, model: [i, i, 0.001 * (i % 2)] })))).toThrow(
      "in the model lie on one line",
    );
    expect(() => fitPointPairs(picked.map((model) => ({ scan: [1, 1, 1], model })))).toThrow(
      "in the scan lie on one line",
    );
  });
});

describe("TriangleTree", () => {
  it("agrees with a search of every triangle", () => {
    const triangle = fc.tuple(vector(10), vector(2), vector(2)).map(([a, b, c]) => [...a, ...add(a, b), ...add(a, c)]);
    fc.assert(
      fc.property(
        fc.array(triangle, { minLength: 1, maxLength: 80, size: "max" }),
        fc.array(vector(12), { minLength: 3 }),
        (triangles, places) => {
          const positions = Float32Array.from(triangles.flat());
          const tree = new TriangleTree(
            positions,
            Uint32Array.from({ length: positions.length / 3 }, (_, i) => i),
          );
          for (const place of places) {
            const point = new Vector3(...place);
            const distances = triangles.map((_, i) => {
              const corners = [0, 3, 6].map((at) => new Vector3().fromArray(positions, 9 * i + at));
              return new Triangle(...corners).closestPointToPoint(point, new Vector3()).distanceTo(point);
            });
            expect(tree.distance(place, 5)).toBeCloseTo(Math.min(5, ...distances.filter(Number.isFinite)), 9);
          }
        },
      ),
    );
  });
});

describe("element offsets", () => {
  /** Points on a box's upright sides, 200 to the square metre. */
  function sidesOf({ min, max }: Bounds, shift: Vec3 = [0, 0, 0]): number[] {
    const random = seededRandom(5);
    const size = subtract(max, min);
    const side = (across: number): number[] =>
      Array.from({ length: 400 * size[1 - across] * size[2] }, () =>
        min.map(
          (low, axis) =>
            low +
            shift[axis] +
            size[axis] * (axis === across ? Math.round(random()) : random()) +
            0.003 * bellShaped(random),
        ),
      ).flat();
    return [...side(0), ...side(1)];
  }

  const wall: Bounds = { min: [0, 0, 0], max: [0.08, 6, 3] };
  const column: Bounds = { min: [3, 3, 0], max: [3.4, 3.4, 3] };
  const offsetsIn = async (...points: number[][]) => {
    const report = await measureDeviation(
      cloudOf(Float64Array.from(points.flat())),
      boxModel({ wall, column }),
      identityPose,
      0.015,
      unattendedJob(),
    );
    return report.elements.map(({ name, offsetMetres, direction }) => [
      name,
      ...direction.map((part) => part * offsetMetres * 1000),
    ]);
  };
  const near = (...millimetres: number[]) => millimetres.map((value) => expect.closeTo(value, -0.6));

  it("measures a thin wall that has moved by more than half its thickness, and a column that has moved diagonally", async () => {
    expect(await offsetsIn(sidesOf(wall, [-0.05, 0, 0]), sidesOf(column, [0.03, -0.03, 0]))).toEqual([
      ["wall", ...near(-50, 0, 0)],
      ["column", ...near(30, -30, 0)],
    ]);
  });

  it("does not blame a wall for the cupboard before it", async () => {
    const cupboard = sidesOf({ min: [0.14, 1, 0], max: [0.2, 2.2, 2] });
    expect(await offsetsIn(sidesOf(wall), sidesOf(column), cupboard)).toEqual([]);
    expect(await offsetsIn(sidesOf(column), cupboard)).toEqual([]);
  });
});
