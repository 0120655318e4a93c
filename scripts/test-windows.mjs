// npm run test:windows: runs the command line's main job on the Windows build of Node, under Wine.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "./lib/project.mjs";
import { outputOf, run } from "./lib/run.mjs";
import { ensureSystemPackages, forWine } from "./lib/system-packages.mjs";

/** Node 24 for Windows does not start under the Wine 8 of Debian 12. */
const nodeVersion = "22.22.2";

/** @type {(message: string) => never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {string} The path of node.exe, which is fetched once. */
function windowsNode() {
  if (process.env.DATESTONE_WINDOWS_NODE) return path.resolve(process.env.DATESTONE_WINDOWS_NODE);
  const folder = path.join(root, ".cache", `windows-node-${nodeVersion}`);
  const program = path.join(folder, "node.exe");
  if (existsSync(program)) return program;
  if (outputOf(["micromamba", "--version"]) === null) {
    stop(
      "micromamba is missing. It is needed to fetch conda-forge's build of Node for Windows.\n" +
        "Install it, or set DATESTONE_WINDOWS_NODE to a node.exe of Node 20 or 22.",
    );
  }
  const source = ["--override-channels", "--channel", "conda-forge", "--platform", "win-64", "--no-deps"];
  run(["micromamba", "create", "--yes", "--quiet", "--prefix", folder, ...source, `nodejs=${nodeVersion}`]);
  return program;
}

/**
 * Under Wine, Node cannot write to a Linux pipe, so the output goes through a file.
 * @param {string} scratch
 * @param {string[]} command
 * @returns {{ passed: boolean, output: string }}
 */
function withWine(scratch, [program, ...args]) {
  const log = path.join(scratch, "log");
  const output = openSync(log, "w");
  const env = {
    ...process.env,
    WINEPREFIX: path.join(scratch, "wine"),
    WINEDEBUG: "-all",
    // Wine is not to fetch Mono or Gecko, nor to add to the user's menus.
    WINEDLLOVERRIDES: "mscoree=;mshtml=;winemenubuilder.exe=",
    LC_ALL: "C.UTF-8",
  };
  const { status, error } = spawnSync(program, args, { cwd: root, env, stdio: ["ignore", output, output] });
  closeSync(output);
  return { passed: status === 0, output: readFileSync(log, "utf8") + (error?.message ?? "") };
}

/** @type {(scratch: string, node: string) => { passed: boolean, output: string }} */
function runMainJob(scratch, node) {
  const setUp = withWine(scratch, ["wine", "winecfg", "-v", "win10"]);
  if (!setUp.passed) return setUp;
  for (const drive of ["e", "f"]) {
    mkdirSync(path.join(scratch, drive));
    symlinkSync(path.join(scratch, drive), path.join(scratch, "wine", "dosdevices", `${drive}:`));
  }
  return withWine(scratch, ["wine", node, "scripts/windows/main-job.mjs", "E:\\", "F:\\"]);
}

if (process.platform !== "linux" || process.arch !== "x64") stop("This test needs Linux on x64, where it uses Wine.");
if (!existsSync(path.join(root, "node_modules"))) stop("The packages are missing. Run npm ci first.");
ensureSystemPackages(forWine);
const node = windowsNode();
run([process.execPath, "scripts/build.mjs", "node"]);

console.log("Running under Wine. This takes a few minutes, and the results come at the end.");
// Wine's folder links to the root of the file system, so it is kept out of the project.
const scratch = mkdtempSync(path.join(tmpdir(), "datestone-wine-"));
try {
  const { passed, output } = runMainJob(scratch, node);
  console.log(output);
  process.exitCode = passed ? 0 : 1;
} finally {
  withWine(scratch, ["wineserver", "--wait"]);
  rmSync(scratch, { recursive: true, force: true });
}
