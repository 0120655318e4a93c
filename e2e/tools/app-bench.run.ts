// The part of bench/app.bench.ts that needs the real app.
import { chromium } from "@playwright/test";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Row } from "../../bench/measure";
import { writeTree } from "../../scripts/testing/packages";
import { median } from "../../shared/geometry/statistics";
import { runtime, softwareWebGl, type App } from "../support/app";
import { test } from "../support/test";

const {
  DATESTONE_BENCH_FILE: file = "",
  DATESTONE_BENCH_BASELINE: baseline,
  DATESTONE_BENCH_RESULTS: results = "",
} = process.env;

/** Playwright would hold the start up, so its debugger connects only afterwards, and asks when the window was drawn. */
async function secondsToStart(home: string) {
  const launched = Date.now();
  const child = spawn(runtime.executable, [...runtime.args, ...softwareWebGl, "--remote-debugging-port=0"], {
    env: { ...process.env, DATESTONE_HOME: home },
  });
  let printed = "";
  child.stderr.on("data", (text) => (printed += text));
  try {
    await sleep(4000);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(printed)![0], { noDefaults: true });
    const [page] = browser.contexts()[0].pages();
    await page.getByRole("button", { name: "Open the sample" }).waitFor();
    const painted = await page.evaluate<number>(
      "performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime",
    );
    return (painted - launched) / 1000;
  } finally {
    child.kill("SIGKILL");
    await sleep(500);
  }
}

/** The longest time for which the window could not answer, in milliseconds, while the work was done and saved. */
async function longestStall(app: App, work: () => Promise<unknown>) {
  await app.page.evaluate(`
    window.longest = 0;
    window.stalls ??= new PerformanceObserver((list) => list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))));
    stalls.observe({ type: "longtask" });`);
  await work();
  await app.page.waitForTimeout(1000);
  await app.saved();
  return app.page.evaluate<number>("longest");
}

async function secondsToRead(app: App, given: string) {
  const start = performance.now();
  await app.drop(given);
  await app.page.waitForFunction(() => document.querySelector("[data-files-read=all]"), null, {
    polling: 20,
    timeout: 300_000,
  });
  return (performance.now() - start) / 1000;
}

test("the app's start, a large scan, and a deposit of 5,000 files", async ({ launch, scratch }) => {
  const rows: Row[] = [];
  const starts: number[] = [];
  for (let round = 0; round < 5; round++) starts.push(await secondsToStart(path.join(scratch, `home-${round}`)));
  rows.push({ name: "From launch until the start screen is drawn", value: median(starts), unit: "s", target: 2 });

  const app = await launch();
  const { page } = app;
  writeTree(scratch, { "first.txt": "" });
  await secondsToRead(app, path.join(scratch, "first.txt"));
  await app.menu("new-deposit");
  await page.getByText("There are no files yet").waitFor();
  const seconds = await secondsToRead(app, file);
  rows.push({
    name: "40 M points inspected, with quality",
    value: seconds / Number(baseline),
    unit: "× openssl",
    detail: `${seconds.toFixed(2)} s`,
  });

  await app.menu("new-deposit");
  await page.getByText("There are no files yet").waitFor();
  const names = Array.from({ length: 5000 }, (_, i) => `${Math.floor(i / 100)}/note ${i}.txt`);
  const folder = writeTree(path.join(scratch, "many"), Object.fromEntries(names.map((name) => [name, name])));
  const stall = async (name: string, work: () => Promise<unknown>) =>
    rows.push({
      name: `  longest stall: ${name}`,
      value: await longestStall(app, work),
      unit: "ms",
      detail: "0 is under 50",
    });
  await stall("while they are read", async () =>
    rows.push({ name: "5,000 files added and read", value: await secondsToRead(app, folder), unit: "s" }),
  );
  for (const step of ["Inspect", "Review", "Export", "Files", "Describe"] as const)
    await stall(`going to ${step}`, () => app.goTo(step));
  const type = async (label: string) => {
    await page.getByRole("main").getByLabel(label, { exact: true }).pressSequentially("Survey office", { delay: 60 });
    await page.keyboard.press("Enter");
  };
  await stall("typing the building's name", () => type("Building name"));
  await page.getByRole("tab", { name: "Each file" }).click();
  await stall("giving all files a creator", () => type("Creator"));
  writeFileSync(results, JSON.stringify(rows));
});
