import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { findFiles, root } from "./project.mjs";

/**
 * Compiles each `kernels/index.ts` (AssemblyScript) into `kernels.generated.ts` beside its folder. The WASM is embedded
 * so that it loads alike under Node, in an asar archive and in tests. An `asconfig.json` in the folder adds options.
 * @returns {Promise<void>}
 */
export async function buildKernels() {
  for (const entry of findFiles("shared", /\/kernels\/index\.ts$/)) {
    const folder = path.dirname(entry);
    const target = `${folder}.generated.ts`;
    const newest = Math.max(...readdirSync(folder).map((name) => statSync(path.join(folder, name)).mtimeMs));
    if (existsSync(target) && statSync(target).mtimeMs > newest) continue;
    const base64 = Buffer.from(await compile(folder)).toString("base64");
    writeFileSync(target, `export const kernelsBase64: string = "${base64}";\n`);
  }
}

/**
 * @param {string} folder
 * @returns {Promise<Uint8Array>}
 */
async function compile(folder) {
  const asc = await import("assemblyscript/asc");
  const options = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];
  /** @type {Uint8Array | undefined} */
  let wasm;
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", folder, "--outFile", "kernels.wasm", ...options], {
    writeFile: (_name, contents) => {
      if (typeof contents !== "string") wasm = contents;
    },
  });
  if (error || !wasm) throw new Error(`${path.relative(root, folder)} does not compile:\n${stderr}`);
  return wasm;
}
