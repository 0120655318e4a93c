import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { datestone } from "../../scripts/testing/cli";
import { scratchFolder } from "../../scripts/testing/scratch";
import { outline, scanAt, writeStations } from "../../scripts/testing/survey";
import { survey } from "./library";

const room = { walls: outline(0, 0, 8, 5) };
const [first, second] = [scanAt(room, 2, 2, 2), scanAt(room, 5.5, 3, 2)];

it("prints what the library returns, and saves the plan", async () => {
  const folder = scratchFolder();
  const files = await writeStations(folder, [first, second]);
  const plan = path.join(folder, "plan.png");
  const { status, stdout } = datestone(["survey", ...files, "--format", "json", "--plan", plan]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ whole: "yes", registered: "yes", covered: "yes" });
  expect(JSON.parse(stdout)).toEqual(await survey(files));
  expect(readFileSync(plan).toString("latin1", 1, 4)).toBe("PNG");
});

it("exits with 1 on a no, and says what to do", async () => {
  const folder = scratchFolder();
  await writeStations(folder, [first, { ...second, pose: first.pose }]);
  const { status, stdout } = datestone(["survey", folder]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Do not leave the site yet\.[^]*registered {2}no[^]*station-2\.e57[^]*→ Register it again/);
});

it("exits with 2 for a path that is not there, and for a plan that is not named as a picture", () => {
  const folder = scratchFolder();
  const missing = path.join(folder, "missing.e57");
  expect(datestone(["survey", missing])).toMatchObject({ status: 2, stderr: expect.stringContaining("missing.e57") });
  expect(datestone(["survey", folder, "--plan", missing]).stderr).toContain("--plan: must end in .png");
  expect(existsSync(missing)).toBe(false);
});
