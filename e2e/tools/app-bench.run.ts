// The part of bench/app.bench.ts that needs the real app.
import { chromium } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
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

/**
 * Reading the file and taking its SHA-256 with Electron's crypto, and nothing else. It runs as plain Node, because
 * Electron 25 uses the processor's SHA instructions only in a main process with a window, and not in an engine.
 */
function secondsToDigest() {
  const script = `
    const [fs, hash, buffer] = [require("fs"), require("crypto").createHash("sha256"), Buffer.alloc(2 ** 20)];
    const [start, fd] = [Date.now(), fs.openSync(process.argv[1])];
    for (let count; (count = fs.readSync(fd, buffer)) > 0; ) hash.update(buffer.subarray(0, count));
    console.log(String((Date.now() - start) / 1000));`;
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  return Number(execFileSync(runtime.executable, ["-e", script, file], { env, encoding: "utf8" }));
}

test("the app's start, a large scan, and a deposit of 5,000 files", async ({ launch, scratch }) => {
  const rows: Row[] = [];
  const starts: number[] = [];
  for (let round = 0; round < 5; round++) starts.push(await secondsToStart(path.join(scratch, `home-${round}`)));
  rows.push({ name: "From launch until the start screen is drawn", value: median(starts), unit: "s", target: 2 });

  // Each round has a fresh app and an empty cache, as a field team has for each new scan.
  const [verdicts, digests]: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    const fresh = await launch({ env: { DATESTONE_HOME: path.join(scratch, `scan-${round}`) } });
    await fresh.page.waitForTimeout(1000);
    digests.push(secondsToDigest());
    verdicts.push(await secondsToRead(fresh, file));
    await fresh.kill();
  }
  const [verdict, digest] = [median(verdicts), median(digests)];
  rows.push({
    name: "From the drop of 40 M points to the verdict, with quality",
    value: verdict / digest,
    unit: "× Electron's SHA-256",
    target: 2.5,
    detail: `${verdict.toFixed(2)} s; the digest ${digest.toFixed(2)} s, with openssl ${Number(baseline).toFixed(2)} s`,
  });

  const app = await launch();
  const { page } = app;
  writeTree(scratch, { "first.txt": "" });
  await secondsToRead(app, path.join(scratch, "first.txt"));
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
  for (const step of ["Inspect", "Review", "Export", "Overview", "Files", "Describe"] as const)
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
