// npm start [-- FILE|FOLDER]: sets up what is missing, and opens the app.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { electronRuntime, standIn } from "./lib/electron-runtime.mjs";
import { root } from "./lib/project.mjs";
import { run } from "./lib/run.mjs";
import { sandboxAdvice } from "./lib/sandbox-advice.mjs";
import { ensureBuilt } from "./lib/setup.mjs";
import { ensureSystemPackages, forElectron } from "./lib/system-packages.mjs";

// npm runs scripts in the project's root, but the user's paths are relative to where they typed the command.
const cwd = process.env.INIT_CWD ?? process.cwd();

/** @returns {Promise<void>} */
async function openApp() {
  ensureSystemPackages(forElectron);
  const { folder, executable, args, env, standInVersion } = await electronRuntime({ alwaysTry: true });
  if (standInVersion) env.DATESTONE_STAND_IN = standIn.spec;
  const given = process.argv.slice(2);
  const { status, signal, error } = spawnSync(executable, [...args, ...given], { cwd, env, stdio: "inherit" });
  if (status === 0) return;
  const aborted = (signal === "SIGTRAP" || signal === "SIGABRT") && !given.includes("--no-sandbox");
  const advice = aborted ? sandboxAdvice(folder) : null;
  console.error(advice ?? `Electron ended with ${error?.message ?? signal ?? `exit code ${status}`}.`);
  process.exit(status ?? 1);
}

/** @returns {void} */
function packSample() {
  console.log(
    "There is no display, so the app cannot open. Packing and verifying the sample on the command line instead.",
  );
  const folder = mkdtempSync(path.join(tmpdir(), "datestone-"));
  // A demonstration does not belong in the user's catalogue.
  const env = { ...process.env, DATESTONE_HOME: path.join(folder, "home") };
  const commands = [
    ["sample", "sample"],
    ["inspect", "sample"],
    ["pack", "sample", "--out", "package", "--set", "object.creator=Datestone"],
    ["verify", "package"],
  ];
  for (const command of commands) {
    console.log(`\n$ datestone ${command.join(" ")}`);
    run([process.execPath, path.join(root, "dist/node/cli.cjs"), ...command], { cwd: folder, env });
  }
  console.log(`\nThe sample and its package are in ${folder}`);
}

ensureBuilt();
if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) packSample();
else await openApp();
