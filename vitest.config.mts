import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{shared,electron,renderer,scripts}/**/*.test.ts"],
    setupFiles: ["scripts/testing/seed.ts"],
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the modules once per worker, not once per file, halves the run.
    isolate: false,
    maxWorkers: 2,
  },
});
