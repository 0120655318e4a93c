import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { Parser } from "n3";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { isTriple, toNTriples } from "../../../shared/catalogue/datasets/triples";
import { unattendedJob } from "../../../shared/io/job";
import { readRdf } from "./read-rdf";

const read = (content: string | Uint8Array, job = unattendedJob()) =>
  readRdf({ bytes: Buffer.from(content), name: "terms", base: "http://base/" }, job);
const graphOf = async (content: string | Uint8Array) => (await read(content)).graph;
const rdfXml = (body: string, doctype = "") =>
  `<?xml version="1.0"?>${doctype}<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e/">${body}</rdf:RDF>`;
const labelled = (text: string, doctype = "") =>
  rdfXml(`<rdf:Description rdf:about="a"><e:p>${text}</e:p></rdf:Description>`, doctype);

test("the three formats give the same graph", async () => {
  const integer = "http://www.w3.org/2001/XMLSchema#integer";
  const turtle = await graphOf('@prefix e: <http://e/> . <a> e:p "Tür\\n"@de-AT, 007, [ e:q e:b ] .');
  const lines = [`"T\\u00FCr\\n"@de-at`, `"007"^^<${integer}>`, "_:x"].map(
    (o) => `<http://base/a> <http://e/p> ${o} .`,
  );
  const xml = `<rdf:Description rdf:about="a"><e:p xml:lang="de-AT">Tür\r\n</e:p><e:p rdf:datatype="${integer}">007</e:p>
    <e:p rdf:parseType="Resource"><e:q rdf:resource="http://e/b"/></e:p></rdf:Description>`;
  expect(turtle).toHaveLength(4);
  expect(turtle).toContain(lines[1]);
  expect(await graphOf([...lines, "_:x <http://e/q> <http://e/b> ."].join("\r\n"))).toEqual(turtle);
  expect(await graphOf(rdfXml(xml))).toEqual(turtle);
});

test("any text comes back from the stored form as it went in", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({
        unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.constantFrom('"', "\\", "\n", " .", "_:a")),
      }),
      async (text) => {
        const graph = await graphOf(`<a> <b> ${JSON.stringify(text)} .`);
        expect(new Parser().parse(toNTriples(graph))[0].object.value).toBe(text);
        expect(graph.every(isTriple)).toBe(true);
      },
    ),
  );
});

test("reads byte-order marks, UTF-16 and a declared encoding", async () => {
  const expected = ['<http://base/a> <http://e/p> "Tür" .'];
  expect(await graphOf('\ufeff<a> <http://e/p> "Tür" .')).toEqual(expected);
  expect(await graphOf(Buffer.from('\ufeff<a> <http://e/p> "Tür" .', "utf16le"))).toEqual(expected);
  expect(await graphOf(Buffer.from(labelled("Tür").replace("?>", ' encoding="ISO-8859-1"?>'), "latin1"))).toEqual(
    expected,
  );
});

test("keeps a literal of white space, and one that spans the pieces in which a file is read", async () => {
  expect(await graphOf(labelled("  "))).toEqual(['<http://base/a> <http://e/p> "  " .']);
  const long = "ü line\n".repeat(100_000);
  expect(await graphOf(`<a> <http://e/p> """${long}""" .`)).toEqual([
    `<http://base/a> <http://e/p> ${JSON.stringify(long)} .`,
  ]);
  expect(await graphOf(labelled(long))).toEqual([`<http://base/a> <http://e/p> ${JSON.stringify(long)} .`]);
});

test.each(["Description", "de-abcdefghi", "de AT"])("the language tag %s could not be stored", async (tag) => {
  await expect(graphOf(labelled("a").replace("<e:p>", `<e:p xml:lang="${tag}">`))).rejects.toThrow("language tag");
});

test("an empty xml:lang means no language, and two escaped halves are one character", async () => {
  expect(await graphOf(labelled("😀").replace("<e:p>", '<e:p xml:lang="">'))).toEqual([
    '<http://base/a> <http://e/p> "😀" .',
  ]);
  expect(await graphOf(String.raw`<a> <http://e/p> "\uD83D\uDE00 \\uD83D" .`)).toEqual([
    '<http://base/a> <http://e/p> "😀 \\\\uD83D" .',
  ]);
});

describe("entities in RDF/XML", () => {
  test("those that abbreviate namespaces are written out", async () => {
    const doctype = `<!DOCTYPE rdf:RDF [ <!-- <!ENTITY old SYSTEM "old"> --> <!ENTITY f '&site;f&#35;'> <!ENTITY site "http://e/"> ]>`;
    const body = '<rdf:Description xmlns:f="&f;" rdf:about="&f;a"><f:p>&site; &amp; more</f:p></rdf:Description>';
    expect(await graphOf(rdfXml(body, doctype))).toEqual(['<http://e/f#a> <http://e/f#p> "http://e/ & more" .']);
  });

  const laughs = Array.from({ length: 9 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join("");
  test.each([
    ["an external one", '<!ENTITY x SYSTEM "neighbour.txt">', "&x;", "unsupported"],
    ["a parameter entity", '<!ENTITY % x "y">', "", "unsupported"],
    ["markup", '<!ENTITY x "<e:q/>">', "&x;", "unsupported"],
    ["nested ones that multiply", `<!ENTITY e0 "ha">${laughs}`, "&e9;", "limit"],
    ["one that holds itself", '<!ENTITY x "&x;">', "&x;", "limit"],
    ["one that is used without end", `<!ENTITY x "${"a".repeat(1900)}">`, "&x;".repeat(5000), "limit"],
  ])("refuses %s", async (_, declarations, text, kind) => {
    await expect(read(labelled(text, `<!DOCTYPE rdf:RDF [${declarations}]>`))).rejects.toMatchObject({ kind });
  });
});

test.each([
  ["RDF/XML that was cut off", labelled("x").slice(0, -10), /terms is not well-formed XML/],
  ["Turtle that was cut off", '<a> <b> "c" .\n<a> <b>', /terms is not valid Turtle.*line 2/],
  ["an unknown prefix", "\n\nx:a x:b x:c .", /Undefined prefix.*line 3/],
  ["an empty file", "", /holds no statements/],
  ["a web page", "<!DOCTYPE html><html></html>", /is a web page/],
  ["JSON-LD", '{"@context": {}}', /is JSON/],
  ["a ZIP", "PK\x03\x04", /compressed archive/],
  ["other XML", '<?xml version="1.0"?><list><item>1</item></list>', /not valid RDF\/XML/],
  ["a code page", Buffer.from('<a> <b> "Tür" .', "latin1"), /cannot be read as utf-8/],
  ["a namespace that is no IRI", labelled("x").replace("http://e/", "e/"), /"e\/p" where an absolute IRI/],
  ["named graphs", "<a> <b> <c> <g> .", /not valid Turtle/],
])("refuses %s", async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("can be cancelled", async () => {
  await expect(read("<a> <b> <c> .", { ...unattendedJob(), signal: AbortSignal.abort() })).rejects.toMatchObject({
    kind: "cancelled",
  });
});

test.skipIf(!hasReference)("reference: reads DURAARK's own vocabulary, which has a space in an IRI", async () => {
  const name = readdirSync(referencePath("schemas"), { recursive: true }).find((each) =>
    `${each}`.endsWith("buildm_v3.3.rdf"),
  );
  const { graph, repairedIris } = await read(readFileSync(referencePath("schemas", `${name}`)));
  expect(repairedIris).toBeGreaterThan(0);
  expect(graph.join("\n")).toContain("#Physical%20Asset>");
  expect(new Parser({ format: "N-Triples" }).parse(toNTriples(graph))).toHaveLength(graph.length);
});
