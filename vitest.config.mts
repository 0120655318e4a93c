import { configDefaults, defineConfig } from "vitest/config";

const impossibleHere = [
  // It asks Debian's PROJ.
  ...(process.platform === "linux" ? [] : ["scripts/proj/**"]),
  // It relies on holes in files, which NTFS would fill with tens of gigabytes.
  ...(process.platform === "win32" ? ["**/large-archives.test.ts"] : []),
];

export default defineConfig({
  test: {
    include: ["{shared,electron,renderer,scripts}/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...impossibleHere],
    setupFiles: ["scripts/testing/seed.ts"],
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the modules once per worker, not once per file, halves the run.
    isolate: false,
    maxWorkers: 2,
  },
});
