// The part of bench/cloud.bench.ts that needs the real app.
import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Row } from "../../bench/measure";
import { fileOf, scanOf } from "../../scripts/testing/e57";
import { expect, test } from "../support/test";
import { View } from "../support/view";

const { DATESTONE_BENCH_FILE: file = "", DATESTONE_BENCH_RESULTS: results = "" } = process.env;

test("a large cloud in the app", async ({ launch, scratch }) => {
  const small = path.join(scratch, "small.e57");
  writeFileSync(small, await fileOf({ scans: [scanOf(100)] }));
  const app = await launch({ open: [small] });
  const { page } = app;
  const view = new View(app);
  await view.settled();
  const row = (name: string) => page.getByRole("listbox", { name: "Files" }).getByRole("option", { name });
  const timed = async (work: () => Promise<unknown>) => {
    const start = performance.now();
    await work();
    return (performance.now() - start) / 1000;
  };
  const open = async () => {
    await row(path.basename(file)).dispatchEvent("click");
    await page.waitForFunction(
      () => Number(document.querySelector<HTMLElement>("[data-points]")?.dataset.points) > 1000,
      null,
      { polling: 10 },
    );
  };

  await app.drop(file);
  await app.goTo("Inspect");
  const showList = page.getByRole("button", { name: "Show: File list" });
  await expect(showList.or(row(path.basename(file)))).toBeVisible();
  if (await showList.isVisible()) await showList.click();
  const first = await timed(open);
  page.setDefaultTimeout(1_500_000);
  const whole = first + (await timed(() => view.settled()));
  await app.inspected();

  // Close in on one place after another, so that the window's store of nodes fills.
  await view.press("Plan");
  const { x, y, width, height } = (await view.canvas.boundingBox())!;
  for (let stop = 0; stop < 10; stop++) {
    await view.press("Fit");
    await page.mouse.move(x + width * (0.15 + 0.08 * stop), y + height * (0.44 + 0.06 * (stop % 3)));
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
  await row("small.e57").click();
  await expect.poll(() => view.count("points")).toBeLessThan(1000);
  await view.settled();
  const again = await timed(open);

  const rows: Row[] = [
    { name: "first points", value: first, unit: "s", target: 2 },
    { name: "whole, beside the inspection and the drawing", value: whole, unit: "s" },
    { name: "first points from the cache", value: again, unit: "s", target: 1 },
    { name: "the engine's peak memory", value: peakMB(({ pid }) => pid === enginePid), unit: "MB", target: 1000 },
    { name: "the renderer's peak memory", value: peakMB(({ type }) => type === "Tab"), unit: "MB", target: 1000 },
    { name: "the graphics process's peak memory", value: peakMB(({ type }) => type === "GPU"), unit: "MB" },
  ];
  writeFileSync(results, JSON.stringify(rows));
});
