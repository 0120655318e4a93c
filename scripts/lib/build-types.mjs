import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { root } from "./project.mjs";
import { run } from "./run.mjs";

/**
 * Writes the library's declarations as one file with only what it exports. File by file they would name the types of
 * packages that are bundled, and so are not installed with it.
 * @returns {Promise<void>}
 */
export async function buildTypes() {
  const declarations = path.join(root, ".cache/types");
  rmSync(declarations, { recursive: true, force: true });
  run([process.execPath, "node_modules/typescript/bin/tsc", "-p", "electron/cli/tsconfig.library.json"]);
  await build({
    cwd: root,
    input: path.join(declarations, "electron/cli/library.d.ts"),
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ dtsInput: true, tsconfig: false })],
    checks: { pluginTimings: false },
    output: { dir: path.join(root, "dist/types"), cleanDir: true },
  });
}
