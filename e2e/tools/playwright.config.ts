import { defineConfig } from "@playwright/test";

// Scripts that drive the app but are no tests: npm run test:e2e -- --config e2e/tools NAME
export default defineConfig({
  testMatch: "*.run.ts",
  workers: 1,
  reporter: "list",
  timeout: 1_800_000,
  expect: { timeout: 120_000 },
});
