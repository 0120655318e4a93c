import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { addSample, sampleDeposit, writeForeignBag } from "../../../scripts/testing/catalogue-samples";
import { cliPath } from "../../../scripts/testing/cli";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { rebuild, versionFolder, versionsOf } from "./dataset-store";
import { loadHoldings } from "./holdings";
import { observe } from "./observe";
import { entryName } from "./store";

const job = unattendedJob();
const mill = sampleDeposit("mill", { name: "Mill" });

test("a second look reads only what is new", async () => {
  const catalogue = scratchFolder();
  const { entry } = await addSample(catalogue, mill);
  const first = await loadHoldings(catalogue, job);
  expect(await loadHoldings(catalogue, job, first)).toBe(first);
  await addSample(catalogue, mill, "2021-01-01");
  const second = await loadHoldings(catalogue, job, first);
  expect(second.entries.size).toBe(2);
  expect(second.entries.get(entry.key)).toBe(first.entries.get(entry.key));
});

test("a damaged entry is named and left out, and adding its package mends it", async () => {
  const catalogue = scratchFolder();
  const file = path.join(catalogue, entryName((await addSample(catalogue, mill)).entry.key));
  await addSample(catalogue, sampleDeposit("barn", { name: "Barn" }));
  writeFileSync(file, readFileSync(file).subarray(0, 50));
  const holdings = await loadHoldings(catalogue, job);
  expect([holdings.entries.size, holdings.damaged]).toEqual([1, [file]]);
  expect((await addSample(catalogue, mill)).added).toBe(true);
  expect((await loadHoldings(catalogue, job, holdings)).damaged).toEqual([]);
});

test("a newer format is refused and not touched", async () => {
  const catalogue = scratchFolder();
  writeFileSync(path.join(catalogue, "catalogue.json"), '{"format":"datestone-catalogue","version":3}');
  await expect(addSample(catalogue, mill)).rejects.toThrow(/newer Datestone/);
  await expect(loadHoldings(catalogue, job)).rejects.toThrow(/newer Datestone/);
  expect(readdirSync(catalogue)).toEqual(["catalogue.json"]);
});

describe("with real processes", () => {
  function start(catalogue: string, ...args: string[]) {
    const child = spawn(process.execPath, [cliPath, "catalogue", ...args, "--catalogue", catalogue]);
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    return { child, ended: once(child, "close").then(([code, signal]) => ({ code, signal, output })) };
  }

  function bags(count: number) {
    const folder = scratchFolder();
    return Array.from({ length: count }, (_, i) => writeForeignBag(path.join(folder, `${i}`), `Title: House ${i}\n`));
  }

  function source(word: string, count: number) {
    const file = path.join(scratchFolder(), `${word}.nt`);
    const lines = Array.from({ length: count }, (_, i) => `<x:${i}> <x:p> "${word}" .`).sort();
    writeFileSync(file, lines.join("\n"));
    return { file, lines };
  }

  /** Kills the command as soon as it has begun its nth draft in the folder. */
  async function killAtDraft(folder: string, nth: number, { child, ended }: ReturnType<typeof start>) {
    const drafts = new Set();
    const watcher = watch(folder, (_, name) => {
      if (name?.endsWith("-draft") && drafts.add(name).size >= nth) child.kill("SIGKILL");
    });
    return ended.finally(() => watcher.close());
  }

  test("programs that add at once lose nothing and double nothing", async () => {
    const [catalogue, all] = [path.join(scratchFolder(), "new"), bags(30)];
    const runs = [all.slice(0, 20), all.slice(10), all.slice(5, 25)].map(
      (some) => start(catalogue, "add", ...some).ended,
    );
    expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 0, 0]);
    const { buildings, damaged } = await loadHoldings(catalogue, job);
    expect([buildings.length, damaged]).toEqual([30, []]);
  });

  test("programs that observe at once each get a version of their own", async () => {
    const [catalogue, sources] = [scratchFolder(), ["a", "b", "c"].map((word) => source(word, 5000))];
    const runs = await Promise.all(sources.map(({ file }) => start(catalogue, "observe", "terms", file).ended));
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
    const versions = await versionsOf(catalogue, "terms");
    expect(versions).toHaveLength(3);
    for (const { version, source: name } of versions) {
      expect(await rebuild(catalogue, versions.slice(0, version))).toEqual(
        sources.find(({ file }) => file.endsWith(name))!.lines,
      );
    }
  });

  test("a writer that loses the race for a version number takes the next", async () => {
    const catalogue = scratchFolder();
    const taken = await Promise.all(
      ["a", "b", "c", "d"].map((word) => observe(catalogue, "terms", source(word, 3), job)),
    );
    expect(taken.map(({ version }) => version.version).sort()).toEqual([1, 2, 3, 4]);
  });

  test("kill -9 while adding keeps all that was reported, and the rest can be added after", async () => {
    const [catalogue, all] = [scratchFolder(), bags(80)];
    await addSample(catalogue, mill);
    for (const nth of [1, 4]) {
      const { signal, output } = await killAtDraft(
        path.join(catalogue, "packages"),
        nth,
        start(catalogue, "add", ...all),
      );
      const { entries, damaged } = await loadHoldings(catalogue, job);
      expect([signal, damaged]).toEqual(["SIGKILL", []]);
      expect(entries.size).toBeGreaterThanOrEqual(output.split("\n").length);
    }
    expect((await start(catalogue, "add", ...all).ended).code).toBe(0);
    expect((await loadHoldings(catalogue, job)).entries.size).toBe(81);
  });

  test("kill -9 while observing leaves whole versions only, and blocks nobody", async () => {
    const [catalogue, first, second] = [scratchFolder(), source("a", 10), source("b", 30_000)];
    await observe(catalogue, "terms", first, job);
    const target = path.join(catalogue, versionFolder({ name: "terms", version: 2 }));
    await killAtDraft(path.dirname(target), 1, start(catalogue, "observe", "terms", second.file));
    expect(await rebuild(catalogue, await versionsOf(catalogue, "terms"))).toEqual(
      (existsSync(target) ? second : first).lines,
    );
    expect((await observe(catalogue, "terms", second, job)).version.version).toBe(2);
  });
});
