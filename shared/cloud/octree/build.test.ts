import fc from "fast-check";
import { expect, test } from "vitest";
import type { Vec3 } from "../../geometry/frames";
import { unattendedJob, type Job } from "../../io/job";
import { viewerLimits } from "../../limits";
import { buildOctree } from "./build";
import type { AppendFile, CloudUpdate } from "./cloud";
import { childrenOf, rootsOf, unpackNodes, type OctreeNode } from "./hierarchy";
import { estimateFromSample } from "./initial-estimate";
import { recordPosition, recordScan, spacingStepsPerOctave, spareMask } from "./record";

function memoryFile() {
  let [bytes, length] = [new Uint8Array(1024), 0];
  return {
    append(part: Uint8Array) {
      if (length + part.length > bytes.length) {
        const longer = new Uint8Array(2 * (length + part.length));
        longer.set(bytes);
        bytes = longer;
      }
      bytes.set(part, length);
      const offset = length;
      length += part.length;
      return offset;
    },
    catchUp: async () => undefined,
    readInto: async (target: Uint8Array, offset: number) => target.set(bytes.subarray(offset, offset + target.length)),
    records: ({ byteOffset, points }: OctreeNode) => new Int32Array(bytes.buffer, byteOffset, 4 * points),
  } satisfies AppendFile & { records: unknown };
}

/** Each point carries its own number as its colour. */
function batchOf(points: Vec3[], scan = 0, first = 0) {
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const colour = new Uint8Array(3 * points.length).map((_, i) => (first + Math.floor(i / 3)) >> (8 * (i % 3)));
  return { scan, count: points.length, x, y, z, colour, intensity: null };
}

async function build(scans: Vec3[][], options: { sample?: Vec3[]; bucketPoints?: number; job?: Job } = {}) {
  const all = scans.flat();
  const estimate = estimateFromSample([batchOf(options.sample ?? all.filter((_, i) => i % 20 === 0))]);
  let first = 0;
  const batches = scans.flatMap((points, scan) =>
    Array.from({ length: Math.ceil(points.length / 5000) }, (_, i) => {
      const batch = batchOf(points.slice(5000 * i, 5000 * (i + 1)), scan, first);
      first += batch.count;
      return batch;
    }),
  );
  const [output, updates] = [memoryFile(), [] as CloudUpdate[]];
  const plan = { estimate, batches, declaredPoints: all.length, bucketPoints: options.bucketPoints, nodes: [] };
  const send = (update: CloudUpdate) => updates.push(update);
  const totals = await buildOctree({ ...plan, spill: memoryFile(), output, send }, options.job ?? unattendedJob());
  const nodes = updates.flatMap((update) => (update.kind === "nodes" ? unpackNodes(update.table) : []));
  const { quantum } = estimate.tiling;
  const pointsOf = (node: OctreeNode) => {
    const records = output.records(node);
    return Array.from({ length: node.points }, (_, i) => ({
      number: records[4 * i + 3] & 0xffffff,
      scan: recordScan(records, 4 * i),
      position: recordPosition({ corner: node.corner, records }, 4 * i, quantum),
      spacing: quantum * 2 ** ((records[4 * i + 2] & spareMask) / spacingStepsPerOctave),
    }));
  };
  return { all, totals, nodes, pointsOf, quantum };
}

/** Every point is there once, where it was, and within the bounds of all its ancestors. */
function expectWhole({ all, nodes, pointsOf, totals }: Awaited<ReturnType<typeof build>>, toleranceMetres = 0.00002) {
  const seen = new Uint8Array(all.length);
  let [worst, outside] = [0, 0];
  const visit = (index: number, above: OctreeNode[]) => {
    const line = [...above, nodes[index]];
    for (const { number, position } of pointsOf(nodes[index])) {
      seen[number]++;
      position.forEach((value, axis) => {
        worst = Math.max(worst, Math.abs(value - all[number][axis]));
        if (line.some(({ bounds }) => value < bounds.min[axis] || value > bounds.max[axis])) outside++;
      });
    }
    for (const child of childrenOf(nodes[index])) visit(child, line);
  };
  for (const root of rootsOf(nodes)) visit(root, []);
  expect({ once: seen.every((count) => count === 1), outside }).toEqual({ once: true, outside: 0 });
  expect(totals).toEqual({ points: all.length, pointsLeftOut: 0 });
  expect(worst).toBeLessThan(toleranceMetres);
}

const floor = (side: number, step: number, [x, y, z]: Vec3 = [0, 0, 0]) =>
  Array.from({ length: side * side }, (_, i): Vec3 => [x + (i % side) * step, y + Math.floor(i / side) * step, z]);

test("a cloud far larger than a bucket keeps every point to 0.02 mm, at a northing of 5,000,000", async () => {
  const built = await build([floor(400, 0.0123, [500_000, 5_000_000, 50])], { bucketPoints: 10_000 });
  expectWhole(built);
  expect(rootsOf(built.nodes)).toHaveLength(1);
  expect(Math.max(...built.nodes.map(({ points }) => points))).toBeLessThanOrEqual(20_000);
});

test("buckets that outgrow a misleading sample are divided", async () => {
  expectWhole(await build([floor(300, 0.01)], { sample: [[40, 40, 0]], bucketPoints: 2_000 }));
});

test("a scan left 5,000 km from the others costs neither of them precision", async () => {
  const built = await build([floor(100, 0.05), floor(100, 0.05, [500_000, 5_000_000, 0])]);
  expectWhole(built);
  expect(rootsOf(built.nodes)).toHaveLength(2);
});

test("any points come back", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(0.001, 30, 5_000, 1e7).chain((reach) => {
        const coordinate = fc.double({ min: -reach, max: reach, noNaN: true });
        return fc.array(fc.tuple(coordinate, coordinate, coordinate), { maxLength: 200, size: "max" });
      }),
      async (points) => expectWhole(await build([points]), 0.0005),
    ),
    { numRuns: 40 },
  ));

test("the top level covers the surface evenly, and draws on every scan", async () => {
  const { nodes, pointsOf } = await build([floor(250, 0.02), floor(250, 0.02, [0.01, 0.01, 0])]);
  const root = nodes[rootsOf(nodes)[0]];
  const cells = pointsOf(root).map(({ position }) =>
    position.map((value, axis) => Math.floor((value - root.corner[axis]) / root.spacingMetres)).join(),
  );
  expect(new Set(cells).size).toBe(cells.length);
  expect(cells.length).toBeGreaterThanOrEqual((4.99 / root.spacingMetres) ** 2);
  const share = pointsOf(root).filter(({ scan }) => scan === 1).length / root.points;
  expect(Math.abs(share - 0.5)).toBeLessThan(0.15);
});

test.each([0.004, 0.03])("points %f m apart know their spacing", async (step) => {
  const { nodes, pointsOf } = await build([floor(250, step)]);
  const spacings = Float64Array.from(nodes.flatMap(pointsOf), ({ spacing }) => spacing).sort();
  expect(Math.abs(Math.log(spacings[spacings.length / 2] / step))).toBeLessThan(0.25);
});

test("scan numbers survive", async () => {
  const scans = Array.from({ length: 4096 }, (_, scan): Vec3[] => (scan % 65 === 0 ? [[scan / 100, 0, 0]] : []));
  const { nodes, pointsOf } = await build(scans);
  for (const { scan, position } of nodes.flatMap(pointsOf)) expect(position[0] * 100).toBeCloseTo(scan);
});

test("a heap of repeats and garbage coordinates are counted, and the rest is kept", async () => {
  const repeats = Array.from({ length: 60_000 }, (): Vec3 => [-1, -1, 1]);
  const garbage: Vec3[] = [[3.4e38, 0, 0], [0, -1e300, 0], [NaN, 0, 0]]; // prettier-ignore
  const { nodes, pointsOf, totals } = await build([floor(50, 0.1), garbage, repeats], { bucketPoints: 8_000 });
  expect(nodes.flatMap(pointsOf).filter(({ scan }) => scan === 0)).toHaveLength(2_500);
  expect(totals).toEqual({ points: 22_500, pointsLeftOut: 40_003 });
});

test("strays in more tiles than the limit are counted", async () => {
  const strays = floor(40, 1e6, [1e6, 1e6, 0]);
  const { totals } = await build([floor(100, 0.1), strays], { sample: floor(10, 1) });
  expect(totals.pointsLeftOut).toBe(strays.length - (viewerLimits.cloudTiles - 1));
});

test("cancelling stops the build", async () => {
  const cancel = new AbortController();
  const job = { signal: cancel.signal, report: () => cancel.abort() };
  await expect(build([floor(150, 0.1)], { job })).rejects.toMatchObject({ kind: "cancelled" });
});
