import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { conceptsOf } from "../../../shared/catalogue";
import { unattendedJob } from "../../../shared/io/job";
import { catalogueLimits } from "../../../shared/limits";
import { RdfParser, readRdf } from "./read-rdf";
import { readRdfPart } from "./read-rdf-part";

const job = unattendedJob();
const prefixes = `@prefix : <x:> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> . @prefix dct: <http://purl.org/dc/terms/> .\n`;
const subjects = `${prefixes}
:styles a skos:Concept ; xl:prefLabel :t1 ; dct:source :book .
:gothic skos:broader :styles ; xl:prefLabel :t2, :t3 ; xl:altLabel :t4 ; skos:changeNote :edit .
:brick a skos:Concept ; skos:prefLabel "brick"@en .
:book dct:title "A dictionary" . :edit dct:description "moved" .`;
const terms = `${prefixes}
:t1 xl:literalForm "styles"@en . :t2 xl:literalForm "Gothic"@en-GB . :t3 xl:literalForm "Gotik"@de .
:t4 xl:literalForm "gothique"@fr ; dct:source :book .`;

async function cut(part: { languages?: string[]; under?: string[] }) {
  const file = path.join(scratchFolder(), "terms.zip");
  writeFileSync(
    file,
    zipSync({ "terms.ttl": strToU8(terms), "subjects.ttl": strToU8(subjects), "a.txt": strToU8("?") }),
  );
  const { graph } = await readRdfPart({ file, base: "x:/" }, { languages: [], under: [], ...part }, job);
  return graph.map((triple) => triple.replace(/<[^>]*[#:](\w+)>/g, "$1").slice(0, -2));
}

test("the concepts are cut out of a ZIP's files, with their labels as plain texts", async () => {
  expect(await cut({})).toEqual([
    "brick type Concept",
    'brick prefLabel "brick"@en',
    'gothic altLabel "gothique"@fr',
    "gothic broader styles",
    'gothic prefLabel "Gothic"@en-gb',
    'gothic prefLabel "Gotik"@de',
    "styles type Concept",
    'styles prefLabel "styles"@en',
  ]);
});

test("a part is one branch in the chosen languages, and an unknown branch is refused", async () => {
  expect(await cut({ languages: ["EN"], under: ["x:styles"] })).toEqual([
    "gothic broader styles",
    'gothic prefLabel "Gothic"@en-gb',
    "styles type Concept",
    'styles prefLabel "styles"@en',
  ]);
  await expect(cut({ under: ["x:style"] })).rejects.toThrow(/has no concept x:style\./);
});

test("a stream past the limit reads the same wherever its chunks end, and RDF/XML of that size is refused", async () => {
  const read = async (text: string, length: number) => {
    const bytes = Buffer.from(text);
    const chunks = Array.from({ length: Math.ceil(bytes.length / length) }, (_, at) =>
      bytes.subarray(at * length, (at + 1) * length),
    );
    const found: string[] = [];
    const stream = { name: "big", base: "x:/", size: catalogueLimits.datasetBytes + 1, chunks: Readable.from(chunks) };
    await new RdfParser(job, (each) => found.push(each.join(" "))).readStream(stream);
    return found;
  };
  for (const length of [1, 2, 7, 1000]) {
    expect(await read('\ufeff<x:a> <x:b> "Győr" .\r\n<x:a> <x:b> "\\ud83d\\ude00" .', length)).toEqual([
      '<x:a> <x:b> "Győr"',
      '<x:a> <x:b> "😀"',
    ]);
  }
  await expect(read('<?xml version="1.0"?>\n<rdf:RDF/>', 1000)).rejects.toThrow(/is not Turtle or N-Triples/);
});

test.skipIf(!hasReference)(
  "Getty's own record in ../shared keeps its concept's labels in a tenth of the statements",
  async () => {
    const document = {
      bytes: readFileSync(referencePath("corpus/vocabularies/aat-surrealist.rdf")),
      name: "aat",
      base: "x:/",
    };
    const [whole, part] = [
      await readRdf(document, job),
      await readRdfPart(document, { languages: [], under: [] }, job),
    ];
    const [concept, ...others] = conceptsOf(part.graph);
    expect([concept.uri, others]).toEqual(["http://vocab.getty.edu/aat/300021512", []]);
    const original = conceptsOf(whole.graph).find(({ uri }) => uri === concept.uri);
    expect(concept.preferredLabels.toSorted()).toEqual(original?.preferredLabels.toSorted());
    expect(concept.otherLabels.toSorted()).toEqual(original?.otherLabels.toSorted());
    expect(concept.definition).toBe(original?.definition);
    expect(part.graph.length).toBeLessThan(whole.graph.length / 10);
  },
);
