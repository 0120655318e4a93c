import { parse } from "../../electron/engine/catalogue/oxigraph";
import { readRdf } from "../../electron/engine/catalogue/read-rdf";
import { jsonOrNull, sha256 } from "../../electron/engine/catalogue/store";
import { buildingsOf } from "../../shared/catalogue/building";
import { resourceChanges } from "../../shared/catalogue/datasets/changes";
import { conceptsOf } from "../../shared/catalogue/datasets/concepts";
import { isTriple, toNTriples, type Triple } from "../../shared/catalogue/datasets/triples";
import type { CatalogueEntry } from "../../shared/catalogue/entry";
import { entrySchema } from "../../shared/catalogue/entry-schema";
import { describeForeign } from "../../shared/catalogue/foreign/describe-foreign";
import { catalogueTriples } from "../../shared/catalogue/graph";
import { knownBuildings } from "../../shared/catalogue/known-buildings";
import { prepareQuery } from "../../shared/catalogue/query-text";
import { search, searchRows } from "../../shared/catalogue/search";
import { unattendedJob } from "../../shared/io/job";
import { sampleDeposit, sampleEntry, thesaurus, thesaurusBase } from "../testing/catalogue-samples";
import type { FuzzTarget } from "./target";

const rdfXml = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE rdf:RDF [ <!ENTITY site "http://example.org/"> <!-- nested --> <!ENTITY terms '&site;terms&#35;'> ]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:t="&terms;" xml:base="&site;">
  <t:Concept rdf:about="&terms;wall" t:code="21">
    <t:label xml:lang="de">Wand &amp; <![CDATA[Mauer]]></t:label>
    <t:part rdf:parseType="Resource"><t:same rdf:nodeID="n"/><t:size rdf:datatype="&terms;mm">240</t:size></t:part>
    <t:kinds rdf:parseType="Collection"><rdf:Description rdf:about="a"/><rdf:Description rdf:nodeID="n"/></t:kinds>
    <t:note rdf:parseType="Literal"><b>bold</b></t:note>
    <t:said rdf:ID="s">x</t:said>
  </t:Concept>
</rdf:RDF>`;

const rings = "_:a <x:p> _:b, _:c . _:b <x:p> _:c . _:c <x:p> _:a ; <x:q> ( 1 [ <x:r> 'v' ] 1.5e0 ) .";

const records: Record<string, string> = {
  "bag-info.txt": "Title: Mill\nExternal-Description: Survey of\n  the mill\nBagging-Date: 2014-05-06\n",
  "metadata/metadata.csv": 'filename,dc.title,dc.identifier\nobjects,"Mill, old",urn:x:1\nobjects/a,A,\n',
  "METS.xml":
    '<mets OBJID="1" LABEL="Mill"><metsHdr CREATEDATE="2014"/><r xmlns:d="http://purl.org/dc/terms/"><d:title>Mill</d:title></r></mets>',
};

const encoded = async (...texts: string[]): Promise<Uint8Array[]> => texts.map((text) => Buffer.from(text));

async function graphOf(bytes: Uint8Array): Promise<Triple[]> {
  return (await readRdf({ bytes, name: "fuzzed", base: "http://base/" }, unattendedJob())).graph;
}

/** Whatever is accepted must be stored in a form that reads back, and that the rest of the catalogue can work on. */
async function readAndUse(bytes: Uint8Array): Promise<unknown> {
  const graph = await graphOf(bytes);
  const odd = graph.find((triple) => !isTriple(triple));
  if (odd) throw new Error(`Not N-Triples: ${odd}`);
  const again = await graphOf(Buffer.from(toNTriples(graph))).catch((error: Error) =>
    Promise.reject(new Error(error.message)),
  );
  // Among thousands of blank nodes that look alike, the labels may follow the order of the file.
  const isSame = graph.length > 1000 ? again.length === graph.length : toNTriples(again) === toNTriples(graph);
  if (!isSame) throw new Error("The stored form reads back as another graph.");
  return [conceptsOf(graph), resourceChanges([], graph)];
}

const facts = { Identifier: "A-1", name: "Mühle", latitude: "52.5", longitude: "9.75", completionDate: "1890" };
const firstEntry = sampleEntry(sampleDeposit("a", facts, ["mill.ifc"]));
const laterEntry: CatalogueEntry = {
  ...sampleEntry(
    sampleDeposit("b", { ...facts, architecturalStyle: ["Gothic", `${thesaurusBase}gothic`] }, ["a.e57"]),
    "2023-06-01",
  ),
  links: [
    {
      id: "1",
      time: "2023-05-01T00:00:00.000Z",
      file: "a.e57",
      subject: { kind: "element", name: "architecturalStyle", label: "Gothic" },
      concept: { uri: `${thesaurusBase}gothic`, label: "Gothic" },
      score: 1,
      method: "label",
      dataset: { name: "Styles", version: 1, observed: "2023-04-01T00:00:00.000Z", source: "styles.ttl", triples: 9 },
    },
  ],
};

/** A snapshot brings entries from outside. One that is accepted must not spoil the search or the graph of the others. */
async function holdEntry(bytes: Uint8Array): Promise<unknown> {
  const { data: entry } = entrySchema.safeParse(jsonOrNull(bytes));
  if (!entry) return;
  const buildings = buildingsOf([firstEntry, entry]);
  parse([...catalogueTriples(buildings, [])].join(""), { format: "application/n-triples", lenient: true });
  return [search(searchRows(buildings), { text: "mühle" }), knownBuildings(buildings, entry.asset, "c")];
}

export const targets: FuzzTarget[] = [
  { name: "catalogue-entry", seeds: () => encoded(JSON.stringify(laterEntry)), run: holdEntry },
  { name: "turtle-dataset", seeds: () => encoded(thesaurus(1), rings), run: readAndUse },
  { name: "rdf-xml", seeds: () => encoded(rdfXml), run: readAndUse },
  {
    name: "foreign-records",
    seeds: () => encoded(...Object.values(records)),
    run: (bytes) =>
      describeForeign(
        { sizes: new Map(Object.keys(records).map((name) => [name, bytes.length])), read: async () => bytes },
        sha256,
      ),
  },
  {
    name: "sparql-text",
    seeds: () =>
      encoded('PREFIX a: <x:#> # from\nSELECT ?from FROM <x:g> { ?s a:service """x"y""", \'z\\\'\' FILTER(?a < 3) }'),
    run: async (bytes) => prepareQuery(Buffer.from(bytes).toString()),
  },
];
