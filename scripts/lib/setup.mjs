import { statSync } from "node:fs";
import path from "node:path";
import { findFiles, root } from "./project.mjs";
import { npm, run } from "./run.mjs";

/** @type {(file: string) => number} */
const changed = (file) => statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @returns {void} Installs and builds whatever is missing or out of date. */
export function ensureBuilt() {
  if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
    console.log("Installing packages…");
    // No package here needs its install script, and ours would only build what is built next.
    run(npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"));
  }
  const sources = ["shared", "electron", "renderer", "assets"].flatMap((folder) => findFiles(folder, /./));
  const built = Math.min(changed("dist/node/cli.cjs"), changed("dist/renderer/index.html"));
  if ([...sources, "package.json", "package-lock.json"].some((file) => changed(file) > built)) {
    console.log("Building…");
    run([process.execPath, "scripts/build.mjs"]);
  }
}
