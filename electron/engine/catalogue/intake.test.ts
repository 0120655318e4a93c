import { appendFileSync, existsSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { sampleDeposit, writeForeignBag } from "../../../scripts/testing/catalogue-samples";
import { packed, smallScan, writeTree } from "../../../scripts/testing/packages";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { buildmXmlDocument } from "../../../shared/metadata/buildm/xml";
import { loadHoldings } from "./holdings";
import { takeIn } from "./intake";
import { defaultCatalogue } from "./store";

const job = unattendedJob();

async function entryOf(place: string) {
  const catalogue = scratchFolder();
  expect(await takeIn(place, catalogue, job)).toMatchObject({ outcome: "added" });
  expect(await takeIn(place, catalogue, job)).toMatchObject({ outcome: "known" });
  return [...(await loadHoldings(catalogue, job)).entries.values()][0];
}

test.each([
  ["bagit", "a"],
  ["eark", "a.zip"],
  ["rosetta", "a"],
  ["archivematica", "a.zip"],
] as const)(
  "an exported %s package (%s) is in the catalogue, just as adding it would enter it",
  async (profile, name) => {
    const [folder, out] = [
      writeTree(scratchFolder(), { "hall.e57": await smallScan() }),
      path.join(scratchFolder(), name),
    ];
    vi.stubEnv("DATESTONE_HOME", scratchFolder());
    onTestFinished(() => void vi.unstubAllEnvs());
    await packed(folder, { out, profile });
    const exported = [...(await loadHoldings(defaultCatalogue(), job)).entries.values()];
    expect(exported).toMatchObject([
      { profile, asset: { name: [{ text: "Mill & <House>" }] }, files: [{ format: "E57" }] },
    ]);
    expect(await takeIn(out, defaultCatalogue(), job)).toMatchObject({ outcome: "known" });
    expect(await entryOf(out)).toEqual(exported[0]);
  },
);

test("another maker's bag is described by its buildm", async () => {
  const buildm = buildmXmlDocument(
    sampleDeposit("a", { Identifier: "17", name: "Mühle", latitude: "52.5", longitude: "13.4" }),
  );
  const bag = writeForeignBag(scratchFolder(), "Title: Delivery 3\n", {
    "metadata/buildm.xml": buildm,
    "scan.e57": "x",
  });
  expect(await entryOf(bag)).toMatchObject({
    asset: { Identifier: [{ text: "17" }], name: [{ text: "Mühle" }], latitude: [{ text: "52.5" }] },
    files: [{ path: "scan.e57", format: "E57" }],
  });
});

test("without buildm, by what else it says; a record that cannot be read says nothing", async () => {
  const info =
    "Source-Organization: Town archive\r\nBagging-Date: 2014-05-06\r\nExternal-Description: Survey of\r\n  the mill\r\n";
  const csv = "filename,dc.title,dc.identifier\nobjects/a,A file,\nobjects,Mill,17\n";
  const entry = await entryOf(
    writeForeignBag(scratchFolder(), info, { "metadata/metadata.csv": csv, "metadata/dc.xml": "<cut" }),
  );
  expect(entry).toMatchObject({ time: "2014-05-06T00:00:00.000Z", submitter: "Town archive", packageId: "17" });
  expect(entry.asset).toEqual({ name: [{ text: "Mill" }], description: [{ text: "Survey of the mill" }] });
});

test.each(["2014-05-06T12:00:00", "2014-05-06 12:00:00", "2014-05-06T14:00:00+02:00"])(
  "a bag made at %s has the same time in every time zone",
  async (date) => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { time } = await entryOf(writeForeignBag(scratchFolder(), `Bagging-Date: ${date}\n`));
    expect(time).toBe("2014-05-06T12:00:00.000Z");
  },
);

test("bags that differ only in their payload's bytes are two packages", async () => {
  const [a, b] = ["1", "2"].map((content) =>
    writeForeignBag(scratchFolder(), "External-Identifier: 1\n", { "a.txt": content }),
  );
  expect((await entryOf(a)).key).not.toBe((await entryOf(b)).key);
});

test("a package that fails verification is not added", async () => {
  const [bag, catalogue] = [writeForeignBag(scratchFolder(), "Title: Mill\n"), path.join(scratchFolder(), "new")];
  appendFileSync(path.join(bag, "data/plan.pdf"), "!");
  expect(await takeIn(bag, catalogue, job)).toMatchObject({ outcome: "faulty", findings: [{ path: "data/plan.pdf" }] });
  expect(existsSync(catalogue)).toBe(false);
});

test.skipIf(!hasReference).each(["eark/own-sip", "rosetta/own-deposit"])(
  "reference: the example %s is described",
  async (name) => {
    expect(await entryOf(referencePath("examples", name))).toMatchObject({
      asset: { name: [{ text: "Test house" }] },
      files: [{ format: "IFC" }],
    });
  },
);

test("a simpledc record, whose elements have no namespace, describes a package", async () => {
  const dc = "<simpledc><title>Mühle</title><creator>Office</creator><coverage>Lübeck</coverage></simpledc>";
  const entry = await entryOf(writeForeignBag(scratchFolder(), "", { "metadata/descriptive/dc.xml": dc }));
  expect(entry.asset).toEqual({ name: [{ text: "Mühle" }], location: [{ text: "Lübeck" }] });
});
