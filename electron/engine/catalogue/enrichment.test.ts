import { writeFileSync } from "node:fs";
import path from "node:path";
import { Store } from "oxigraph";
import { expect, test } from "vitest";
import { addSample, sampleDeposit, thesaurus, thesaurusBase as t } from "../../../scripts/testing/catalogue-samples";
import { ifcSummaryOf } from "../../../scripts/testing/deposits";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { shortTerm } from "../../../shared/catalogue/datasets/changes";
import type { Inspection } from "../../../shared/formats/inspection";
import { unattendedJob } from "../../../shared/io/job";
import { enrichedTurtle } from "../../../shared/metadata/enriched";
import { linkTerms } from "../../../shared/metadata/link-terms";
import { datasetChanges } from "./dataset-changes";
import { listDatasets } from "./dataset-store";
import { loadHoldings } from "./holdings";
import { observe } from "./observe";
import { loadVocabularies } from "./vocabularies";

const job = unattendedJob();

async function observed(catalogue: string, content: string) {
  const file = path.join(scratchFolder(), "terms.ttl");
  writeFileSync(file, content);
  await observe(catalogue, "Terms", { file }, job);
  return loadVocabularies(catalogue, await listDatasets(catalogue));
}

const changesIn = async (catalogue: string) =>
  datasetChanges(catalogue, { name: "terms" }, await loadHoldings(catalogue, job));

function hall(name = "Hall") {
  const deposit = sampleDeposit(
    "hall",
    { Identifier: "H-1", name, architecturalStyle: "gothic", function: "window factory" },
    ["hall.ifc"],
  );
  const ifc = {
    counts: { storeys: 1, spaces: 1 },
    entityCounts: { IfcWallStandardCase: 9, IfcDoor: 2, IfcBeam: 1, IfcWindowStyle: 1 },
    classificationReferences: [
      { system: "Uniclass", identification: "EF_25_10", name: "Partitions", location: null },
      { system: null, identification: null, name: "Glazing", location: `${t.replace("http", "https")}windows` },
    ],
  };
  deposit.files[0].inspection = {
    sha256: "0".repeat(64),
    format: { family: "ifc" },
    ifc: ifcSummaryOf(ifc),
  } as unknown as Inspection;
  return deposit;
}

async function linkedHall(catalogue: string, name?: string) {
  const deposit = hall(name);
  const proposals = await (await observed(catalogue, thesaurus(1))).propose(linkTerms(deposit));
  deposit.conceptLinks = proposals.map((proposal, i) => ({ ...proposal, id: `link ${i}`, time: deposit.created }));
  return deposit;
}

test("links are proposed for described values, classification references and IFC classes", async () => {
  const { conceptLinks } = await linkedHall(scratchFolder());
  expect(
    conceptLinks.map(({ subject, concept, score, method }) => [
      subject.name,
      concept.uri.replace(t, ""),
      score,
      method,
    ]),
  ).toEqual([
    ["function", "windows", 0.53, "shared words"],
    ["architecturalStyle", "gothic", 1, "same label"],
    ["Uniclass EF_25_10", "walls", 0.95, "same code"],
    ["", "windows", 1, "same URI"],
    ["IfcWallStandardCase", "walls", 0.9, "same label but for plural or qualifier"],
    ["IfcDoor", "doors", 0.9, "same label but for plural or qualifier"],
  ]);
});

test("concepts are found by any label, code or URI, but schemes and label resources are not", async () => {
  const { search } = await observed(scratchFolder(), thesaurus(1));
  const labels = (text: string) => search(text).map(({ concept }) => concept.label);
  expect(["wande", "EF_25", `${t}doors`, "goth", "w", "terms", "example", " "].map(labels)).toEqual([
    ["walls (building elements)"],
    ["walls (building elements)"],
    ["doors"],
    ["Gothic"],
    ["windows", "walls (building elements)"],
    [],
    [],
    [],
  ]);
  expect(search("walls")[0].definition).toBe("Upright parts");
});

test("enriched.ttl holds VoL links, the VoID data set and the statements that the links rest on", async () => {
  const name = 'Hall" . <x:a> <x:b> "\n\\';
  const store = new Store();
  store.load(enrichedTurtle(await linkedHall(scratchFolder(), name))!, { format: "text/turtle" });
  const rows = store.query(`
    PREFIX vol: <http://purl.org/vol/ns/> PREFIX void: <http://rdfs.org/ns/void#> PREFIX dct: <http://purl.org/dc/terms/>
    PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
    SELECT ?score ?method ?note ?title ?triples ?name WHERE {
      ?set a void:Linkset ; vol:hasLink ?link ; void:target [ a void:Dataset ; dct:title ?title ; void:triples ?triples ] .
      ?link a vol:Link ; vol:hasScore ?score ; vol:usedLinkingMethod/rdfs:label ?method ; vol:linksResource ?class, ?concept .
      ?class dct:identifier "IfcWallStandardCase" ; dct:isPartOf/<http://data.duraark.eu/vocab/buildm/represents> ?building .
      ?building <http://data.duraark.eu/vocab/buildm/name> ?name .
      ?concept skos:scopeNote/<http://www.w3.org/1999/02/22-rdf-syntax-ns#value> ?note }`) as Map<
    string,
    { value: string }
  >[];
  expect(rows.map((row) => Object.fromEntries([...row].map(([key, { value }]) => [key, value])))).toEqual([
    {
      score: "0.9",
      method: "same label but for plural or qualifier",
      note: "Upright parts",
      title: "Terms",
      triples: "19",
      name,
    },
  ]);
  expect(store.query('ASK { ?label <http://www.w3.org/2008/05/skos-xl#literalForm> "Gothic"@en }')).toBe(true);
  expect(enrichedTurtle(hall())).toBeNull();
});

test("a link lapses with the value or the file that it was made for", async () => {
  const deposit = { ...(await linkedHall(scratchFolder())), files: [] };
  expect(enrichedTurtle(deposit)).toContain(`${t}gothic`);
  expect(enrichedTurtle({ ...deposit, asset: {} })).toBeNull();
});

test("changes name what was inserted, deleted and changed, and the buildings and fields that each touches", async () => {
  const catalogue = scratchFolder();
  await addSample(catalogue, await linkedHall(catalogue));
  await addSample(catalogue, sampleDeposit("a", { name: "Abbey", architecturalStyle: ["Gotisch", `${t}gothic`] }));
  await addSample(catalogue, sampleDeposit("b", { name: "Barn", architecturalStyle: "Gothic" }));
  await addSample(catalogue, sampleDeposit("s", { name: "School", architecturalStyle: ["Bauhaus", `${t}bauhaus`] }));
  expect((await changesIn(catalogue)).changes).toEqual([]);
  await observed(catalogue, thesaurus(2));

  const { counts, changes } = await changesIn(catalogue);
  expect(counts).toEqual({ inserted: 1, deleted: 1, changed: 2 });
  expect(
    changes.map(({ kind, label, touches }) => [
      kind,
      label,
      touches.map((each) => `${each.buildingName} ${each.field} ${each.basis}`).sort(),
    ]),
  ).toEqual([
    ["deleted", "doors", ["Hall IfcDoor uri"]],
    [
      "changed",
      "Gothic (medieval)",
      [
        "Abbey asset.architecturalStyle uri",
        "Barn asset.architecturalStyle label",
        "Hall asset.architecturalStyle uri",
      ],
    ],
    ["changed", "walls (building elements)", ["Hall IfcWallStandardCase uri", "Hall classification uri"]],
    ["inserted", "stairs", []],
  ]);
  const [{ before, after }] = changes[2].statements;
  expect([...before, ...after].map(shortTerm)).toEqual([
    '[ value "Upright parts"@en ]',
    '[ value "Upright parts that enclose space"@en ]',
  ]);
});

test("changes inside lists, shared blank nodes and rings are told, and nothing else", async () => {
  const catalogue = scratchFolder();
  const version = (item: number, more: string) =>
    `<x:list> <x:p> (1 ${item} 3) . <x:a> <x:p> _:s . _:s <x:v> "shared" . ${more} _:r <x:next> _:r ; <x:v> ${item} .`;
  await observed(catalogue, version(2, ""));
  await observed(catalogue, version(5, "<x:b> <x:p> _:s ."));
  const { changes } = await changesIn(catalogue);
  expect(changes.map(({ kind, subject }) => `${kind} ${subject.replace(/^_:.*/, "blank")}`).sort()).toEqual([
    "changed x:list",
    "deleted blank",
    "inserted blank",
    "inserted x:b",
  ]);
  expect(changes[1].statements[0].after.map(shortTerm)).toEqual(['( "1" "5" "3" )']);
});
