// Builds everything into dist/. `node scripts/build.mjs node` leaves out the window.
import path from "node:path";
import { buildKernels } from "./lib/build-kernels.mjs";
import { buildNode } from "./lib/build-node.mjs";
import { root } from "./lib/project.mjs";

await buildKernels();
await buildNode();
if (process.argv[2] !== "node") {
  const { build } = await import("vite");
  await build({ configFile: path.join(root, "vite.config.mts") });
}
