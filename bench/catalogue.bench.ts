import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadHoldings } from "../electron/engine/catalogue/holdings";
import { entryName, markerName, markerText } from "../electron/engine/catalogue/store";
import { addSample, sampleDeposit, sampleEntry } from "../scripts/testing/catalogue-samples";
import { searchPage } from "../shared/catalogue/pages";
import type { Search } from "../shared/catalogue/search";
import { unattendedJob } from "../shared/io/job";
import { benchPath, datestoneCommand, measure, race, type Measurement, type Row, type Suite } from "./measure";

const buildings = 10_000;
const towns = ["Lübeck", "Dessau", "Zürich", "Porto", "Kraków", "Leeds", "Gent"];
const uses = [
  "school",
  "church",
  "mill",
  "town hall",
  "warehouse",
  "villa",
  "station",
  "library",
  "barn",
  "theatre",
  "baths",
];
const styles = ["Gothic", "Baroque", "Bauhaus", "Art Nouveau", "Brutalist"];

/** Each building has one package of three files. */
function generatedCatalogue(): string {
  const folder = benchPath(`catalogue-${buildings}`);
  if (existsSync(path.join(folder, markerName))) return folder;
  mkdirSync(path.join(folder, "packages"), { recursive: true });
  for (let i = 0; i < buildings; i++) {
    const [town, use, style] = [towns, uses, styles].map((list) => list[i % list.length]);
    const facts = {
      Identifier: `B-${i}`,
      name: `${town} ${use} ${i}`,
      postalLocality: town,
      function: use,
      architecturalStyle: style,
      description: `A ${style} ${use} in ${town}, surveyed before its roof and its east front were restored.`,
      latitude: `${40 + (i % 140) / 10}`,
      longitude: `${-8 + (i % 283) / 10}`,
      completionDate: `${1200 + (i % 820)}`,
      floorCount: `${1 + (i % 9)}`,
      numberOfRooms: `${3 + (i % 90)}`,
      buildingArea: `${80 + (i % 4000)} m²`,
    };
    const entry = sampleEntry(sampleDeposit(`deposit-${i}`, facts, ["survey/scan.e57", "model.ifc", "plans.pdf"]));
    writeFileSync(path.join(folder, entryName(entry.key)), JSON.stringify(entry));
  }
  writeFileSync(path.join(folder, markerName), markerText);
  return folder;
}

function generatedThesaurus(version: number): string {
  const file = benchPath(`thesaurus-${version}.ttl`);
  const concept = (i: number): string =>
    `:c${i} a skos:Concept ; skos:prefLabel "term ${i}${i % 100 === version ? " revised" : ""}"@en, "Begriff ${i}"@de ; skos:broader :c${i >> 3} ; skos:scopeNote [ :text "Note ${i}" ] .\n`;
  const prefixes = "@prefix : <http://example.org/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n";
  writeFileSync(file, prefixes + Array.from({ length: 30_000 }, (_, i) => concept(i)).join(""));
  return file;
}

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function ratio(name: string, ours: Measurement, baseline: Measurement, unit: string): Row {
  return {
    name,
    value: ours.seconds / baseline.seconds,
    unit,
    detail: `${ours.seconds.toFixed(2)} s, ${ours.peakMB.toFixed(0)} MB`,
  };
}

const queries: Search[] = [
  {},
  { text: "e" },
  { text: "gothic church lubeck" },
  {
    text: "roof",
    place: "zurich",
    year: { from: 1500, to: 1900 },
    style: "baroque",
    format: "ifc",
    storeys: { from: 2 },
    area: { to: 3000 },
  },
];

export const run: Suite = async (report) => {
  const catalogue = generatedCatalogue();
  const command = (...args: string[]): Measurement =>
    measure(datestoneCommand("catalogue", ...args, "--catalogue", catalogue));
  const readAll = `const fs = require("fs"), d = process.argv[1]; for (const n of fs.readdirSync(d)) JSON.parse(fs.readFileSync(d + "/" + n, "utf8"))`;
  const [plain, cold] = race(
    [
      () => measure([process.execPath, "-e", readAll, path.join(catalogue, "packages")]),
      () => command("search", "gothic", "church"),
    ],
    3,
  );
  const unit = "× parsing its files";
  report(ratio("catalogue search, 10,000 buildings, from a cold start", cold, plain, unit));

  const job = unattendedJob();
  const holdings = await loadHoldings(catalogue, job);
  // The first search also builds the index, as part of loading.
  searchPage(holdings.rows, {}, 0);
  let slowest = 0;
  for (const query of queries) {
    // As the window's call does it, with the look at the disk for new packages.
    const time = await seconds(async () =>
      searchPage((await loadHoldings(catalogue, job, holdings)).rows, query, 1000),
    );
    slowest = Math.max(slowest, time);
  }
  report({ name: "slowest of four searches once loaded", value: slowest, unit: "s", target: 1 });
  report({ name: "the same", value: slowest / plain.seconds, unit });
  report(
    ratio(
      "catalogue query, from a cold start",
      command("query", "SELECT ?s (COUNT(*) AS ?n) { ?b buildm:architecturalStyle ?s } GROUP BY ?s"),
      plain,
      unit,
    ),
  );

  const scratch = benchPath("catalogue-scratch");
  const adding = { [scratch]: [] as number[], [catalogue]: [] as number[] };
  for (let i = 0; i < 21; i++) {
    const deposit = sampleDeposit(`added-${i}`, { name: "Added" });
    for (const [folder, times] of Object.entries(adding)) times.push(await seconds(() => addSample(folder, deposit)));
    rmSync(path.join(catalogue, entryName(sampleEntry(deposit).key)));
  }
  const [small, large] = Object.values(adding).map((times) => times.sort((a, b) => a - b)[10]);
  report({
    name: "adding a package to 10,000",
    value: large / small,
    unit: "× to an empty one",
    detail: `${(large * 1000).toFixed(1)} ms`,
  });

  const sources = [1, 2].map(generatedThesaurus);
  const parse = measure([
    process.execPath,
    "-e",
    `new (require("n3").Parser)().parse(require("fs").readFileSync(process.argv[1], "utf8"))`,
    sources[0],
  ]);
  for (const [name, args] of Object.entries({
    "observe 180,000 statements": ["observe", "t", sources[0]],
    "observe their second version": ["observe", "t", sources[1]],
    "list its changes": ["changes", "t"],
  })) {
    report(
      ratio(name, measure(datestoneCommand("catalogue", ...args, "--catalogue", scratch)), parse, "× parsing with N3"),
    );
  }
  rmSync(scratch, { recursive: true });
};
