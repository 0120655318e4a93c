import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { plantedMove, roomAround, scanOfBoxes, type Boxes } from "../../scripts/testing/alignment";
import { datestone } from "../../scripts/testing/cli";
import { hasReference, referencePath } from "../../scripts/testing/reference";
import { scratchFolder } from "../../scripts/testing/scratch";
import { cartesianFields } from "../../shared/e57/writer/draft";
import type { Pose, Vec3 } from "../../shared/geometry/frames";
import { movePoints, translationBy } from "../../shared/geometry/pose";
import { scale } from "../../shared/geometry/vector";
import { writeE57File } from "../engine/e57/write-e57-file";
import { register } from "./library";

const lShaped: Boxes = {
  ...roomAround({ min: [0, 0, 0], max: [7, 4, 2.8] }),
  corner: { min: [4.5, 2.2, 0], max: [7, 4, 2.8] },
};

/** The points are stored about their station. */
async function scanFile(boxes: Boxes, station: Vec3, pose: Pose): Promise<string> {
  const xyz = movePoints(translationBy(scale(station, -1)), scanOfBoxes(boxes, station));
  const column = (axis: number) => xyz.filter((_, i) => i % 3 === axis);
  const batches = [{ cartesianX: column(0), cartesianY: column(1), cartesianZ: column(2) }];
  const file = path.join(scratchFolder(), "scan.e57");
  await writeE57File(file, { scans: [{ pose, fields: cartesianFields(50, 0.0001), batches }] });
  return file;
}

describe("datestone register", { timeout: 120_000 }, () => {
  it("prints, row by row, the matrix from the posed points to the fixed frame", async () => {
    const fixed = await scanFile(lShaped, [2, 1, 1.5], translationBy([2, 1, 1.5]));
    const moving = await scanFile(lShaped, [3, 2, 1.2], plantedMove(90, [10, 20, 30]));
    const { status, stdout } = datestone(["register", fixed, moving, "--format", "json"]);
    const matrix = [0, 1, 0, -17, -1, 0, 0, 12, 0, 0, 1, -28.8, 0, 0, 0, 1].map((value) => expect.closeTo(value, 1.5));
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { verdict: "match", matrix }]);
    expect(await register(fixed, moving)).toEqual(JSON.parse(stdout));
  });

  it("exits with 1 for another room", async () => {
    const fixed = await scanFile(lShaped, [2, 1, 1.5], translationBy([0, 0, 0]));
    const other = await scanFile(
      roomAround({ min: [0, 0, 0], max: [5, 5, 2.8] }),
      [2, 2, 1.5],
      translationBy([0, 0, 0]),
    );
    const { status, stdout } = datestone(["register", fixed, other]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^No match/)]);
  });

  it("exits with 2 for a file that is no scan, and names it", () => {
    const notes = path.join(scratchFolder(), "notes.txt");
    writeFileSync(notes, "Room 12");
    const { status, stderr } = datestone(["register", notes, notes]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("notes.txt is neither a scan nor a model")]);
  });

  it.skipIf(!hasReference)("takes a model of ../shared as the fixed file, and not as the moving one", () => {
    const [model, scan] = ["room.ifc", "room-level.e57"].map((name) => referencePath("faults/scans/inputs", name));
    const { matrix, verdict, runnerUp } = JSON.parse(datestone(["register", model, scan, "--format", "json"]).stdout);
    expect(verdict).toBe("ambiguous");
    expect(Math.hypot(matrix[3], matrix[7], matrix[11])).toBeLessThan(0.05);
    expect(runnerUp.matrix[0]).toBeCloseTo(-1, 2);
    expect(datestone(["register", scan, model]).stderr).toContain("only a scan can be moved");
  });
});
