import { describe, expect, it } from "vitest";
import {
  boxModel,
  cloudOf,
  plantedMove,
  poseError,
  roomAround,
  scanOfBoxes,
  type Boxes,
} from "../../scripts/testing/alignment";
import { identityPose, type Vec3 } from "../geometry/frames";
import { invert, movePoints } from "../geometry/pose";
import { unattendedJob } from "../io/job";
import { registerScan } from "./register";
import { ScanSurface } from "./scan-surface";

const job = unattendedJob();
const bare = roomAround({ min: [0, 0, 0], max: [7, 4, 2.8] });
const lShaped: Boxes = { ...bare, corner: { min: [4.5, 2.2, 0], max: [7, 4, 2.8] } };
const move = plantedMove(203, [548_950, 5_803_620, 52]);
const surfaceOf = (xyz: Float64Array) => new ScanSurface(cloudOf(xyz));
const movedScan = (boxes: Boxes, station: Vec3) => movePoints(move, scanOfBoxes(boxes, station));

describe("registerScan", { timeout: 60_000 }, () => {
  it("brings a scan onto its model from map coordinates, with no declared station", async () => {
    const xyz = movedScan(lShaped, [2, 1.2, 1.5]);
    const { verdict, best } = await registerScan(boxModel(lShaped), surfaceOf(xyz), job);
    expect(verdict).toBe("match");
    expect(poseError(xyz, best?.transform, invert(move))).toBeLessThan(0.005);
  });

  it("gives both poses of a symmetric room", async () => {
    const xyz = movedScan(bare, [2, 1.2, 1.5]);
    const { verdict, best, runnerUp } = await registerScan(
      surfaceOf(scanOfBoxes(bare, [4, 2.5, 1.4])),
      surfaceOf(xyz),
      job,
    );
    expect(verdict).toBe("ambiguous");
    expect(runnerUp?.turnDegrees).toBeCloseTo(180, 0);
    const errors = [best, runnerUp].map((fit) => poseError(xyz, fit?.transform, invert(move)));
    expect(Math.min(...errors)).toBeLessThan(0.005);
  });

  it("puts first, of two poses that tie, the one that the files already have", async () => {
    const xyz = scanOfBoxes(bare, [5, 1.2, 1.5]);
    const { verdict, best } = await registerScan(boxModel(bare), surfaceOf(xyz), job);
    expect(verdict).toBe("ambiguous");
    expect(poseError(xyz, best?.transform, identityPose)).toBeLessThan(0.005);
  });

  it("gives no pose along a corridor whose ends were not seen", async () => {
    const corridor = roomAround({ min: [-40, 0, 0], max: [40, 2.4, 2.8] });
    const [fixed, moving] = [scanOfBoxes(corridor, [0, 1, 1.5]), movedScan(corridor, [3, 1.3, 1.5])];
    expect(await registerScan(surfaceOf(fixed), surfaceOf(moving), job)).toEqual({
      verdict: "undetermined",
      best: null,
      runnerUp: null,
    });
  });

  it.each<[string, Vec3]>([
    ["longer", [7.5, 4, 2.8]],
    ["narrower", [7, 3.6, 2.8]],
    ["higher", [7, 4, 3.4]],
  ])("finds no match in a scan of a room that is %s", async (_, max) => {
    const other = scanOfBoxes(roomAround({ min: [0, 0, 0], max }), [3, 2, 1.5]);
    const { verdict } = await registerScan(surfaceOf(other), surfaceOf(movedScan(bare, [2, 1.2, 1.5])), job);
    expect(verdict).toBe("no-match");
  });

  it.each([
    ["one point", [1, 2, 3]],
    ["a line", Array.from({ length: 900 }, (_, i) => Math.floor(i / 3) / 10)],
  ])("finds no match for %s", async (_, xyz) => {
    const [little, room] = [surfaceOf(Float64Array.from(xyz)), surfaceOf(scanOfBoxes(bare, [2, 2, 1.5]))];
    expect((await registerScan(little, room, job)).verdict).toBe("no-match");
    expect((await registerScan(boxModel(bare), little, job)).verdict).toBe("no-match");
  });
});
