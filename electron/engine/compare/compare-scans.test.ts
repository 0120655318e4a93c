import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { wallScan, type WallScan } from "../../../scripts/testing/compare-files";
import { hasReference, officialSchemaFaults, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { isLoss, lossesOf, type Comparison } from "../../../shared/compare/comparison";
import { cartesianFields, integerField, type E57Draft, type ImageDraft } from "../../../shared/e57/writer/draft";
import { e57Bytes } from "../../../shared/e57/writer/write-e57";
import { unattendedJob } from "../../../shared/io/job";
import { inspectFile } from "../inspection/inspect-file";
import { compareFiles } from "./compare-files";
import { xcdlDocument } from "./read-properties";

const job = unattendedJob();
const losing = ({ properties }: Comparison) => properties.filter(isLoss).map(({ name }) => name);
const similarityOf = ({ properties }: Comparison, wanted: string) =>
  properties.find(({ name }) => name === wanted)?.similarity;

const photo: ImageDraft = {
  name: "Door",
  kind: "visualReference",
  format: "png",
  bytes: Uint8Array.of(1, 2, 3),
  width: 1,
  height: 1,
};
const walls = (change: Partial<WallScan> = {}) => [
  wallScan({ name: "North", points: 5000, ...change }),
  wallScan({ name: "South", points: 4000, offsetMetres: 3, ...change }),
];

async function saved(draft: Partial<E57Draft> = {}): Promise<string> {
  const file = path.join(scratchFolder(), "scan.e57");
  writeFileSync(file, await e57Bytes({ scans: walls(), images: [photo], coordinateMetadata: "EPSG:25832", ...draft }));
  return file;
}

async function asXcdl(file: string): Promise<string> {
  const record = path.join(scratchFolder(), "record.xcdl");
  writeFileSync(record, (await xcdlDocument(await inspectFile(file, {}, job), job))!);
  return record;
}

const against = async (draft: Partial<E57Draft>, tolerance = 0.0001) =>
  compareFiles(await saved(), await saved(draft), tolerance, job);

describe("comparing scans", () => {
  it("sees no difference in order, encoding or colour depth, from files or XCDL", async () => {
    const a = await saved();
    const b = await saved({
      guid: "new",
      scans: walls({ reversed: true, stepMetres: 0.0001, colourBits: 16 }).reverse(),
    });
    const [recordA, recordB] = [await asXcdl(a), await asXcdl(b)];
    for (const [first, second] of [
      [a, b],
      [recordA, recordB],
      [a, recordB],
      [recordA, b],
    ]) {
      expect(await compareFiles(first, second, 0.0001, job)).toMatchObject({ similarity: 1 });
    }
  });

  it("holds every point to the tolerance", async () => {
    const shifted = () => ({ scans: walls({ edit: ([x, y, z, red]) => [x, y + 0.004, z, red] }) });
    expect(losing(await against(shifted(), 0.005))).toEqual([]);
    expect(similarityOf(await against(shifted(), 0.003), "geometry")).toBe(0);
    const one = await against({
      scans: walls({ edit: ([x, y, z, red], index) => [index === 77 ? x + 0.001 : x, y, z, red] }),
    });
    expect(losing(one)).toEqual(["geometry"]);
    expect(similarityOf(one, "geometry")).toBe(8998 / 9000);
  });

  it("finds lost colour, and colours that left their points", async () => {
    const grey = await against({ scans: walls({ colourBits: 0 }) });
    expect([losing(grey), similarityOf(grey, "colour")]).toEqual([["colour"], 0]);
    expect(losing(await against({ scans: walls({ edit: ([x, y, z, red]) => [x, y, z, (red + 37) % 256] }) }))).toEqual([
      "colour",
    ]);
    const half = await against({ scans: [walls()[0], walls({ colourBits: 0 })[1]] });
    expect(similarityOf(half, "colour")).toBe(5 / 9);
  });

  it("finds one point in a hundred lost or moved, also in XCDL", async () => {
    const thinned = await against({ scans: walls({ edit: (point, index) => (index % 100 === 50 ? null : point) }) });
    expect([similarityOf(thinned, "points"), similarityOf(thinned, "geometry")]).toEqual([0.99, 0.99]);
    const moved = await saved({
      scans: walls({ edit: ([x, y, z, red], index) => [index % 100 === 50 ? x / 2 : x, y, z, red] }),
    });
    const records = await compareFiles(await asXcdl(await saved()), await asXcdl(moved), 0.0001, job);
    expect(similarityOf(records, "geometry")).toBeCloseTo(0.99, 2);
    expect(losing(records)).toEqual(["geometry"]);
  });

  it("is not stalled by missed shots that all lie at the origin", async () => {
    const points = 100_000;
    const zeros = new Float64Array(points);
    const batch = { cartesianX: zeros, cartesianY: zeros, cartesianZ: zeros, rowIndex: zeros.map((_, row) => row) };
    const missed = { fields: [...cartesianFields(1, 0.001), integerField("rowIndex", 0, points)], batches: [batch] };
    const file = await saved({ scans: [...walls(), missed] });
    expect((await compareFiles(file, file, 0.0001, job)).similarity).toBe(1);
  });

  it("names a lost scan, and counts an added one as no loss", async () => {
    const [both, south] = [await saved(), await saved({ scans: walls().slice(1) })];
    const { properties } = await compareFiles(both, south, 0.0001, job);
    expect(properties.find(({ name }) => name === "scans")).toMatchObject({
      similarity: 0.5,
      differences: [{ examples: ["North"] }],
    });
    const grown = await compareFiles(south, both, 0.0001, job);
    expect(losing(grown)).toEqual([]);
    expect(grown.similarity).toBeLessThan(1);
  });

  it("finds changed images and lost metadata", async () => {
    expect(losing(await against({ images: [{ ...photo, bytes: Uint8Array.of(1, 2, 4) }] }))).toEqual(["images"]);
    expect(losing(await against({ images: [], coordinateMetadata: undefined }))).toEqual([
      "images",
      "coordinateSystem",
    ]);
    const pose = { rotation: { w: 1, x: 0, y: 0, z: 0 }, translation: [0, 3, 0] as [number, number, number] };
    const posed = await saved({ scans: [walls()[0], { ...wallScan({ name: "South", points: 4000 }), pose }] });
    expect(losing(await compareFiles(posed, await saved(), 0.0001, job))).toEqual(["poses"]);
  });

  it("finds a changed pixel size, but not one that was only stored less exactly", async () => {
    const camera = (pixelWidth: number) =>
      saved({ scans: [], images: [{ ...photo, kind: "pinhole", parameters: { pixelWidth, focalLength: 0.02 } }] });
    const original = await camera(4.2e-6);
    expect(lossesOf(await compareFiles(original, await camera(4.3e-6), 0, job))).toEqual([
      "Image projections: 1 changed. (Door, camera: 0.0000042, 0.02 → 0.0000043, 0.02)",
    ]);
    expect(losing(await compareFiles(original, await camera(Math.fround(4.2e-6)), 0, job))).toEqual([]);
  });

  it("tells a difference on one line", async () => {
    const original = await saved({ coordinateMetadata: 'LOCAL_CS["Site",\n  UNIT["metre",1]]' });
    expect(lossesOf(await compareFiles(original, await saved(), 0, job))).toEqual([
      'Coordinate system: 1 changed. (LOCAL_CS["Site", UNIT["metre",1]] → EPSG:25832)',
    ]);
  });

  it("never calls a damaged file the same, not even as itself", async () => {
    const file = await saved();
    writeFileSync(file, readFileSync(file).fill(7, 5000, 5100));
    expect(losing(await compareFiles(file, file, 0.0001, job))).toEqual(["integrity"]);
    writeFileSync(file, "");
    expect(losing(await compareFiles(await saved(), file, 0.0001, job))).toEqual(
      expect.arrayContaining(["points", "integrity"]),
    );
  });

  it("refuses XCDL of another program or a later version", async () => {
    const record = await asXcdl(await saved());
    writeFileSync(record, readFileSync(record, "utf8").replace("<val>1</val>", "<val>2</val>"));
    await expect(compareFiles(record, record, 0, job)).rejects.toThrow(/record\.xcdl is XCDL that a newer Datestone/);
    writeFileSync(record, '<xcdl id="0"><object id="o1"/></xcdl>');
    await expect(compareFiles(record, record, 0, job)).rejects.toThrow(/another program/);
  });

  it("exits with 0, 1 or 2 on the command line", async () => {
    const [a, b] = [await saved(), await saved({ scans: walls({ colourBits: 0 }) })];
    expect(datestone(["compare", a, a])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Nothing was lost"),
    });
    const lossy = datestone(["compare", a, b, "--format", "json"]);
    expect(lossy.status).toBe(1);
    expect(JSON.parse(lossy.stdout)).toMatchObject({ losses: [expect.stringMatching(/^Colour: Lost/)] });
    expect(datestone(["compare", a, __filename])).toMatchObject({ status: 2, stdout: "" });
    expect(datestone(["compare", a, a, "--tolerance", "1mm"]).status).toBe(2);
  });

  it.skipIf(!hasReference)("matches the two bunnies in ../shared, and writes valid XCDL", async () => {
    const [a, b] = ["Double", "Int32"].map((name) =>
      referencePath(`corpus/e57/libE57Format-test-data/bunny${name}.e57`),
    );
    expect(losing(await compareFiles(a, b, 0.0001, job))).toEqual([]);
    const records = [await asXcdl(a), await asXcdl(b)];
    expect(losing(await compareFiles(records[0], records[1], 0.0001, job))).toEqual([]);
    expect(officialSchemaFaults([...records, await asXcdl(await saved())])).toBe("");
  });
});
