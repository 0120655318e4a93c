import fc from "fast-check";
import { Parser } from "n3";
import { Store } from "oxigraph";
import { describe, expect, it } from "vitest";
import { buildingIri, idIri, isIri, partIri } from "./iris";
import { about, link, turtle } from "./rdf";

const strictSize = (text: string) => {
  const store = new Store();
  store.load(text, { format: "text/turtle" });
  return store.size;
};

const pieces = ["http://", "urn:", "dc:", "a", "é", "#", "%", "%41", "/", ":", "@", "[", " ", ">", "?", ".", '"', "\\"];
const nearlyIri = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }).map((parts) => parts.join(""));

describe("turtle", () => {
  it("keeps any text as it is", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", minLength: 1 }), (text) => {
        const written = turtle(about(partIri(idIri(text), text), { "dc:title": text }));
        expect(strictSize(written)).toBe(1);
        expect(new Parser().parse(written)[0].object.value).toBe(text);
      }),
    );
  });

  it("links only to what a strict parser takes for that IRI", () => {
    fc.assert(
      fc.property(nearlyIri, (text) => {
        const building = buildingIri({ id: "1", asset: { Identifier: [{ text, origin: { kind: "typed" } }] } });
        const written = turtle(about(partIri(building, "place"), { "dc:relation": link(text) }));
        expect(strictSize(written)).toBe(1);
        const [{ object }] = new Parser().parse(written);
        expect([object.value, object.termType]).toEqual([text, isIri(text) ? "NamedNode" : "Literal"]);
      }),
      { numRuns: 400 },
    );
  });

  it("states nothing for an unknown, and each statement once", () => {
    const quads = about("urn:a:b", {
      "dc:title": [null, "", NaN, "x", "x"],
      "dc:date": undefined,
      "dc:format": [0, 1e21, false],
    });
    expect(new Parser().parse(turtle(quads)).map(({ object }) => object.id.replace(/http.*#/, ""))).toEqual([
      '"x"',
      '"0"^^integer',
      '"1e+21"^^double',
      '"false"^^boolean',
    ]);
  });
});
