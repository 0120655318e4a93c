import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { treeshake } from "./scripts/lib/folders.mjs";

const here = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** What PDF.js loads by name: character maps, the two fonts that no system can stand in for, and JPEG 2000. */
const pdfAssets: Plugin = {
  name: "pdf-assets",
  generateBundle() {
    const wanted = { cmaps: /\.bcmap$/, standard_fonts: /^Foxit(Symbol|Dingbats)/, wasm: /^openjpeg_nowasm/ };
    for (const [name, pattern] of Object.entries(wanted)) {
      const folder = here(`node_modules/pdfjs-dist/${name}`);
      for (const file of readdirSync(folder).filter((each) => pattern.test(each))) {
        this.emitFile({ type: "asset", fileName: `pdf/${file}`, source: readFileSync(`${folder}/${file}`) });
      }
    }
  },
};

export default defineConfig({
  plugins: [pdfAssets],
  worker: { format: "es" },
  root: here("renderer"),
  publicDir: here("assets/icon"),
  logLevel: "warn",
  build: {
    outDir: here("dist/renderer"),
    emptyOutDir: true,
    // The oldest Electron that we test on.
    target: "chrome114",
    // Inlined fonts would need a looser content security policy.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The fine coastlines of the map, which load only when it is zoomed in.
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { treeshake, checks: { pluginTimings: false, moduleLevelDirective: false } },
  },
});
