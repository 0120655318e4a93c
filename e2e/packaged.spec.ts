import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { requiredFlags, writeTree } from "../scripts/testing/packages";
import { runtime } from "./support/app";
import { doMainJob } from "./support/main-job";
import { expect, test } from "./support/test";

test.skip(process.platform !== "linux", "This is the Linux build.");

test("the Linux directory build does the main job from its asar", async ({ launch, scratch }) => {
  const output = path.join(scratch, "release");
  // Playwright attaches through the inspector, which a release has fused off.
  let config = readFileSync("electron-builder.yml", "utf8").replace(
    /(enableNodeCliInspectArguments): false/,
    "$1: true",
  );
  // The old Electron lacks one fuse.
  if (runtime.standInVersion)
    config = `${config.replace(/.*grantFileProtocol.*\n/, "")}electronVersion: ${runtime.standInVersion}\n`;
  writeFileSync(path.join(scratch, "builder.yml"), `${config}electronDist: ${runtime.folder}\n`);
  const args = ["--linux", "dir", "--config", path.join(scratch, "builder.yml"), `-c.directories.output=${output}`];
  const built = spawnSync(process.execPath, ["node_modules/electron-builder/cli.js", ...args], { encoding: "utf8" });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  const build = path.join(output, "linux-unpacked");
  // The loader that the old Electron is given for development.
  rmSync(path.join(build, "resources/app"), { recursive: true, force: true });
  expect(readdirSync(path.join(build, "resources"))).toContain("app.asar");

  const app = await launch({ command: [path.join(build, "datestone-app"), ...runtime.args.slice(1)] });
  expect(await app.main(({ app }) => [app.isPackaged, app.getAppPath()])).toEqual([
    true,
    path.join(build, "resources/app.asar"),
  ]);
  await doMainJob(app, scratch);
  await app.menu("catalogue");
  await expect(app.page.getByRole("main")).toContainText("Linden House");

  await test.step("its command runs beside the window, through a link, and keeps its data beside the program", () => {
    const link = path.join(scratch, "datestone");
    symlinkSync(path.join(build, "resources/bin/datestone"), link);
    mkdirSync(path.join(build, "datestone-data"));
    const env = { ...process.env, DATESTONE_HOME: undefined };
    const datestone = (...args: string[]) => spawnSync(link, args, { cwd: scratch, env, encoding: "utf8" });
    writeTree(path.join(scratch, "day 1"), { "notes.txt": "north wing" });
    const packed = datestone("pack", "day 1", "--out", "day.zip", ...requiredFlags);
    expect(packed.status, packed.stderr).toBe(0);
    expect(packed.stdout).toContain("Wrote and verified");
    expect(existsSync(path.join(build, "datestone-data/catalogue"))).toBe(true);
    expect(datestone("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
    expect(datestone("verify", "gone.zip")).toMatchObject({ status: 2, stderr: expect.stringContaining("gone.zip") });
  });
});
