import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeE57File } from "../electron/engine/e57/write-e57-file";
import { hasReference, referencePath } from "../scripts/testing/reference";
import { applyPose, type Pose, type Vec3 } from "../shared/geometry/frames";
import { turnAbout } from "../shared/geometry/pose";
import { distanceBetween } from "../shared/geometry/vector";
import { expect, inspect, savedDeposit } from "./support/sample-view";
import { test } from "./support/test";

/** Every seventh point of a PLY file that holds only x, y and z. */
async function writeScan(from: string, to: string, change: (point: Vec3) => Vec3): Promise<void> {
  const bytes = readFileSync(referencePath("corpus/real-scans", from));
  const points: Vec3[] = [];
  for (let at = bytes.indexOf("end_header\n") + 11; at + 12 <= bytes.length; at += 7 * 12) {
    points.push(change([bytes.readFloatLE(at), bytes.readFloatLE(at + 4), bytes.readFloatLE(at + 8)]));
  }
  const names = ["cartesianX", "cartesianY", "cartesianZ"];
  const batch = Object.fromEntries(names.map((name, axis) => [name, points.map((point) => point[axis])]));
  await writeE57File(to, {
    scans: [{ fields: names.map((name) => ({ name, type: "Float64" as const })), batches: [batch] }],
  });
}

test("one button aligns the real scans of ../shared", async ({ launch, scratch, home }, testInfo) => {
  test.skip(!hasReference);
  const folder = path.join(scratch, "project");
  mkdirSync(folder);
  const move = turnAbout([0, 0, 2], [60, -25, 4]);
  await writeScan("room_scan1.ply", path.join(folder, "first.e57"), (point) => point);
  await writeScan("room_scan2.ply", path.join(folder, "second.e57"), (point) => applyPose(move, point));
  await writeScan("room_scan2.ply", path.join(folder, "mirrored.e57"), ([x, y, z]) => [x, -y, z]);
  copyFileSync(referencePath("faults/scans/inputs/room.ifc"), path.join(folder, "room.ifc"));
  const digest = () =>
    createHash("sha256")
      .update(readFileSync(path.join(folder, "second.e57")))
      .digest("hex");
  const original = digest();

  const app = await launch({ open: [folder] });
  const { page } = app;
  const view = await inspect(app);
  await page.getByRole("listbox", { name: "Files" }).getByRole("option", { name: "first.e57" }).click();
  const panel = await view.open("Alignment");
  const alignments = async () => (await savedDeposit(app, home)).alignments;
  const secondStationIn = (transform: Pose) => applyPose(transform, move.translation);
  const add = async (button: string, name: string) => {
    await view.press(button);
    await page.getByRole("menuitem", { name }).click();
  };

  await test.step("a scan goes onto another scan", async () => {
    await add("Add a scan", "second.e57");
    await view.press("Align automatically");
    await expect(panel).toContainText("Aligned automatically");
    const [{ method, transform }] = await alignments();
    expect(method).toBe("automatic");
    expect(distanceBetween(secondStationIn(transform), [1.967, 0.056, 0.027])).toBeLessThan(0.05);
    await view.settled();
    await page.screenshot({ path: testInfo.outputPath("scan-onto-scan.png") });
    await app.expectAccessible();
  });

  await test.step("in a symmetric model, the runner-up can be taken and given back", async () => {
    await add("Add a model", "room.ifc");
    await expect(panel).toContainText("Pick 3 pairs");
    await view.choose("Scan", "first.e57");
    await view.press("Align automatically");
    await expect(panel).toContainText("Ambiguous");
    await expect(panel).toContainText("turned by 180°");
    const station = async () => (await alignments())[1].transform.translation;
    const first = await station();
    await view.press("Take the runner-up");
    await expect(panel).toContainText("This is the runner-up.");
    expect(distanceBetween(await station(), first)).toBeGreaterThan(5);
    await view.press("Take the first fit");
    expect(await station()).toEqual(first);
    await view.press("Measure the deviation");
    await expect(panel).toContainText(/in (its|their) place/);
    await view.settled();
    await page.screenshot({ path: testInfo.outputPath("scan-onto-model.png") });
    await app.expectAccessible();
  });

  await test.step("another room is no match, and nothing is recorded", async () => {
    await view.open("Scans and models");
    await add("Add to the view", "mirrored.e57");
    await view.open("Alignment");
    await view.choose("Scan", "mirrored.e57");
    await view.choose("Align with", "first.e57");
    await view.press("Align automatically");
    await expect(panel).toContainText("No match");
    expect(await alignments()).toHaveLength(2);
    expect(digest()).toBe(original);
  });
});
