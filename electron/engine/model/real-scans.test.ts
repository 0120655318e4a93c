import { describe, expect, it } from "vitest";
import { boxModel, cloudOf, mapPoints, plantedMove, poseError, roomAround } from "../../../scripts/testing/alignment";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { judgeElements } from "../../../shared/alignment/element-offsets";
import type { ModelSurface } from "../../../shared/alignment/model-surface";
import { refineByIcp } from "../../../shared/alignment/refine";
import { registerScan } from "../../../shared/alignment/register";
import { ScanSurface } from "../../../shared/alignment/scan-surface";
import { identityPose, type Bounds, type Vec3 } from "../../../shared/geometry/frames";
import { invert, movePoints, translationBy } from "../../../shared/geometry/pose";
import { add } from "../../../shared/geometry/vector";
import { unattendedJob } from "../../../shared/io/job";
import { readScanPoints } from "./scan-points";

const job = unattendedJob();
const options = { skip: !hasReference, timeout: 120_000 };
/** The inside of the model of the scanned room. */
const room: Bounds = { min: [-2.583, -1.473, -1.271], max: [8.068, 3.102, 1.657] };
const levelRoom = () => readScanPoints(referencePath("faults/scans/inputs/room-level.e57"), job);

/** The two scans of a file, each under its known pose. */
async function pairIn(name: string): Promise<[fixed: ScanSurface, moving: Float64Array]> {
  const { xyz, scans } = await readScanPoints(referencePath("corpus/real-scans", name), job);
  const split = 3 * scans[0].points;
  return [new ScanSurface(cloudOf(xyz.subarray(0, split))), xyz.subarray(split)];
}

const register = (fixed: ScanSurface | ModelSurface, xyz: Float64Array) =>
  registerScan(fixed, new ScanSurface(cloudOf(xyz)), job);

describe("registering the real scans of ../shared", options, () => {
  it.each<[number, Vec3]>([
    [0.5, [0.03, 0, 0]],
    [180, [548_950, 5_803_620, 52]],
    [317, [-4_400_000, 900, -20]],
  ])("undoes a turn of %d° and a shift of %j", async (degrees, shift) => {
    const [fixed, moving] = await pairIn("room-two-stations.e57");
    const move = plantedMove(degrees, shift);
    const xyz = movePoints(move, moving);
    const { verdict, best } = await register(fixed, xyz);
    expect(verdict).toBe("match");
    expect(poseError(xyz, best?.transform, invert(move))).toBeLessThan(0.02);
  });

  it("registers scans of open ground that are not level", async () => {
    const [fixed, moving] = await pairIn("outdoors-two-stations.e57");
    const move = plantedMove(200, [300, -70, 5]);
    const xyz = movePoints(move, moving);
    const { verdict, best } = await register(fixed, xyz);
    expect(verdict).toBe("match");
    // The published pose is itself 36 mm from the best fit.
    expect(poseError(xyz, best?.transform, invert(move))).toBeLessThan(0.06);
  });

  it.each<[string, (point: Vec3) => Vec3]>([
    ["mirrored", ([x, y, z]) => [x, -y, z]],
    ["a tenth longer", ([x, y, z]) => [1.1 * x, y, z]],
  ])("finds no match for the room %s", async (_, change) => {
    const [fixed, moving] = await pairIn("room-two-stations.e57");
    expect(await register(fixed, mapPoints(moving, change))).toMatchObject({ verdict: "no-match", best: null });
  });

  it("tells a merged cloud, which has no station, from its mirror image", async () => {
    const { xyz } = await readScanPoints(referencePath("faults/scans/inputs/three-storeys.e57"), job);
    const fixed = new ScanSurface(cloudOf(xyz));
    expect(fixed.rays).toEqual([]);
    const mirrored = mapPoints(xyz, ([x, y, z]) => [x, -y, z]);
    expect((await register(fixed, mirrored)).verdict).toBe("no-match");
  });

  it("finds a room on each of the storeys that repeat it", async () => {
    const storeys = await readScanPoints(referencePath("faults/scans/inputs/three-storeys.e57"), job);
    const [, moving] = await pairIn("room-two-stations.e57");
    const { verdict, runnerUp } = await register(new ScanSurface(storeys), moving);
    expect([verdict, runnerUp?.turnDegrees]).toEqual(["ambiguous", expect.closeTo(0, 0)]);
    expect(runnerUp?.apartMetres).toBeGreaterThan(3);
  });

  it("finds no match between the room and the open ground", async () => {
    const [[fixed], [, moving]] = [await pairIn("room-two-stations.e57"), await pairIn("outdoors-two-stations.e57")];
    expect((await register(fixed, moving)).verdict).toBe("no-match");
  });

  it("finds both places of the room in its model, which is symmetric", async () => {
    const move = plantedMove(70, [30, -20, 3]);
    const xyz = movePoints(move, (await levelRoom()).xyz);
    const { verdict, best, runnerUp } = await register(boxModel(roomAround(room)), xyz);
    expect(verdict).toBe("ambiguous");
    const errors = [best, runnerUp].map((fit) => poseError(xyz, fit?.transform, invert(move)));
    expect(Math.min(...errors)).toBeLessThan(0.05);
  });

  it("takes the height from the floor where the model lacks a suspended ceiling", async () => {
    const model = boxModel(roomAround({ min: room.min, max: add(room.max, [0, 0, 0.3]) }));
    const { xyz } = await levelRoom();
    expect(poseError(xyz, (await register(model, xyz)).best?.transform, identityPose)).toBeLessThan(0.05);
  });

  it.each<Vec3>([
    [1, 0, 0],
    [-1, 0, 0],
    [0, 0.5, 0],
  ])("finds no match in a model that is larger by %d, %d and %d m", async (...growth) => {
    const model = boxModel(roomAround({ min: room.min, max: add(room.max, growth) }));
    expect((await register(model, (await levelRoom()).xyz)).verdict).toBe("no-match");
  });
});

describe("the real room of ../shared in its model", options, () => {
  it.each<Vec3>([
    [0, 0, 0],
    [-0.2, 0, 0],
    [0.3, 0.2, 0.1],
    [0, -0.12, -0.25],
  ])("is refined from %d, %d and %d m off to the near faces of the walls, and never fits worse", async (...shift) => {
    const cloud = await levelRoom();
    const refined = await refineByIcp(cloud, boxModel(roomAround(room)), translationBy(shift), job);
    expect(poseError(cloud.xyz, refined.transform, identityPose)).toBeLessThan(0.04);
    expect(refined.medianAfterMetres).toBeLessThanOrEqual(refined.medianBeforeMetres);
  });

  it.each([0, 0.03, 0.05, -0.05, 0.1, -0.2, 0.5, -0.5])("lists its south wall if that is %d m off", async (offset) => {
    const boxes = roomAround(room);
    const shift: Vec3 = [0, offset, 0];
    const south = { min: add(boxes.south.min, shift), max: add(boxes.south.max, shift) };
    const shed: Bounds = { min: [40, 0, 0], max: [42, 2, 2] };
    const verdicts = await judgeElements(
      await levelRoom(),
      boxModel({ ...boxes, south, shed }),
      identityPose,
      0.02,
      job,
    );
    const listed = verdicts.elements.map(({ name, offsetMetres, direction }) => [name, -direction[1] * offsetMetres]);
    expect(listed).toEqual(offset === 0 ? [] : [["south", expect.closeTo(offset, 1.7)]]);
    expect(verdicts.unjudged).toContainEqual(expect.objectContaining({ name: "shed", reason: "not-seen" }));
    expect(verdicts.elements.length + verdicts.unjudged.length + verdicts.elementsInPlace).toBe(7);
  });
});
