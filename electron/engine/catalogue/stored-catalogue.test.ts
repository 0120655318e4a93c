import { cpSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { addSample, sampleDeposit } from "../../../scripts/testing/catalogue-samples";
import { datestone } from "../../../scripts/testing/cli";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { nameOf } from "../../../shared/catalogue/building";
import { unattendedJob } from "../../../shared/io/job";
import { loadHoldings } from "./holdings";
import { takeIn } from "./intake";
import { writeSnapshot } from "./snapshot";

const job = unattendedJob();

function storedCatalogue(format: "v1" | "v2"): string {
  const folder = scratchFolder();
  cpSync(path.join(__dirname, "../../../e2e/fixtures", format, "home/catalogue"), folder, { recursive: true });
  return folder;
}

function contentsOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => path.extname(name));
  return Object.fromEntries(files.map((name) => [name, readFileSync(path.join(folder, name), "latin1")]));
}

test("a catalogue of format 1 is read untouched, and a new package changes only its marker", async () => {
  const catalogue = storedCatalogue("v1");
  const before = contentsOf(catalogue);
  await loadHoldings(catalogue, job);
  expect(contentsOf(catalogue)).toEqual(before);
  await addSample(catalogue, sampleDeposit("barn", { name: "Barn" }));
  const marker = '{"format":"datestone-catalogue","version":2}\n';
  expect(contentsOf(catalogue)).toMatchObject({ ...before, "catalogue.json": marker });
  expect((await loadHoldings(catalogue, job)).buildings.map(nameOf)).toEqual(["Barn", "Mühle & <Haus>"]);
});

test("a catalogue of format 2 keeps apart the buildings that its older entries number alike", async () => {
  const holdings = await loadHoldings(storedCatalogue("v2"), job);
  const buildings = holdings.buildings.map((building) => [nameOf(building), building.timeline.length]);
  expect(buildings).toEqual([
    ["Old mill", 2],
    ["Town school", 1],
  ]);
  expect(() => holdings.building("B1")).toThrow('2 buildings have the identifier "B1".');
});

test("the command line tells who removed a file, and why", async () => {
  const catalogue = storedCatalogue("v2");
  const [mill] = (await loadHoldings(catalogue, job)).buildings;
  const { stdout } = datestone(["catalogue", "show", mill.id, "--catalogue", catalogue]);
  expect(stdout).toContain("File removed: notes.txt, by Archive desk: It names the tenants.");
});

test("a snapshot holds no path, and restores both elsewhere and onto its own catalogue", async () => {
  const [catalogue, out, other] = [storedCatalogue("v1"), path.join(scratchFolder(), "snapshot"), scratchFolder()];
  await addSample(catalogue, sampleDeposit("barn", { name: "Barn" }));
  await writeSnapshot(catalogue, out, job);
  const everything = Object.values(contentsOf(out)).join("\n");
  for (const folder of ["/archive/", "/packages/barn", path.basename(catalogue)])
    expect(everything).not.toContain(folder);

  const before = contentsOf(catalogue);
  expect(await takeIn(out, catalogue, job)).toMatchObject({ outcome: "restored", packages: 0, versions: 0 });
  expect(contentsOf(catalogue)).toEqual(before);
  expect(await takeIn(out, other, job)).toMatchObject({ outcome: "restored", packages: 2, versions: 2 });
  const locations = [...(await loadHoldings(other, job)).entries.values()].map(({ location }) => location);
  expect(locations.sort()).toEqual(["barn@2020-01-01", "package.zip"]);
});
