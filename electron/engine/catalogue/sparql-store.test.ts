import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { addSample, sampleDeposit, thesaurus, thesaurusBase } from "../../../scripts/testing/catalogue-samples";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { exampleQueries } from "../../../shared/catalogue/example-queries";
import { unattendedJob } from "../../../shared/io/job";
import { observe } from "./observe";
import { SparqlEndpoint } from "./sparql";
import { SparqlStore } from "./sparql-store";

const job = unattendedJob();

async function filled() {
  const catalogue = scratchFolder();
  await addSample(
    catalogue,
    sampleDeposit("a", { Identifier: "A", name: "Abbey", architecturalStyle: ["Gothic", `${thesaurusBase}gothic`] }, [
      "a.e57",
    ]),
  );
  const file = path.join(scratchFolder(), "terms.ttl");
  writeFileSync(file, thesaurus(1));
  await observe(catalogue, "My terms", { file }, job);
  const store = new SparqlStore(catalogue);
  const ask = async (sparql: string) => (await store.query({ sparql, format: "csv" }, job)).text.trim().split(/\r?\n/);
  return { catalogue, ask };
}

test("joins buildings with observed data sets, which FROM and GRAPH can tell apart", async () => {
  const { ask } = await filled();
  expect(await ask("SELECT ?l { ?b buildm:architecturalStyle/skos:prefLabel ?l }")).toEqual(["l", "Gotik"]);
  expect(await ask("SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }")).toEqual(["g", "urn:datestone:dataset:my%20terms"]);
  expect(await ask("SELECT (COUNT(*) AS ?n) FROM <urn:datestone:dataset:my%20terms> { ?s ?p ?o }")).toEqual([
    "n",
    "19",
  ]);
  expect(await ask("PREFIX buildm: <x:> ASK { ?b buildm:name ?n }")).toEqual(["false"]);
  expect(await ask("# SELECT\nCONSTRUCT WHERE { ?f datestone:format ?x }")).toEqual([
    expect.stringContaining('"E57" .'),
  ]);
});

test("every example query is answered", async () => {
  const { catalogue, ask } = await filled();
  await addSample(catalogue, sampleDeposit("b", { Identifier: "A", name: "Old Abbey" }), "2021-01-01");
  for (const { sparql } of exampleQueries) expect(await ask(sparql)).toHaveLength(2);
});

test("sees what was added since the last query", async () => {
  const { catalogue, ask } = await filled();
  const changed =
    'SELECT ?from { ?c datestone:element "name" ; datestone:before ?from FILTER(?from != "from service") }';
  expect(await ask(changed)).toEqual(["from"]);
  await addSample(catalogue, sampleDeposit("b", { Identifier: "A", name: "Old Abbey" }), "2021-01-01");
  expect(await ask(changed)).toEqual(["from", "Abbey"]);
});

test.each([
  ["DELETE WHERE { ?s ?p ?o }", /cannot change the catalogue/],
  ["SELECT * { SERVICE <x:elsewhere> { ?s ?p ?o } }", /cannot reach other servers/],
  ["SELECT * { ?s nope:p ?o }", /not valid SPARQL/],
  ["", /not valid SPARQL/],
])("refuses %j", async (sparql, message) => {
  await expect(new SparqlStore(scratchFolder()).query({ sparql, format: "json" }, job)).rejects.toThrow(message);
});

test("a query without end can be cancelled, and the next one is answered", async () => {
  const endpoint = new SparqlEndpoint((await filled()).catalogue);
  const cancel = new AbortController();
  const watching = {
    signal: cancel.signal,
    report: ({ stage }: { stage: string }) => stage.startsWith("Answering") && cancel.abort(),
  };
  const endless = `SELECT (COUNT(*) AS ?n) { ${[..."abcdefghi"].map((v) => `?${v}1 ?${v}2 ?${v}3 .`).join(" ")} }`;
  await expect(endpoint.query({ sparql: endless, format: "json" }, watching)).rejects.toMatchObject({
    kind: "cancelled",
  });
  expect((await endpoint.query({ sparql: "ASK { ?s ?p ?o }", format: "csv" }, job)).text).toBe("true");
  endpoint.close();
});
