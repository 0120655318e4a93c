// What users stored with an earlier release must open, whole, in every later one. Never change these fixtures: when a
// format changes, add a folder beside them.
import { cpSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { datestone } from "../../scripts/testing/cli";
import { textAt } from "../../scripts/testing/packages";
import { scratchFolder } from "../../scripts/testing/scratch";
import { standingDecisions } from "../../shared/deposit/decisions";
import { unattendedJob } from "../../shared/io/job";
import { obstacles } from "../../shared/review/readiness";
import { loadDeposit } from "./deposit/store";
import { readPackage } from "./sip/read-package";
import { saveDepositFile } from "./workspace/deposit-file";
import { loadRecent, loadSettings } from "./workspace/user-data";

function fixtures() {
  const folder = scratchFolder();
  cpSync(path.join(__dirname, "../../e2e/fixtures/v1"), folder, { recursive: true });
  const env = { DATESTONE_HOME: path.join(folder, "home") };
  return { at: (name: string) => path.join(folder, name), env, run: (...args: string[]) => datestone(args, env) };
}

test("a deposit of format 1 opens with all that it held, and packs although its files' times have changed", async () => {
  const { at, run } = fixtures();
  const { deposit } = await loadDeposit(at("house.datestone"));
  const { files, ...stored } = JSON.parse(textAt(at("house.datestone"))).deposit;
  expect(deposit).toMatchObject(stored);
  expect(deposit.files).toMatchObject(
    files.map(({ absoluteSource, inspectionCheck, ...file }) => ({ ...file, source: at(file.source) })),
  );
  expect([...standingDecisions(deposit).values()].flat()).toHaveLength(7);
  expect(obstacles(deposit).map(({ kind }) => kind)).toEqual(["unread"]);
  expect(run("pack", at("house.datestone"), "--out", at("again"))).toMatchObject({ status: 0 });
  expect(textAt(at("again"), "data/metadata/premis.xml")).toContain("From the site diary");
});

test("saving a deposit of format 1 keeps its place, and it comes back the same", async () => {
  const { at } = fixtures();
  const { deposit, revision } = await loadDeposit(at("house.datestone"));
  expect(await saveDepositFile(at("house.datestone"), deposit, "writer", revision)).toMatchObject({
    path: at("house.datestone"),
  });
  expect(JSON.parse(textAt(at("house.datestone"))).version).toBe(2);
  expect((await loadDeposit(at("house.datestone"))).deposit).toEqual(deposit);
});

test("a package of format 1 verifies, and gives its deposit back", async () => {
  const { at } = fixtures();
  const [{ valid }, record] = await readPackage(
    at("package.zip"),
    unattendedJob(),
    async (reader) => [await reader.verify(), await reader.record()] as const,
  );
  const { asset, decisions, relations, activities, alignments, conceptLinks } = (
    await loadDeposit(at("house.datestone"))
  ).deposit;
  expect(valid).toBe(true);
  expect(record?.deposit).toMatchObject({ asset, decisions, relations, activities, alignments, conceptLinks });
});

test("a catalogue of format 1 is searched, queried and rebuilt", () => {
  const { run } = fixtures();
  expect(run("catalogue", "search", "mühle", "--style", "gothic").stdout).toContain("Mühle & <Haus>");
  expect(
    JSON.parse(run("catalogue", "query", 'ASK { ?concept skos:prefLabel "Backsteingotik"@de }').stdout).boolean,
  ).toBe(true);
  expect(
    ["1", "2"].map((version) => run("catalogue", "rebuild", "styles", version).stdout.trim().split("\n").length),
  ).toEqual([3, 4]);
  expect(run("catalogue", "changes", "styles").stdout).toContain("asset.architecturalStyle");
});

test("settings of format 1 are read", async () => {
  vi.stubEnv("DATESTONE_HOME", fixtures().env.DATESTONE_HOME);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await loadSettings()).toMatchObject({
    language: "en",
    theme: "dark",
    depositor: { name: "Survey office" },
    reviewer: { name: "Archive desk" },
  });
  expect(await loadRecent()).toMatchObject([{ name: "Mühle & <Haus>", files: 3 }]);
});
