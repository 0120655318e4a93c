import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  addSample,
  sampleDeposit,
  thesaurus,
  thesaurusBase,
  writeForeignBag,
} from "../../scripts/testing/catalogue-samples";
import { datestone } from "../../scripts/testing/cli";
import { hasReference, officialSchemaFaults } from "../../scripts/testing/reference";
import { scratchFolder } from "../../scripts/testing/scratch";
import { unattendedJob } from "../../shared/io/job";
import { versionFolder } from "../engine/catalogue/dataset-store";
import { observe } from "../engine/catalogue/observe";
import { writeSnapshot } from "../engine/catalogue/snapshot";

const hostile = 'Mill" } ; DROP ALL # \\ <&>\nsecond line';

async function filled() {
  const folder = scratchFolder();
  const catalogue = path.join(folder, "catalogue");
  const abbey = { Identifier: "A 1", name: "Abbey", completionDate: "1351", floorCount: "2" };
  await addSample(catalogue, sampleDeposit("a", abbey, ["nave.e57"]), "2020-01-01", [Buffer.from("picture")]);
  await addSample(
    catalogue,
    sampleDeposit("b", { ...abbey, name: "Old Abbey", architecturalStyle: ["Gothic", `${thesaurusBase}gothic`] }),
    "2022-01-01",
  );
  await addSample(catalogue, sampleDeposit("m", { Identifier: "M> <x", name: hostile, completionDate: "1926" }));
  const sources = ([1, 2] as const).map((version) => {
    writeFileSync(path.join(folder, `${version}.ttl`), thesaurus(version));
    return path.join(folder, `${version}.ttl`);
  });
  await observe(catalogue, "terms", { file: sources[0] }, unattendedJob());
  const run = (...args: string[]) => datestone(["catalogue", ...args], { DATESTONE_HOME: folder });
  return { folder, catalogue, sources, run };
}

function contentOf(folder: string) {
  const names = readdirSync(folder, { recursive: true }).map(String).sort();
  return names
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => [name, readFileSync(path.join(folder, name), "utf8")]);
}

test("search and show", async () => {
  const { run } = await filled();
  expect(run("search", "abbey").stdout).toMatch(/^Old Abbey\n {2}A 1\n {2}1351 · Gothic\n[^]*Found 1 of 2 buildings/);
  const { buildings } = JSON.parse(run("search", "--year", "1900-1930", "--format", "json").stdout);
  expect(buildings).toMatchObject([{ name: hostile }]);
  expect(run("search", "--storeys", "5..2").status).toBe(2);
  expect(run("show", "A 1").stdout).toContain("Building name: Abbey -> Old Abbey");
  expect(JSON.parse(run("show", "A 1", "--at", "2021", "--format", "json").stdout)).toMatchObject({
    name: "Abbey",
    styles: [],
  });
});

test("a range that is no number is refused, not cut short", () => {
  expect(datestone(["catalogue", "search", "--area", "1.250.000"], { DATESTONE_HOME: scratchFolder() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Give a number, or a range"),
  });
});

test("add reports each package on one line", () => {
  const csv = 'filename,dc.title\nobjects,"Old\nMill"\n';
  const bag = writeForeignBag(scratchFolder(), "Title: Delivery\n", { "metadata/metadata.csv": csv });
  const { stdout } = datestone(["catalogue", "add", bag], { DATESTONE_HOME: scratchFolder() });
  expect(stdout).toBe(`Added ${bag}, of Old Mill.\n`);
});

test("query prints SPARQL JSON results, in which users' text is text", async () => {
  const { run } = await filled();
  const { stdout } = run(
    "query",
    "SELECT ?name { ?b a buildm:PhysicalAsset ; buildm:name ?name ; buildm:completionDate 1926 }",
  );
  expect(JSON.parse(stdout)).toEqual({
    head: { vars: ["name"] },
    results: { bindings: [{ name: { type: "literal", value: hostile } }] },
  });
  expect(run("query", "SELECT ?x {\n ?x ?y }")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("line 2"),
  });
});

test("blank nodes need no global crypto, which Node 18 lacks", async () => {
  const { folder } = await filled();
  const env = {
    DATESTONE_HOME: folder,
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(folder, "no-crypto.cjs"))}`,
  };
  writeFileSync(path.join(folder, "no-crypto.cjs"), "delete globalThis.crypto;");
  expect(JSON.parse(datestone(["catalogue", "query", "ASK { [] skos:scopeNote [] }"], env).stdout).boolean).toBe(true);
});

test("observe, changes and rebuild", async () => {
  const { run, sources } = await filled();
  expect(run("observe", "terms", sources[1]).stdout).toBe(
    'Stored version 2 of "terms": 19 statements, 5 inserted and 5 deleted.\n',
  );
  expect(run("changes", "terms").stdout).toContain(
    '  ~ literalForm: "Gothic"@en -> "Gothic (medieval)"@en\n  touches Old Abbey (A 1), asset.architecturalStyle: Gothic\n',
  );
  expect(run("rebuild", "terms", "1").stdout).toContain('"doors"@en .\n');
});

test.each(["snapshot", "snapshot.zip"])(
  "%s restores the catalogue but for its packages' folders, and only once",
  async (name) => {
    const { folder, catalogue, sources, run } = await filled();
    await observe(catalogue, "terms", { file: sources[1] }, unattendedJob());
    const [out, copy] = [path.join(folder, name), path.join(folder, "copy")];
    expect(run("snapshot", "--out", out).status).toBe(0);
    expect(run("add", out, "--catalogue", copy).stdout).toContain("gained 3 packages and 2 data set versions");
    expect(run("--catalogue", copy, "restore", out).stdout).toContain("gained 0 packages and 0 data set versions");
    const parsed = ([name, text]: string[]) => [name, name.startsWith("packages") ? JSON.parse(text) : text];
    const withoutFolders = contentOf(catalogue).map(([name, text]) => [name, text.replace('"/packages/', '"')]);
    expect(contentOf(copy).map(parsed)).toEqual(withoutFolders.map(parsed));
  },
);

test("a snapshot that was altered, or whose data set has another history, changes nothing", async () => {
  const { folder, catalogue, sources, run } = await filled();
  const [out, other] = [path.join(folder, "snapshot"), path.join(folder, "other")];
  await writeSnapshot(catalogue, out, unattendedJob());
  await observe(other, "terms", { file: sources[1] }, unattendedJob());
  const before = contentOf(other);
  expect(run("restore", out, "--catalogue", other)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('different version 1 of "terms"'),
  });
  appendFileSync(path.join(out, "data/objects/catalogue.nt"), "#");
  expect(run("restore", out, "--catalogue", other)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("catalogue.nt"),
  });
  expect(contentOf(other)).toEqual(before);
});

test("no snapshot is written of a damaged version, even if the latest one is sound", async () => {
  const { folder, catalogue, sources } = await filled();
  await observe(catalogue, "terms", { file: sources[1] }, unattendedJob());
  const file = path.join(catalogue, versionFolder({ name: "terms", version: 1 }), "inserted.nt");
  writeFileSync(file, readFileSync(file, "utf8").replace(/.*"doors"@en \.\n/, ""));
  await expect(writeSnapshot(catalogue, path.join(folder, "snapshot"), unattendedJob())).rejects.toThrow(
    /Version 1 of "terms" cannot be rebuilt/,
  );
});

test.skipIf(!hasReference)("reference: a snapshot's METS and Dublin Core are valid", async () => {
  const { folder, catalogue } = await filled();
  const { path: out } = await writeSnapshot(catalogue, path.join(folder, "snapshot"), unattendedJob());
  expect(officialSchemaFaults(["data/METS.xml", "data/metadata/dc.xml"].map((name) => path.join(out, name)))).toBe("");
});
