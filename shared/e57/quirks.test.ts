// What real exporters write, each planted in a small generated file.
import { expect, test } from "vitest";
import {
  fileOf,
  imageOf,
  offsetsIn,
  patched,
  pointsOf,
  readerOf,
  scanOf,
  spiral,
  u64,
  validate,
  type Column,
} from "../../scripts/testing/e57";
import type { Pose } from "../geometry/frames";
import { cartesianNames, colourNames, sphericalNames, toLogical } from "./format";
import { integerField } from "./writer/draft";

const withColumns = (...columns: Column[]) => ({ scans: [scanOf(50, [...spiral, ...columns])] });
const floats = (names: readonly string[], type: "Float32" | "Float64", point: (i: number) => number[]): Column[] =>
  names.map((name, axis) => [{ name, type }, (i) => point(i)[axis]]);
const close = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 9));
const quarterTurn: Pose = { rotation: { w: Math.SQRT1_2, x: 0, y: 0, z: Math.SQRT1_2 }, translation: [100, 200, 0] };
const diagonal = floats(cartesianNames, "Float64", (i) => [1 + i, 1 + 2 * i, 1]);
const posed = (pose: Pose) => ({ scans: [scanOf(2, diagonal, { pose })] });

test("a file without quirks gives no finding", async () => {
  expect(await validate(fileOf({ images: [imageOf(), imageOf({ format: "jpeg" })] }))).toMatchObject({
    status: "valid",
    codes: [],
  });
});

test("an image or scan without a guid is reported, and none is invented", async () => {
  const { findings, summary } = await validate(fileOf({ images: [imageOf()] }, [/<guid[^\n]*-800[12]-[^\n]*/g, ""]));
  const where = ['Scan 1 ("Hall"), /data3D/0/guid', 'Image 1 ("Door"), /images2D/0/guid'];
  expect(findings).toMatchObject([{ code: "e57-missing-element", count: 2, where }]);
  expect(summary).toMatchObject({ scans: [{ guid: null, validPoints: 50 }], images: [{ guid: null }] });
});

test("a scan of zero points is only a warning, however it is written", async () => {
  const scans = [scanOf(0), scanOf()];
  const wellFormed = await fileOf({ scans });
  const withoutPackets = patched(wellFormed, 56, [...u64(32), ...u64(0), ...u64(0)]);
  for (const file of [wellFormed, withoutPackets, await fileOf({ scans }, ['fileOffset="48"', 'fileOffset="0"'])]) {
    expect(await validate(file)).toMatchObject({
      status: "valid",
      findings: [{ code: "e57-empty-scan", severity: "warning" }],
      summary: { scans: [{ points: 0, bounds: null }, { validPoints: 50 }] },
    });
  }
});

test("an index packet may be there or not", async () => {
  const scans = [scanOf(), scanOf(50, spiral, { indexPacket: false })];
  expect((await validate(fileOf({ scans }))).findings).toMatchObject([
    { code: "e57-no-index", severity: "info", count: 1 },
  ]);
});

test("values in a prototype are not tested against its limits", async () => {
  const file = fileOf(withColumns([integerField("intensity", 10, 90), (i) => 10 + i]), [">10</intensity>", "/>"]);
  expect((await validate(file)).codes).toEqual([]);
});

test("a constant field takes no bytes and divides nothing by zero", async () => {
  const file = fileOf(withColumns([integerField("intensity", 0, 0), () => 0]));
  const { summary, status } = await validate(file);
  expect([status, summary.validPoints]).toEqual(["valid", 50]);
  expect(summary.scans[0].fields[3]).toMatchObject({ bits: 0, measured: { min: 0, max: 0 } });
  expect((await pointsOf(file)).map((point) => point[3])).toEqual(Array(50).fill(0));
});

test("an invalid state stored as Float is heeded, and its type reported", async () => {
  const file = fileOf(withColumns([{ name: "cartesianInvalidState", type: "Float32" }, (i) => (i < 10 ? 2 : 0)]));
  expect(await validate(file)).toMatchObject({ codes: ["e57-wrong-type"], summary: { validPoints: 40 } });
});

test("XML of over 50 MB is read, and a length past the file's is refused unallocated", async () => {
  const description = "long ".repeat(10_500_000);
  const { codes, summary } = await validate(fileOf({ images: [imageOf({ description })] }));
  expect([codes, summary.images[0].description?.length]).toEqual([[], description.length]);
  expect((await validate(patched(await fileOf(), 32, u64(2 ** 50)))).codes).toEqual(["e57-xml-unreadable"]);
});

test.each([
  ["the posed points", [97, 99, 201, 202]],
  ["the two posed corners", [99, 97, 201, 202]],
])("bounds of %s give one warning that says so", async (_, [x0, x1, y0, y1]) => {
  const numbers = Object.entries({ xMinimum: x0, xMaximum: x1, yMinimum: y0, yMaximum: y1 });
  const edits = numbers.map(([name, value]): [RegExp, string] => [new RegExp(`[^>]*(?=</${name})`), `${value}`]);
  const { findings, summary } = await validate(fileOf(posed(quarterTurn), ...edits));
  expect(findings).toMatchObject([{ code: "e57-posed-bounds", severity: "warning", count: 1 }]);
  expect(summary.scans[0].bounds).toEqual({ min: [1, 1, 1], max: [2, 3, 1] });
});

test("a quaternion of zeros is the identity, and other ones are normalised", async () => {
  const turned = (w: number, z: number) =>
    validate(fileOf(posed({ rotation: { w, x: 0, y: 0, z }, translation: [0, 0, 0] })));
  const zeros = await turned(0, 0);
  expect(zeros.findings).toMatchObject([{ code: "e57-zero-rotation", severity: "warning" }]);
  expect(zeros.summary.posedBounds).toEqual({ min: [1, 1, 1], max: [2, 3, 1] });
  const long = await turned(2, 2);
  expect(long.codes).toEqual(["e57-rotation-not-unit"]);
  expect(long.summary.posedBounds).toEqual({ min: close([-3, 1, 1]), max: close([-1, 2, 1]) });
});

test("the rounding that a half turn leaves in a pose is not suspicious", async () => {
  const nearZero = Math.cos(Math.PI / 2);
  const halfTurn: Pose = { rotation: { w: nearZero, x: 0, y: 0, z: 1 }, translation: [3 * nearZero, 3, 0] };
  const cubeFace: Pose = {
    rotation: { w: nearZero * Math.SQRT1_2, x: -nearZero * Math.SQRT1_2, y: Math.SQRT1_2, z: Math.SQRT1_2 },
    translation: [0, 0, 0],
  };
  const { codes, summary } = await validate(fileOf({ ...posed(halfTurn), images: [imageOf({ pose: cubeFace })] }));
  expect(codes).toEqual([]);
  expect([summary.scans[0].pose, summary.images[0].pose]).toEqual([halfTurn, cubeFace]);
});

test("a huge translation is suspicious", async () => {
  const { codes } = await validate(fileOf(posed({ ...quarterTurn, translation: [1e13, 0, 0] })));
  expect(codes).toEqual(["e57-odd-number"]);
});

test("the missing half of a pose is the identity", async () => {
  const { findings, summary } = await validate(fileOf(posed(quarterTurn), [/<rotation[^]*<\/rotation>/, ""]));
  expect(findings).toMatchObject([{ code: "e57-incomplete-pose", severity: "warning" }]);
  expect(summary.posedBounds).toEqual({ min: [101, 201, 1], max: [102, 203, 1] });
});

test("spherical coordinates are converted, then posed, and their state is heeded", async () => {
  const shots = [
    [2, Math.PI / 2, 0],
    [3, 0, Math.PI / 2],
    [50, 0, 0],
  ];
  const state: Column = [integerField("sphericalInvalidState", 0, 2), (i) => (i === 2 ? 1 : 0)];
  const file = fileOf({
    scans: [scanOf(3, [...floats(sphericalNames, "Float64", (i) => shots[i]), state], { pose: quarterTurn })],
  });
  expect(await pointsOf(file, { posed: true })).toEqual([close([98, 200, 0]), close([100, 200, 3])]);
  expect((await validate(file)).summary.scans[0].bounds).toEqual({ min: close([0, 0, 0]), max: close([0, 2, 3]) });
});

test("azimuths near -2π are used as they are, with one warning that counts them", async () => {
  const file = fileOf({
    scans: [
      scanOf(
        50,
        floats(sphericalNames, "Float64", (i) => [1, i < 7 ? -6.2 : 0.5, 0]),
      ),
    ],
  });
  expect((await validate(file)).findings).toMatchObject([{ code: "e57-angle-range", severity: "warning", count: 7 }]);
  expect((await pointsOf(file))[0]).toEqual(close([Math.cos(-6.2), Math.sin(-6.2), 0]));
});

test("missed shots on the origin stay in the count, are reported, and can be hidden", async () => {
  const file = fileOf({
    scans: [
      scanOf(
        50,
        floats(cartesianNames, "Float32", (i) => (i % 2 ? [0, -0, 0] : [0, 0, 1 + i])),
      ),
    ],
  });
  expect(await validate(file)).toMatchObject({
    findings: [{ code: "e57-points-at-origin", count: 25 }],
    summary: { scans: [{ points: 50, validPoints: 50, pointsAtOrigin: 25 }] },
  });
  expect([(await pointsOf(file)).length, (await pointsOf(file, { dropOrigin: true })).length]).toEqual([50, 25]);
});

test("points flagged invalid count in the total, but not in the valid count or the bounds", async () => {
  const file = fileOf({ scans: [scanOf(3, [...diagonal, [integerField("cartesianInvalidState", 0, 2), (i) => i]])] });
  const { codes, summary } = await validate(file);
  expect(codes).toEqual([]);
  expect(summary.scans[0]).toMatchObject({ points: 3, validPoints: 1, bounds: { min: [1, 1, 1], max: [1, 1, 1] } });
});

test("without an invalid state every point is valid", async () => {
  expect((await validate(fileOf())).summary).toMatchObject({ points: 50, validPoints: 50 });
});

test("images2D and isAtomicClockReferenced may be absent", async () => {
  const created = "2022-11-01T15:18:15.214Z";
  const file = fileOf({ created: new Date(created) }, [/<images2D.*/, ""], [/<isAtomic.*/, ""]);
  expect(await validate(file)).toMatchObject({ codes: [], summary: { created, images: [] } });
});

test("16-bit colours are scaled by colorLimits, failing that by the prototype", async () => {
  const draft = withColumns(
    ...colourNames.map((name, i): Column => [integerField(name, 0, 65535), () => [0, 16384, 32768][i]]),
  );
  expect((await pointsOf(fileOf(draft, [/>65535</g, ">32768<"])))[0].slice(3)).toEqual([0, 128, 255]);
  expect((await pointsOf(fileOf(draft, [/<colorLimits[^]*<\/colorLimits>/, ""])))[0].slice(3)).toEqual([0, 64, 128]);
});

test("extension fields keep their streams, and are listed", async () => {
  const columns: Column[] = [
    [{ name: "nor:normalX", type: "Float32" }, (i) => i],
    [{ name: "nor:note", type: "String" }, (i) => "x".repeat(5 * i)],
    ...spiral,
  ];
  const extensions = { nor: "http://www.libe57.org/E57_NOR_surface_normals.txt" };
  const file = fileOf({ extensions, scans: [scanOf(50, columns, { packetBytes: 101 })] });
  const { codes, summary } = await validate(file);
  expect([codes, summary.extensions]).toEqual([[], extensions]);
  expect(summary.scans[0].fields.slice(0, 2)).toMatchObject([
    { name: "nor:normalX", measured: { min: 0, max: 49 } },
    { type: "String", measured: null },
  ]);
  expect(await pointsOf(file)).toEqual(await pointsOf(fileOf()));
});

test("a prefix declared twice is an error, and the first declaration holds", async () => {
  expect(await validate(fileOf({}, ["<e57Root", '<e57Root xmlns:nor="first" xmlns:nor="second"']))).toMatchObject({
    status: "invalid",
    codes: ["e57-repeated-attribute"],
    summary: { extensions: { nor: "first" }, validPoints: 50 },
  });
});

test("a file one byte short states both sizes and the unverified page, and is read", async () => {
  const file = await fileOf();
  const { status, findings, summary } = await validate(file.subarray(0, -1));
  expect([status, summary.validPoints, summary.scans[0].damaged]).toEqual(["damaged", 50, false]);
  expect(findings.map(({ message }) => message)).toEqual([
    `The file is cut off: it has ${file.length - 1} bytes, but its header says ${file.length}.`,
    expect.stringContaining(`page ${file.length / 1024 - 1}, which could not be verified`),
  ]);
});

test("a decimal comma is reported and never read as another number", async () => {
  const inValue = await validate(fileOf(posed(quarterTurn), [">100<", ">8,123e-2<"]));
  expect(inValue).toMatchObject({
    findings: [{ code: "e57-bad-number", message: expect.stringContaining("8,123e-2") }],
    summary: { scans: [{ pose: null }] },
  });
  const inScale = await validate(fileOf({}, ['scale="0.001"', 'scale="1,0e-3"']));
  expect(inScale).toMatchObject({
    status: "invalid",
    codes: ["e57-bad-number"],
    summary: { scans: [{ bounds: null }] },
  });
});

test("a blob's header may straddle the end of a page", async () => {
  const images = [imageOf({}, 916), imageOf({ format: "jpeg" }, 3000)];
  const file = await fileOf({ scans: [], images });
  expect(offsetsIn(file)[1]).toBe(1012);
  expect((await validate(file)).codes).toEqual(["e57-no-scans"]);
  expect(await (await readerOf(file)).imageBytes(1)).toEqual(images[1].bytes);
});

test("map coordinates keep their millimetres, and are a warning as float32", async () => {
  const onMap = (type: "Float32" | "Float64") =>
    fileOf({
      scans: [
        scanOf(
          2,
          floats(cartesianNames, type, (i) => [500_000.001 + i, 5_800_000.002, 55]),
        ),
      ],
    });
  expect((await validate(onMap("Float64"))).codes).toEqual([]);
  expect((await pointsOf(onMap("Float64")))[0]).toEqual([500_000.001, 5_800_000.002, 55]);
  expect((await validate(onMap("Float32"))).findings).toMatchObject([
    { code: "e57-single-precision-map", message: expect.stringContaining("500 mm") },
  ]);
});

test.each([
  ["987369380.80", "2011-04-20T21:16:05.800Z", []],
  ["1167264018", "2017-01-01T00:00:00.000Z", []],
  ["0", null, ["e57-placeholder-date"]],
])("the GPS time %s is %s", async (seconds, created, codes) => {
  const file = fileOf({ created: new Date("2020-01-01") }, [/[^>]*(?=<\/dateTimeValue)/, seconds]);
  expect(await validate(file)).toMatchObject({ codes, summary: { created } });
});

test("broken streams behind sound checksums are found, and their writer is flagged", async () => {
  const scans = [scanOf(400, [...spiral, [integerField("intensity", 0, 1100), (i) => 1000 + (i % 100)]])];
  const writer = (version: string): [RegExp, string] => [
    /Datestone [^<]*/,
    `Rust E57 Library v${version} github.com/cry-inc/e57`,
  ];
  const file = await fileOf({ scans }, writer("0.11.3"));
  // A stray byte, as from a packet padded in mid-stream, shifts every later value.
  const intensities = toLogical(80 + 14 + 3 * 900 + 8);
  const shifted = patched(file, intensities + 1, [...file.subarray(intensities + 8, intensities + 200)]);
  expect((await validate(shifted)).codes).toEqual(
    expect.arrayContaining(["e57-faulty-writer", "e57-integer-outside-limits"]),
  );
  expect((await validate(fileOf({ scans }, ['recordCount="400"', 'recordCount="390"']))).codes).toContain(
    "e57-surplus-data",
  );
  expect((await validate(fileOf({ scans }, writer("0.11.5")))).codes).toEqual([]);
  // The data offset was 4 bytes off.
  expect(await validate(patched(file, 64, u64(84)))).toMatchObject({
    status: "invalid",
    summary: { validPoints: 400 },
  });
});
