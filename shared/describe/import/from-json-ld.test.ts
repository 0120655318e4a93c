import fc from "fast-check";
import { expect, test } from "vitest";
import { Failure } from "../../io/failure";
import { namespaces } from "../../metadata/namespaces";
import { readBuildmJsonLd } from "./from-json-ld";

const { buildm } = namespaces;
const read = (document: unknown) => readBuildmJsonLd(new TextEncoder().encode(JSON.stringify(document)), "a.jsonld");

test("a building's name reads the same however the document abbreviates and nests it", () => {
  const forms = fc.constantFrom(
    (name: unknown) => ({ "@type": `${buildm}PhysicalAsset`, [`${buildm}name`]: name }),
    (name: unknown) => ({ "@context": { b: buildm }, "@type": "b:PhysicalAsset", "b:name": name }),
    (name: unknown) => ({ "@context": { "@vocab": buildm }, "@type": ["PhysicalAsset"], name }),
    (name: unknown) => ({
      "@context": { b: buildm, title: { "@id": "b:name" } },
      "@type": "b:PhysicalAsset",
      title: name,
    }),
  );
  const values = fc.constantFrom(
    (text: string) => text as unknown,
    (text: string) => [text],
    (text: string) => ({ "@value": text, "@language": "de" }),
    (text: string) => ({ "@set": [{ "@value": text }] }),
  );
  const wrappers = fc.array(fc.constantFrom("@graph", "record"), { maxLength: 3 });
  fc.assert(
    fc.property(forms, values, wrappers, fc.stringMatching(/^[A-Z][a-zä"<&\\]{2,12}$/), (form, value, keys, text) => {
      const document = keys.reduce((inner: unknown, key) => ({ [key]: [inner] }), form(value(text)));
      expect(read(document).asset).toMatchObject({ name: [{ text }] });
    }),
  );
});

test("any JSON is read or refused with a failure", () => {
  const key = fc.constantFrom("@context", "@id", "@type", "@value", "@list", "@vocab", "b:name", "__proto__");
  fc.assert(
    fc.property(fc.anything({ key, maxDepth: 4 }), (document) => {
      try {
        read(document ?? null);
      } catch (error) {
        expect(error).toBeInstanceOf(Failure);
      }
    }),
  );
});
