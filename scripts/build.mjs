// Builds the app into dist/. `node` builds the Node side alone; `library` adds its type declarations, for npm.
import path from "node:path";
import { buildKernels } from "./lib/build-kernels.mjs";
import { buildNode } from "./lib/build-node.mjs";
import { bundledPackages, writeNotices } from "./lib/notices.mjs";
import { root } from "./lib/project.mjs";

await buildKernels();
const nodePackages = await buildNode();
if (process.argv[2] === "library") {
  await (await import("./lib/build-types.mjs")).buildTypes();
} else if (process.argv[2] !== "node") {
  const { build } = await import("vite");
  const built = await build({ configFile: path.join(root, "vite.config.mts") });
  if (!("output" in built)) throw new Error("Vite made no single bundle.");
  // About shows these, so they are those of the whole app.
  writeNotices(path.join(root, "dist/renderer"), [
    ...nodePackages,
    ...bundledPackages(built, path.join(root, "renderer")),
  ]);
}
