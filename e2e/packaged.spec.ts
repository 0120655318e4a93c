import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { runtime } from "./support/app";
import { doMainJob } from "./support/main-job";
import { expect, test } from "./support/test";

test.skip(process.platform !== "linux", "This is the Linux build.");

test("the Linux directory build does the main job from its asar", async ({ launch, scratch }) => {
  const output = path.join(scratch, "release");
  const electron = runtime.standInVersion ? [`-c.electronVersion=${runtime.standInVersion}`] : [];
  execFileSync(process.execPath, [
    "node_modules/electron-builder/cli.js",
    ...["--linux", "dir", `-c.directories.output=${output}`, `-c.electronDist=${runtime.folder}`, ...electron],
    // Playwright attaches through the inspector, which a release has fused off.
    "-c.electronFuses.enableNodeCliInspectArguments=true",
  ]);
  const build = path.join(output, "linux-unpacked");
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
});
