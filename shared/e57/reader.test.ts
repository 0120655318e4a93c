import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fileOf, imageOf, pointsOf, readerOf, scanOf, spiral, validate, type Column } from "../../scripts/testing/e57";
import { memorySource } from "../io/byte-source";
import { cartesianNames, colourNames } from "./format";
import { E57Reader } from "./reader";
import { integerField, scaledField, type ScanDraft } from "./writer/draft";

/** Each coordinate tells the point's number, at another width, so streams that slip out of step show at once. */
const numbered: Column[] = [
  [integerField("cartesianX", 0, 2 ** 19 - 1), (i) => i],
  [{ name: "cartesianY", type: "Float32" }, (i) => i + 1],
  [integerField("cartesianZ", 0, 2 ** 37 - 1), (i) => i + 2],
  [integerField("cartesianInvalidState", 0, 2), (i) => (i % 10 === 9 ? 2 : 0)],
];

test("whatever is written is read back, at any width and however the packets are cut", async () => {
  const layouts = fc.record({
    packetBytes: fc.integer({ min: 7, max: 65_000 }),
    fieldByField: fc.boolean(),
    indexPacket: fc.boolean(),
  });
  const widths = fc.array(fc.nat(52), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 9000 }), widths, layouts, async (count, widths, layout) => {
      const extra = widths.map((width, k): Column => [
        integerField(`x:f${k}`, -5, 2 ** width - 6),
        (i) => Math.floor(((i * 0.618034) % 1) * 2 ** width) - 5,
      ]);
      const file = await fileOf({
        extensions: { x: "urn:x" },
        scans: [scanOf(count, [...extra, ...numbered], layout)],
      });
      expect(await validate(file)).toMatchObject({ status: "valid", summary: { scans: [{ pointsRead: count }] } });
      let [read, wrong] = [0, 0];
      for await (const records of (await readerOf(file)).records(0)) {
        for (const [{ name }, value] of [...extra, ...numbered])
          wrong += records.column(name)!.filter((found, i) => found !== value(read + i)).length;
        wrong += records.x.filter((x, i) => !Object.is(x, (read + i) % 10 === 9 ? NaN : read + i)).length;
        read += records.count;
      }
      expect([read, wrong]).toEqual([count, 0]);
    }),
    { numRuns: 40 },
  );
});

test("streams that lie megabytes apart are put in step", async () => {
  const file = await fileOf({ scans: [scanOf(200_001, numbered, { fieldByField: true })] });
  expect(await validate(file)).toMatchObject({
    status: "valid",
    summary: { validPoints: 180_001, posedBounds: { max: [200_000, 200_001, 200_002] } },
  });
  const [sample] = await (await readerOf(file)).sample({ points: 500, packets: 4 });
  expect(sample.count).toBeGreaterThan(400);
  expect(sample.x.every((x, i) => sample.z[i] === x + 2)).toBe(true);
});

test("a value outside its field's limits is not written", async () => {
  await expect(fileOf({ scans: [scanOf(1, [[scaledField("cartesianX", 0, 1, 0.1), () => 2]])] })).rejects.toThrow(
    "cartesianX",
  );
});

describe("a sample", async () => {
  const scans = [400_000, 0, 100_000].map((count): ScanDraft => scanOf(count, numbered, { packetBytes: 20_011 }));
  const file = await fileOf({ scans });

  test("is spread over all of each scan, in proportion, without reading the whole file", async () => {
    const source = memorySource(file);
    let bytesRead = 0;
    const readInto = (target: Uint8Array, offset: number) => (
      (bytesRead += target.length),
      source.readInto(target, offset)
    );
    const reader = await E57Reader.open({ ...source, readInto }, "test.e57");
    const batches = await reader.sample({ points: 5000, packets: 10 });
    expect(batches.map(({ count }) => Math.round(count / 100))).toEqual([36, 0, 9]);
    const { x, y, z } = batches[0];
    expect(x.every((number, i) => y[i] === number + 1 && z[i] === number + 2 && number % 10 !== 9)).toBe(true);
    expect(new Set(x.map((number) => Math.floor(number / 50_000))).size).toBe(8);
    expect(bytesRead).toBeLessThan(file.length / 3);
  });

  test("comes from the start of each scan when there is no time", async () => {
    const batches = await (await readerOf(file)).sample({ points: 5000, packets: 10, outOfTime: () => true });
    expect(Math.max(...batches[0].x)).toBeLessThan(300_000);
    expect(batches.map(({ count }) => Math.round(count / 100))).toEqual([36, 0, 9]);
  });

  test("leaves scans out only when in a hurry", async () => {
    const reader = await readerOf(fileOf({ scans: Array.from({ length: 4 }, () => scanOf()) }));
    const countsWith = async (more: object) =>
      (await reader.sample({ points: 40, packets: 2, ...more })).map(({ count }) => count);
    expect(await countsWith({})).toEqual([10, 10, 10, 10]);
    expect(await countsWith({ outOfTime: () => false })).toEqual([20, 0, 20, 0]);
  });

  test("of a small file is all of it", async () => {
    expect((await (await readerOf(fileOf())).sample({ points: 5000 }))[0].count).toBe(50);
  });
});

describe("channels", () => {
  const channelsOf = async (columns: Column[]) =>
    (await pointsOf(fileOf({ scans: [scanOf(3, [...spiral, ...columns])] }))).map((point) => point.slice(3));

  test("without any limits are normalised by the data", async () => {
    expect(await channelsOf([[{ name: "intensity", type: "Float32" }, (i) => 100 * i - 50]])).toEqual([
      [0],
      [0.5],
      [1],
    ]);
    expect(await channelsOf([[{ name: "intensity", type: "Float32" }, (i) => i / 4]])).toEqual([[0], [0.25], [0.5]]);
    expect((await channelsOf(colourNames.map((name, k) => [{ name, type: "Float64" }, (i) => i * k * 50])))[2]).toEqual(
      [0, 100, 200],
    );
  });

  test("that are flagged invalid are grey and dark", async () => {
    const lit = [...colourNames, "intensity"].map((name): Column => [integerField(name, 0, 255), () => 255]);
    const flags = ["isColorInvalid", "isIntensityInvalid"].map((name, k): Column => [
      integerField(name, 0, 1),
      (i) => (i === k ? 1 : 0),
    ]);
    expect(await channelsOf([...lit, ...flags])).toEqual([
      [128, 128, 128, 1],
      [255, 255, 255, 0],
      [255, 255, 255, 1],
    ]);
  });
});

test("a point that is not finite is left out", async () => {
  const columns = cartesianNames.map((name, axis): Column => [
    { name, type: "Float32" },
    (i) => (i === axis ? [NaN, Infinity, -Infinity][i] : 1),
  ]);
  expect(await pointsOf(fileOf({ scans: [scanOf(4, columns)] }))).toEqual([[1, 1, 1]]);
});

test("an image comes with its projection, its scan and its mask", async () => {
  const parameters = { focalLength: 0.02, pixelWidth: 1e-5, pixelHeight: 2e-5, principalPointX: 2, principalPointY: 1 };
  const image = imageOf({ kind: "pinhole", format: "jpeg", parameters, scanGuid: "{B}", mask: imageOf().bytes });
  const reader = await readerOf(
    fileOf({ scans: ["a", "b"].map((guid) => scanOf(1, spiral, { guid })), images: [image] }),
  );
  expect(reader.images).toMatchObject([
    { scan: 1, representations: [{ kind: "pinhole", format: "jpeg", maskBytes: 72, ...parameters }] },
  ]);
  expect([await reader.imageBytes(0), await reader.imageBytes(0, 0, "mask")]).toEqual([image.bytes, image.mask]);
});
