import fc from "fast-check";
import { Box3, MeshBasicMaterial, Vector3 } from "three";
import { expect, test, vi } from "vitest";
import type { OctreeNode } from "../../../shared/cloud/octree/hierarchy";
import { CameraRig, cornersOf, type Viewpoint } from "./camera-rig";
import { selectNodes } from "./level-of-detail";
import { NodeStore } from "./node-store";
import { PointBlock } from "./point-block";
import { PointBudget } from "./point-budget";

const house = new Box3(new Vector3(500_000, 5_000_000, 50), new Vector3(500_012, 5_000_008, 56));
const viewpoints: Viewpoint[] = ["perspective", "plan", "front", "right", "back", "left"];

function rigOn(viewpoint: Viewpoint): CameraRig {
  const rig = Object.assign(new CameraRig(), { width: 800, height: 600, covered: 300 });
  rig.lookFrom(viewpoint);
  rig.fit(house);
  return rig;
}

test.each(viewpoints)("a fit from %s shows the whole box beside the panel, where three.js draws it", (viewpoint) => {
  const rig = rigOn(viewpoint);
  for (const corner of cornersOf(house)) {
    const [x, y] = rig.project(corner)!;
    expect([x > 300, x < 800, y > 0, y < 600]).toEqual([true, true, true, true]);
    const drawn = corner.clone().project(rig.camera(house));
    expect(Math.hypot(400 * (1 + drawn.x) - x, 300 * (1 - drawn.y) - y)).toBeLessThan(0.001);
    expect(Math.abs(drawn.z)).toBeLessThan(1);
    expect(rig.rayAt(x, y, house).distanceToPoint(corner)).toBeLessThan(1e-6);
  }
});

test("orbiting and zooming leave the picked point under the pointer", () => {
  const angle = fc.double({ min: -3, max: 3, noNaN: true });
  fc.assert(
    fc.property(angle, angle, fc.double({ min: 0.05, max: 5, noNaN: true }), (yaw, pitch, factor) => {
      const rig = rigOn("perspective");
      const [x, y] = rig.project(house.max)!;
      rig.focusOn(house.max);
      rig.turn(house.max, yaw, pitch);
      rig.zoom(x, y, factor);
      const after = rig.project(house.max)!;
      expect(Math.hypot(after[0] - x, after[1] - y)).toBeLessThan(0.001);
    }),
  );
});

test("the graphics card's float32 still tells millimetres apart at a northing of 5,000,000", () => {
  const [quantum, far] = [2 ** -15, 2 ** 25];
  const records = Int32Array.of(far << 6, far << 6, 0, 0, far << 6, (far + 33) << 6, 0, 0);
  const block = new PointBlock({ corner: [499_000, 4_999_000, 50], records }, quantum, new MeshBasicMaterial());
  const rig = rigOn("plan");
  rig.state.eye.set(500_024, 5_000_024, 51);
  const matrix = Float32Array.from(rig.camera(house).matrixWorldInverse.clone().multiply(block.object.matrix).elements);
  const [first, second] = [1, 5].map((word) =>
    Math.fround(Math.fround(matrix[5] * Math.fround(records[word] >>> 6)) + matrix[13]),
  );
  expect(second - first).toBeCloseTo(33 * quantum, 7);
});

/** A root over two children, of which node 0 is near and node 1 is far. */
function tree(near: number, far: number) {
  const node = (children: number): OctreeNode => ({
    ...{ byteOffset: 0, points: 100, firstChild: 0, children, spacingMetres: children ? 0.1 : 0.05 },
    ...{ corner: [0, 0, 0], bounds: { min: [0, 0, 0], max: [5, 5, 5] } },
  });
  const nodes = [node(0), node(0), node(2)];
  return { nodes, roots: [2], pixelsPerMetre: (asked: OctreeNode) => (asked === nodes[1] ? far : near) };
}

test("nodes are taken by their size on screen, under one budget for all clouds", () => {
  expect(selectNodes([tree(100, 40)], 1000)).toEqual({ nodes: [[2, 0, 1]], gapPixels: 0 });
  expect(selectNodes([tree(100, 40)], 250)).toEqual({ nodes: [[2, 0]], gapPixels: 4 });
  expect(selectNodes([tree(50, 40), tree(100, 60)], 400).nodes).toEqual([[2], [2, 0, 1]]);
});

test("nodes out of view, and detail finer than a pixel, are left out", () => {
  expect(selectNodes([tree(100, 0)], 1000).nodes).toEqual([[2, 0]]);
  expect(selectNodes([tree(5, 5)], 1000).nodes).toEqual([[2]]);
});

test.each([2_500, 100_000])("the budget settles at 30 ms a frame on a card that draws %i points a ms", (speed) => {
  const budget = new PointBudget();
  for (let frame = 0; frame < 30; frame++) budget.record(budget.points(true), 5 + budget.points(true) / speed);
  expect(5 + budget.points(true) / speed).toBeCloseTo(30, 0);
  expect(budget.points(false)).toBeGreaterThan(2 * budget.points(true));
});

test("the store drops the nodes unused for longest, and fetches each wanted one once", async () => {
  const block = () => new PointBlock({ corner: [0, 0, 0], records: new Int32Array(40) }, 1, new MeshBasicMaterial());
  const load = vi.fn(async (_node: number) => block());
  const store = new NodeStore({ load, changed: () => undefined, failed: expect.unreachable });
  for (const wanted of [[1, 2], [1, 2], [3], [1, 3], [1, 2]]) {
    store.want(wanted, 20);
    await vi.waitUntil(() => !store.isLoading, { interval: 1 });
  }
  expect(load.mock.calls.flat()).toEqual([1, 2, 3, 2]);
});
