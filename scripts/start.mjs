// npm start [-- FILE|FOLDER]: sets up what is missing, and opens the app.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { announced, electronRuntime } from "./lib/electron-runtime.mjs";
import { root } from "./lib/project.mjs";
import { run } from "./lib/run.mjs";
import { ensureBuilt } from "./lib/setup.mjs";
import { ensureSystemPackages, forElectron } from "./lib/system-packages.mjs";

// npm runs scripts in the project's root, but the user's paths are relative to where they typed the command.
const cwd = process.env.INIT_CWD ?? process.cwd();

/** @returns {void} */
function openApp() {
  ensureSystemPackages(forElectron);
  const { executable, args, env } = announced(electronRuntime());
  run([executable, ...args, ...process.argv.slice(2)], { cwd, env });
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
else openApp();
