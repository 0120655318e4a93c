import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { treeshake } from "./scripts/lib/folders.mjs";

const here = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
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
