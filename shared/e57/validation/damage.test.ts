import fc from "fast-check";
import { expect, test } from "vitest";
import { targets } from "../../../scripts/fuzz/e57";
import {
  fileOf,
  imageOf,
  offsetsIn,
  patched,
  pointsOf,
  readerOf,
  renewChecksums,
  scanOf,
  spiral,
  u64,
  validate,
} from "../../../scripts/testing/e57";
import { Failure } from "../../io/failure";
import { toLogical } from "../format";

const scans = ["North", "Middle", "South"].map((name) =>
  scanOf(30_000, spiral, { name, description: "-".repeat(1500), packetBytes: 8000 }),
);
const file = await fileOf({ scans, images: [imageOf({}, 9000), imageOf({}, 9000)] });
const [, middle, , , secondImage, xml] = offsetsIn(file);
const intact = (await validate(file)).summary;
const pageAt = (offset: number) => offset - (offset % 1024);

function flipped(bytes: Uint8Array, offsets: number[], mask = 0xff) {
  const copy = bytes.slice();
  for (const offset of offsets) copy[offset] ^= mask;
  return copy;
}

test("bad pages are named by their bytes and by what they hit, and the rest is described", async () => {
  const [inScan, inImage] = [pageAt(middle + 100_000), pageAt(secondImage + 4000)];
  const { status, findings, summary } = await validate(flipped(file, [inScan + 5, inScan + 1024, inImage + 1023]));
  expect(status).toBe("damaged");
  const where = [
    `bytes ${inScan} to ${inScan + 2047}: Scan 2 ("Middle")`,
    `bytes ${inImage} to ${inImage + 1023}: Image 2 ("Door")`,
  ];
  expect(findings).toMatchObject([{ code: "e57-bad-checksum", count: 3, where, targets: [{ scan: 1 }, { image: 1 }] }]);
  expect(summary.damage).toEqual([
    { start: inScan, end: inScan + 2048, cause: "checksum", header: false, xml: false, scans: [1], images: [] },
    { start: inImage, end: inImage + 1024, cause: "checksum", header: false, xml: false, scans: [], images: [1] },
  ]);
  expect([summary.scans[0], summary.scans[2], summary.images[0]]).toEqual([
    intact.scans[0],
    intact.scans[2],
    intact.images[0],
  ]);
  expect([summary.scans[1].damaged, summary.images[1].damaged]).toEqual([true, true]);
  expect(summary.scans[1].pointsRead).toBeGreaterThan(25_000);
  expect(summary.scans[1].pointsRead).toBeLessThan(30_000);
});

test("no point from a bad page is ever measured or shown", async () => {
  const known = new Set((await pointsOf(file, {}, 1)).map(String));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: middle, max: middle + 200_000 }), async (offset) => {
      const damaged = flipped(file, [offset]);
      const points = await pointsOf(damaged, {}, 1);
      expect(points.filter((point) => !known.has(String(point)))).toEqual([]);
      const { codes, summary } = await validate(damaged);
      expect([codes, summary.scans[1].validPoints]).toEqual([["e57-bad-checksum"], points.length]);
    }),
    { numRuns: 12 },
  );
});

test("a damaged image is not handed out", async () => {
  const reader = await readerOf(flipped(file, [secondImage + 5000]));
  expect([await reader.imageBytes(0), await reader.imageBytes(1)]).toEqual([imageOf({}, 9000).bytes, null]);
});

test("a bad byte in one scan's XML leaves the later scans described", async () => {
  const tag = Buffer.from(file).indexOf("</description>", xml);
  for (const offset of [tag + 1, tag + 4, tag + 13]) {
    const { status, summary } = await validate(flipped(file, [offset], 0x11));
    expect([status, summary.scans[0].damaged, summary.damage[0].xml]).toEqual(["damaged", true, true]);
    expect(summary.scans.at(-1)).toEqual(intact.scans[2]);
  }
});

test("with the first page lost, the XML is still found and the other scans described", async () => {
  const { status, summary } = await validate(file.slice().fill(0, 0, 1024));
  expect([status, summary.scans[0].damaged]).toEqual(["damaged", true]);
  expect(summary.damage).toMatchObject([{ start: 0, end: 1024, header: true, scans: [0] }]);
  expect(summary.scans.slice(1)).toEqual(intact.scans.slice(1));
});

test("a scan whose section claims its neighbour's bytes does not take the neighbour with it", async () => {
  const { summary } = await validate(patched(file, 56, u64(toLogical(middle) + 50_000)));
  expect(summary.scans.map(({ damaged, validPoints }) => [damaged, validPoints])).toEqual([
    [true, 30_000],
    [false, 30_000],
    [false, 30_000],
  ]);
});

test("a cut-off file states both sizes and the missing range", async () => {
  const { status, findings, summary } = await validate(file.subarray(0, 204_800));
  expect([status, findings[0].message]).toEqual([
    "damaged",
    `The file is cut off: it has 204800 bytes, but its header says ${file.length}.`,
  ]);
  expect(summary.damage).toMatchObject([{ start: 204_800, end: file.length, cause: "missing", xml: true }]);
  await expect(readerOf(file.subarray(0, 204_800))).rejects.toThrow(/^test\.e57 cannot be read\. The file is cut off/);
});

test("a file cut off within its XML still gives the scans before the cut", async () => {
  const { summary } = await validate(file.subarray(0, Buffer.from(file).indexOf("South", xml)));
  expect(summary.scans.slice(0, 2)).toEqual(intact.scans.slice(0, 2));
  expect(summary.scans[2].damaged).toBe(true);
});

test("no byte of a small file can be flipped unnoticed", async () => {
  const small = await fileOf({ images: [imageOf()] });
  for (let offset = 0; offset < small.length; offset++) {
    expect((await validate(flipped(small, [offset], 1 << (offset % 8)))).status, `byte ${offset}`).toBe("damaged");
  }
});

test("any flipped byte of a larger file is located, and any cut is noticed", async () => {
  const offsets = fc.nat(file.length - 1);
  await fc.assert(
    fc.asyncProperty(offsets, fc.integer({ min: 1, max: 255 }), async (offset, mask) => {
      const { status, summary } = await validate(flipped(file, [offset], mask));
      expect(status).toBe("damaged");
      expect(summary.damage).toContainEqual(
        expect.objectContaining({ start: pageAt(offset), end: pageAt(offset) + 1024 }),
      );
      expect((await validate(file.subarray(0, offset))).status).toBe("damaged");
    }),
    { numRuns: 200 },
  );
});

test("no mutation behind renewed checksums hangs or crashes the readers", async () => {
  const [target] = targets;
  const extremes = [0, 1, 3, 1021, 65_535, 2 ** 31, 2 ** 32, 2 ** 53, 2 ** 63].flatMap((n) => [
    u64(n),
    [...Buffer.from(BigInt(n).toString())],
  ]);
  const values = fc.oneof(
    fc.array(fc.nat(255), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...extremes),
    fc.constantFrom(...'0123456789-.<>/"&').map((c) => [c.charCodeAt(0)]),
  );
  for (const seed of await target.seeds()) {
    const heads = fc.tuple(fc.constantFrom(0, ...offsetsIn(seed)), fc.nat(70)).map(([start, within]) => start + within);
    const mutations = fc.array(fc.tuple(fc.oneof(heads, fc.nat(seed.length - 32)), values), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(mutations, async (changes) => {
        const bytes = seed.slice();
        for (const [offset, replacement] of changes) bytes.set(replacement, offset);
        await target.run(renewChecksums(bytes)).catch((error) => expect(error).toBeInstanceOf(Failure));
      }),
      { numRuns: 400 },
    );
  }
});
