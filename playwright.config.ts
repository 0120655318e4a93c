import { defineConfig } from "@playwright/test";

// Run through `npm run test:e2e`, which supplies the Electron and the display.
export default defineConfig({
  testDir: "e2e",
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only at its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  // Guards against hangs, not measures of speed: WebGL runs in software here.
  timeout: 180_000,
  expect: { timeout: 30_000 },
});
