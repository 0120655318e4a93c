import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { wallScan } from "../../../scripts/testing/compare-files";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { compareProperties } from "../../../shared/compare/compare";
import { comparisonResult, type ComparisonResult } from "../../../shared/compare/comparison";
import { rowWidth, type SignificantProperties } from "../../../shared/compare/properties";
import { withComparison } from "../../../shared/compare/record";
import { plansForRecord } from "../../../shared/compare/sample-plans";
import { recordedVerdict, type Deposit, type DepositFile } from "../../../shared/deposit/deposit";
import {
  integerField,
  type E57Draft,
  type FieldDraft,
  type RecordBatch,
  type ScanDraft,
} from "../../../shared/e57/writer/draft";
import { e57Bytes } from "../../../shared/e57/writer/write-e57";
import type { Pose } from "../../../shared/geometry/frames";
import { unattendedJob } from "../../../shared/io/job";
import { inspectFile } from "../inspection/inspect-file";
import { compareFiles } from "./compare-files";
import { readProperties, xcdlDocument } from "./read-properties";

const job = unattendedJob();
const points = 256;
const float = (name: string): FieldDraft => ({ name, type: "Float32" });
const double = (name: string): FieldDraft => ({ name, type: "Float64" });

type Column = [field: FieldDraft, value: (index: number) => number | string];

/** Points along a line at `y`, with further fields, or with other positions. */
function scan(y: number, ...columns: Column[]): ScanDraft {
  const positions: Column[] = [
    [double("cartesianX"), (i) => i / 100],
    [double("cartesianY"), () => y],
    [double("cartesianZ"), () => 1],
  ];
  const all = [...new Map([...positions, ...columns].map((column) => [column[0].name, column])).values()];
  const batch = Object.fromEntries(
    all.map(([{ name }, value]) => [name, Array.from({ length: points }, (_, i) => value(i))]),
  );
  return { name: `Line ${y}`, fields: all.map(([field]) => field), batches: [batch as RecordBatch] };
}

async function saved(scans: ScanDraft[], draft: Partial<E57Draft> = {}): Promise<string> {
  const file = path.join(scratchFolder(), "scan.e57");
  const extensions = { nor: "http://www.libe57.org/E57_NOR_surface_normals.txt", ...draft.extensions };
  writeFileSync(file, await e57Bytes({ scans, ...draft, extensions }));
  return file;
}

async function asXcdl(file: string): Promise<string> {
  const record = path.join(scratchFolder(), "record.xcdl");
  writeFileSync(record, (await xcdlDocument(await inspectFile(file, {}, job), job))!);
  return record;
}

const compare = async (a: string, b: string) => comparisonResult(await compareFiles(a, b, 0.0001, job));
const losing = ({ properties }: ComparisonResult) => properties.filter(({ lost }) => lost).map(({ name }) => name);

/** What is lost, which must be the same from the files and from their records. */
async function lostBetween(original: ScanDraft[], converted: ScanDraft[]): Promise<string[]> {
  const [a, b] = [await saved(original), await saved(converted, { guid: "converted" })];
  const lost = losing(await compare(a, b));
  expect(losing(await compare(await asXcdl(a), await asXcdl(b)))).toEqual(lost);
  return lost;
}

describe("values under their limits", () => {
  const intensity = (top: number, value: Column[1]): Column => [integerField("intensity", 0, top), value];
  const colour = (top: number, value: Column[1]): Column[] =>
    ["colorRed", "colorGreen", "colorBlue"].map((name) => [integerField(name, 0, top), value]);
  const normalised: Column = [{ ...float("intensity"), minimum: 0, maximum: 1 } as FieldDraft, (i) => i / 255];

  it.each<[string, number, Column[1], boolean]>([
    ["the same numbers under wider limits", 65535, (i) => i, true],
    ["numbers stretched to wider limits", 65535, (i) => i * 257, false],
    ["numbers shifted by eight bits", 65535, (i) => i * 256, false],
    ["numbers shifted by four bits", 4095, (i) => i * 16, false],
    ["numbers that fill half of the wider limits", 65535, (i) => i * 128, true],
    ["numbers cut to seven bits", 127, (i) => i >> 1, true],
  ])("judges %s", async (_, top, value, isLost) => {
    const original = scan(
      0,
      intensity(255, (i) => i),
      ...colour(255, (i) => i),
    );
    const converted = scan(0, intensity(top, value), ...colour(top, value));
    expect(await lostBetween([original], [converted])).toEqual(isLost ? ["colour", "intensity"] : []);
  });

  it("takes each scan under its own limits", async () => {
    const original = () => [
      scan(
        0,
        intensity(255, (i) => i),
      ),
      scan(
        1,
        intensity(2550, (i) => 10 * i),
      ),
    ];
    expect(await lostBetween(original(), [scan(1, normalised), scan(0, normalised)])).toEqual([]);
    const pooled = [
      scan(
        0,
        intensity(2550, (i) => i),
      ),
      original()[1],
    ];
    expect(await lostBetween(original(), pooled)).toEqual(["intensity"]);
  });

  it("takes values without limits as they stand, or on their customary scale", async () => {
    const bare = () => [scan(0, [float("intensity"), (i) => i / 2])];
    expect(await lostBetween(bare(), [scan(0, [double("intensity"), (i) => i / 2])])).toEqual([]);
    expect(
      await lostBetween(bare(), [
        scan(
          0,
          intensity(510, (i) => i),
        ),
      ]),
    ).toEqual([]);
    const black: Column = [{ ...float("intensity"), minimum: 0, maximum: 65535 } as FieldDraft, (i) => i / 2];
    expect(await lostBetween(bare(), [scan(0, black)])).toEqual(["intensity"]);
  });

  it("counts a value as lost if the conversion flags it as invalid", async () => {
    const flagged = scan(0, normalised, [integerField("isIntensityInvalid", 0, 1), (i) => i % 2]);
    expect(await lostBetween([scan(0, normalised)], [flagged])).toEqual(["intensity"]);
  });

  it.each([
    ["timeStamp", "timeStamps"],
    ["nor:epoch", "otherAttributes"],
  ])("finds the values of %s run together, whatever zeros lie beside them", async (name, property) => {
    const time = (i: number) => (i === 0 ? 0 : 1.3e9 + i / 1000);
    const scans = (field: FieldDraft) => [scan(0, [field, time]), scan(1, [double(name), () => 0])];
    expect(await lostBetween(scans(double(name)), scans(float(name)))).toEqual([property]);
    expect(await lostBetween(scans(double(name)), scans(double(name)))).toEqual([]);
  });
});

describe("normals under their poses", () => {
  const normals = (...normal: number[]): Column[] =>
    normal.map((value, axis) => [float(`nor:normal${"XYZ"[axis]}`), () => value]);
  // A quarter turn about z takes x to y, and y to -x.
  const pose: Pose = { rotation: { w: Math.SQRT1_2, x: 0, y: 0, z: Math.SQRT1_2 }, translation: [0, 0, 0] };
  const original = () => [{ ...scan(2, ...normals(0.6, 0, 0.8)), pose }, scan(5, ...normals(1, 0, 0))];
  const turned: Column[] = [
    [double("cartesianX"), () => -2],
    [double("cartesianY"), (i) => i / 100],
  ];

  it("keeps those that were turned with the points, and loses those that were left", async () => {
    expect(await lostBetween(original(), [scan(2, ...turned, ...normals(0, 0.6, 0.8)), original()[1]])).toEqual([
      "poses",
    ]);
    expect(await lostBetween(original(), [scan(2, ...turned, ...normals(0.6, 0, 0.8)), original()[1]])).toEqual([
      "normals",
      "poses",
    ]);
  });
});

describe("what is not compared", () => {
  const labelled = (label: string) => saved([scan(0, [{ name: "nor:label", type: "String" }, () => label])]);

  it("is named, and never called kept: in the result, the command and the deposit", async () => {
    const [a, b] = [await labelled("wall"), await labelled("door")];
    const omission = "The values of these fields were not compared: nor:label.";
    const comparison = await compareFiles(a, b, 0.0001, job);
    const result = comparisonResult(comparison);
    expect(result).toMatchObject({ verdict: "cannot-tell", losses: [], notCompared: [omission] });
    expect(result.properties).toContainEqual(expect.objectContaining({ name: "otherAttributes", compared: false }));

    const { status, stdout } = datestone(["compare", a, b]);
    expect([status, stdout]).toEqual([0, expect.stringContaining(omission)]);
    expect(stdout).not.toContain("Nothing was lost");

    const files = [{ id: "a" }, { id: "b" }] as [DepositFile, DepositFile];
    const deposit = { comparisons: [] } as unknown as Deposit;
    const [recorded] = withComparison(deposit, comparison, files, { id: "c", time: "" }).comparisons;
    expect(recorded.losses).toEqual(["No loss was found in what was compared.", omission]);
    expect(recordedVerdict(recorded)).toBe("cannot-tell");
    expect(recordedVerdict({ ...recorded, verdict: undefined, losses: [] })).toBe("cannot-tell");
    expect(recordedVerdict({ ...recorded, verdict: undefined, losses: ["Points"] })).toBe("lost");
  });

  it("is nothing where the bytes are the same", async () => {
    expect(await compare(await labelled("wall"), await labelled("wall"))).toMatchObject({
      verdict: "nothing-lost",
      similarity: 1,
    });
  });

  it("includes the values of points that have no counterpart", async () => {
    const at = (y: number) => saved([scan(y, [float("intensity"), (i) => i])]);
    const { properties } = await compare(await at(0), await at(1));
    expect(properties).toContainEqual(expect.objectContaining({ name: "intensity", compared: false }));
  });

  it("includes extensions, and the points outside a sample", async () => {
    const wall = () => [wallScan({ name: "North", points: 7000 })];
    const a = await saved(wall(), { extensions: { acme: "https://example.org/acme" } });
    expect(await compare(await asXcdl(a), await saved(wall()))).toMatchObject({
      verdict: "cannot-tell",
      notCompared: [
        expect.stringMatching(/^Only a sample of [\d,]+ of the 7,000 points/),
        expect.stringMatching(/extensions.*: acme\.$/),
      ],
    });
  });

  it("includes the intensities of an early record of several scans, which has no limits for each", async () => {
    const read = async (guid: string) => {
      const scans = [0, 1].map((y) => scan(y, [integerField("intensity", 0, 255), (i) => i]));
      return readProperties(await inspectFile(await saved(scans, { guid }), {}, job), plansForRecord, job);
    };
    const withoutScanColumn = (properties: SignificantProperties): SignificantProperties => ({
      ...properties,
      samples: properties.samples.map((sample) => ({
        ...sample,
        attributes: sample.attributes.slice(0, -1),
        rows: sample.rows.filter((_, at) => (at + 1) % rowWidth(sample) !== 0),
      })),
    });
    const result = comparisonResult(
      await compareProperties(withoutScanColumn(await read("a")), await read("b"), 0.0001, job),
    );
    expect(result).toMatchObject({
      verdict: "cannot-tell",
      notCompared: [expect.stringContaining("intensity"), expect.stringContaining("earlier version")],
    });
  });
});

it("finds an image that no longer belongs to its scan", async () => {
  const withImage = (scanGuid?: string) =>
    saved([{ ...scan(0), guid: "line" }], {
      images: [
        {
          name: "Door",
          scanGuid,
          kind: "visualReference",
          format: "png",
          bytes: Uint8Array.of(1),
          width: 1,
          height: 1,
        },
      ],
    });
  expect((await compare(await withImage("line"), await withImage())).losses).toEqual([
    "Images: 1 changed. (Door no longer belongs to its scan)",
  ]);
});

it.skipIf(!hasReference).each([
  ["colour-original", "colour-black", ["colour"]],
  ["colour-original", "colour-times-256", []],
  ["intensity-two-scales", "intensity-normalised", []],
  ["times-original", "times-float32", ["timeStamps"]],
  ["normals-original", "normals-turned", ["poses"]],
  ["normals-original", "normals-left", ["normals", "poses"]],
])("judges the real scan %s against %s in ../shared", async (original, converted, lost) => {
  const [a, b] = [original, converted].map((name) => referencePath(`faults/scans/inputs/${name}.e57`));
  expect(losing(await compare(a, b))).toEqual(lost);
});
