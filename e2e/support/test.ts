import { test as base, expect } from "@playwright/test";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { App, type LaunchOptions } from "./app";

export { expect };

interface Fixtures {
  /** An empty folder of the test's own. */
  scratch: string;
  /** The user's data folder, fresh for each test and the same for each launch within it. */
  home: string;
  launch(options?: LaunchOptions): Promise<App>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern
  scratch: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "datestone-e2e-")));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  },
  home: ({ scratch }, use) => use(path.join(scratch, "home")),
  launch: async ({ home }, use, testInfo) => {
    const apps: App[] = [];
    await use(async (options) => {
      apps.push(await App.launch(home, options));
      return apps[apps.length - 1];
    });
    for (const app of apps) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await app.page.screenshot({ path: testInfo.outputPath("failure.png"), timeout: 10_000 }).catch(() => undefined);
      }
      await app.kill();
    }
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
});
