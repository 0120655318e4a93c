// The part of bench/cloud.bench.ts that needs the real app.
import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Row } from "../../bench/measure";
import { fileOf, scanOf } from "../../scripts/testing/e57";
import { median } from "../../shared/geometry/statistics";
import type { App } from "../support/app";
import { expect, test } from "../support/test";
import { View } from "../support/view";

const { DATESTONE_BENCH_FILE: file = "", DATESTONE_BENCH_RESULTS: results = "" } = process.env;

/** Seconds from the start of `act` until a frame of many points has reached the screen. */
async function untilPointsShow({ page }: App, act: () => Promise<unknown>) {
  await page.evaluate(`void (window.shown = new Promise((resolve) => {
    const watch = new MutationObserver(() => {
      if (!(document.querySelector("[data-points]")?.dataset.points > 1000)) return;
      watch.disconnect();
      requestAnimationFrame(() => requestAnimationFrame(() => resolve(Date.now())));
    });
    watch.observe(document, { subtree: true, attributeFilter: ["data-points"] });
  }))`);
  const start = Date.now();
  await act();
  return ((await page.evaluate<number>("shown")) - start) / 1000;
}

test("a large cloud in the app", async ({ launch, scratch }) => {
  const firsts: number[] = [];
  const dropOnFreshApp = async () => {
    const app = await launch();
    await app.page.waitForTimeout(1000);
    firsts.push(await untilPointsShow(app, () => app.drop(file)));
    return app;
  };
  for (let round = 0; round < 4; round++) await (await dropOnFreshApp()).kill();
  const app = await dropOnFreshApp();
  const { page } = app;
  const view = new View(app);
  page.setDefaultTimeout(1_500_000);
  const building = performance.now();
  await view.settled();
  const whole = firsts[4] + (performance.now() - building) / 1000;
  await app.inspected();

  // Close in on one place after another, so that the window's store of nodes fills.
  await view.press("Plan");
  const { x, y, width, height } = (await view.canvas.boundingBox())!;
  for (let stop = 0; stop < 6; stop++) {
    await view.press("Fit");
    await page.mouse.move(x + width * (0.15 + 0.14 * stop), y + height * (0.44 + 0.06 * (stop % 3)));
    for (let step = 0; step < 4; step++) {
      await page.mouse.wheel(0, -300);
      await page.mouse.wheel(0, -300);
      await view.settled();
    }
  }
  const metrics = await app.main(({ app }) => app.getAppMetrics());
  const enginePid = await app.enginePid("cloud");
  const peakMB = (passes: (metric: (typeof metrics)[number]) => boolean) =>
    (metrics.find(passes)!.memory.peakWorkingSetSize * 1024) / 1e6;

  const small = path.join(scratch, "small.e57");
  writeFileSync(small, await fileOf({ scans: [scanOf(100)] }));
  await app.drop(small);
  await page.getByText("small.e57").first().waitFor();
  await app.inspected();
  await app.goTo("Inspect");
  const row = (name: string) => page.getByRole("listbox", { name: "Files" }).getByRole("option", { name });
  await expect(row(path.basename(file)).locator("img")).toBeVisible({ timeout: 120_000 });
  const agains: number[] = [];
  for (let round = 0; round < 5; round++) {
    await row("small.e57").click();
    await expect.poll(() => view.count("points")).toBeLessThan(1000);
    await view.settled();
    agains.push(await untilPointsShow(app, () => row(path.basename(file)).dispatchEvent("click")));
  }

  const rows: Row[] = [
    { name: "from the drop to the first points", value: median(firsts), unit: "s", target: 2 },
    { name: "whole, beside the inspection and the drawing", value: whole, unit: "s" },
    { name: "first points from the cache", value: median(agains), unit: "s", target: 1 },
    { name: "the engine's peak memory", value: peakMB(({ pid }) => pid === enginePid), unit: "MB", target: 1000 },
    { name: "the renderer's peak memory", value: peakMB(({ type }) => type === "Tab"), unit: "MB", target: 1000 },
    { name: "the graphics process's peak memory", value: peakMB(({ type }) => type === "GPU"), unit: "MB" },
  ];
  writeFileSync(results, JSON.stringify(rows));
});
