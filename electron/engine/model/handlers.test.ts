import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import proj4 from "proj4";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { applyPose, identityPose, type Pose, type Vec3 } from "../../../shared/geometry/frames";
import { chain, invert, movePoints, translationBy, turnAbout } from "../../../shared/geometry/pose";
import { length, pointAt, subtract } from "../../../shared/geometry/vector";
import { unattendedJob } from "../../../shared/io/job";
import type { MeshBatch } from "../../../shared/model/model";
import { sampleFacts } from "../../../shared/sample/facts";
import { writeE57File } from "../e57/write-e57-file";
import { writeSample, type SampleFiles } from "../sample/write-sample";
import { handlers } from "./handlers";
import { readScanPoints } from "./scan-points";

const context = { ...unattendedJob(), send: () => undefined, grant: async () => undefined };
const truth = invert(sampleFacts.toMap);
const corners: Vec3[] = [
  [0, 0, 0],
  [12, 0, 0],
  [12, 8, 6],
  [0, 8, 6],
];
let folder: string;
let files: SampleFiles;

beforeAll(async () => {
  folder = mkdtempSync(path.join(tmpdir(), "datestone-test-"));
  files = await writeSample(folder, context, { density: 0.04 });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** How far a transform leaves the house's corners from their places. */
function errorOf(transform: Pose, toScan = (corner: Vec3) => applyPose(sampleFacts.toMap, corner)): number {
  return Math.max(...corners.map((corner) => length(subtract(applyPose(transform, toScan(corner)), corner))));
}

/** The sample's points in another frame. */
async function scanFile(name: string, move: (point: Vec3) => Vec3, coordinateMetadata?: string): Promise<string> {
  const { xyz } = await readScanPoints(files.scanPath, context);
  const points = Array.from({ length: Math.floor(xyz.length / 30) }, (_, i) => move(pointAt(xyz, 10 * i)));
  const names = ["cartesianX", "cartesianY", "cartesianZ"];
  const batch = Object.fromEntries(names.map((field, axis) => [field, points.map((point) => point[axis])]));
  const scans = [{ fields: names.map((field) => ({ name: field, type: "Float64" as const })), batches: [batch] }];
  await writeE57File(path.join(folder, name), { coordinateMetadata, scans });
  return path.join(folder, name);
}

describe("the sample's model", () => {
  it("arrives in three batches, with its storeys and rooms", async () => {
    const batches: MeshBatch[] = [];
    const model = await handlers.openModel(files, { ...context, send: (batch) => batches.push(batch) });
    expect(batches.map(({ kind }) => kind)).toEqual(["opaque", "transparent", "space"]);
    expect(model).toMatchObject({ elementsNotDrawn: 0, unplaced: [], georeference: { crs: sampleFacts.crs } });
    const storeys = model.tree[0].children[0].children[0].children;
    expect(
      storeys.map(({ name, elevationMetres, children }) => [name, elevationMetres, children.map((room) => room.name)]),
    ).toEqual([
      ["Ground floor", 0, ["0.1 Reading room", "0.2 Hall", "0.3 Kitchen"]],
      ["Upper floor", 3, ["1.1 Studio", "1.2 Landing", "1.3 Office"]],
    ]);
    expect(storeys[1].elements).toContain(model.elements.find(({ name }) => name === "South pitch")?.id);
  });

  it("gives an element's properties with their units", async () => {
    const { elements } = await handlers.openModel(files, context);
    const { id } = elements.find(({ name }) => name === sampleFacts.shiftedWall.name)!;
    const { groups } = await handlers.elementProperties({ ...files, id }, context);
    const byName = Object.fromEntries(
      groups.map(({ name, properties }) => [name, properties.map((row) => `${row.name}: ${row.value}`)]),
    );
    expect(byName.Qto_WallBaseQuantities).toEqual(["Length: 7.28 m", "Width: 0.15 m", "Height: 2.8 m"]);
    expect(byName.Classification).toEqual(["Uniclass: EF_25_10 Walls"]);
    expect(byName["Belongs to"][0]).toBe("IfcBuildingStorey: Ground floor");
    await expect(handlers.elementProperties({ ...files, id: 999_999 }, context)).rejects.toThrow(
      "has no element #999999",
    );
  });
});

describe("placing a scan", () => {
  it("follows the georeferencing of both files", async () => {
    const { method, transform, sideBySide } = await handlers.placeScan(files, context);
    expect([method, sideBySide]).toEqual(["georeferencing", null]);
    expect(errorOf(transform)).toBeLessThan(1e-4);
  });

  it("converts from a scan in another map projection", async () => {
    const zones = [32, 33].map((zone) => `+proj=utm +zone=${zone} +ellps=GRS80`);
    const toZone33 = ([x, y, z]: Vec3) => [...proj4(zones[0], zones[1], [x, y]), z] as Vec3;
    const scanPath = await scanFile("zone-33.e57", toZone33, "EPSG:25833");
    const { method, transform } = await handlers.placeScan({ ...files, scanPath }, context);
    expect(method).toBe("georeferencing");
    // The two zones differ in scale by 1.6 mm a metre here, which no rigid motion can follow.
    expect(errorOf(transform, (corner) => toZone33(applyPose(sampleFacts.toMap, corner)))).toBeLessThan(0.02);
  });

  it("reads a conversion that was written in millimetres", async () => {
    const modelPath = path.join(folder, "millimetres.ifc");
    writeFileSync(
      modelPath,
      readFileSync(files.modelPath, "utf8").replace("548950.,5803620.,52.", "548950000.,5803620000.,52000."),
    );
    expect(errorOf((await handlers.placeScan({ ...files, modelPath }, context)).transform)).toBeLessThan(1e-4);
  });

  it("leaves a scan in the model's own coordinates where it is", async () => {
    const scanPath = await scanFile("local.e57", (point) => applyPose(truth, point));
    expect(await handlers.placeScan({ ...files, scanPath }, context)).toEqual({
      method: "as-placed",
      transform: identityPose,
      sideBySide: null,
    });
  });

  it("offers a place beside the model for a scan from elsewhere", async () => {
    const scanPath = await scanFile("elsewhere.e57", ([x, y, z]) => [x - 90_000, y, z]);
    const { method, sideBySide } = await handlers.placeScan({ ...files, scanPath }, context);
    expect(method).toBe("as-placed");
    expect(length(applyPose(sideBySide!, subtract(sampleFacts.mapOrigin, [90_000, 0, 0])))).toBeLessThan(50);
  });
});

describe("aligning and measuring", () => {
  it("finds the shifted wall from three roughly picked pairs and ICP", async () => {
    const slips: Vec3[] = [
      [0.2, -0.1, 0.1],
      [0.15, 0.2, -0.1],
      [0.3, 0.1, 0.2],
    ];
    const pairs = slips.map((slip, i) => ({
      model: corners[i],
      scan: applyPose(sampleFacts.toMap, subtract(corners[i], slip)),
    }));
    const rough = await handlers.alignByPointPairs({ pairs }, context);
    expect(errorOf(rough.transform)).toBeGreaterThan(0.2);
    const { transform, medianAfterMetres } = await handlers.refineAlignment(
      { ...files, transform: rough.transform },
      context,
    );
    expect(errorOf(transform)).toBeLessThan(0.002);
    expect(medianAfterMetres).toBeLessThan(sampleFacts.noiseMetres);

    const { deviation, elements } = await handlers.measureDeviation(
      { ...files, transform, toleranceMetres: 0.02 },
      context,
    );
    const { name, offsetMetres, direction } = sampleFacts.shiftedWall;
    expect(elements).toMatchObject([
      { name, type: "IfcWall", direction: direction.map((part) => expect.closeTo(part, 2)) },
    ]);
    expect(Math.abs(elements[0].offsetMetres - offsetMetres)).toBeLessThan(0.002);
    const { counts, binMetres } = deviation.histogram;
    const sum = (bins: number[]) => bins.reduce((total, count) => total + count);
    expect(sum(counts)).toBe(deviation.points);
    expect(sum(counts.slice(0, Math.round(0.02 / binMetres))) / deviation.points).toBeCloseTo(
      deviation.shareWithinTolerance,
      4,
    );
    expect(deviation.shareWithinTolerance).toBeGreaterThan(0.85);
  });

  it("does not settle on the far faces of the walls", async () => {
    const start = chain(truth, translationBy([sampleFacts.outerWallMetres, -sampleFacts.outerWallMetres, 0.2]));
    expect(errorOf((await handlers.refineAlignment({ ...files, transform: start }, context)).transform)).toBeLessThan(
      0.002,
    );
  });

  it("refuses to refine a scan that lies far from the model", async () => {
    const start = chain(truth, turnAbout([0, 0, 1], [60, 0, 0]));
    await expect(handlers.refineAlignment({ ...files, transform: start }, context)).rejects.toMatchObject({
      kind: "invalid",
    });
  });

  it("measures the viewer's points to the nearest surface, and not to a space", async () => {
    // Before the west wall, under the studio's ceiling, and high above the roof.
    const inModel = [-0.3, 4, 1.5, 2.5, 3.5, 5.3, 6, 4, 50];
    const origin = sampleFacts.mapOrigin;
    const positions = Float32Array.from(movePoints(chain(sampleFacts.toMap, invert(translationBy(origin))), inModel));
    const distances = await handlers.distancesToModel(
      { ...files, transform: truth, origin, positions, farthestMetres: 2 },
      context,
    );
    expect([...distances]).toEqual([0.3, 0.5, 2].map((metres) => expect.closeTo(metres, 4)));
  });

  it("can be cancelled", async () => {
    const cancel = new AbortController();
    const job = { ...context, signal: cancel.signal, report: () => cancel.abort() };
    await expect(
      handlers.measureDeviation({ ...files, transform: truth, toleranceMetres: 0.02 }, job),
    ).rejects.toMatchObject({ kind: "cancelled" });
  });
});
