import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { elementsCalled, loadLabels } from "../../describe/import/element-names";
import { languageCodes } from "../../i18n/languages";
import { loadTranslator } from "../../i18n/translator";
import { descendantsNamed, parseXml } from "../../xml/parse";
import { allElements } from "./elements";
import { buildmXsd } from "./xml";

describe("the table of buildm", () => {
  it.skipIf(!hasReference)("declares what the official XSD in ../shared does", () => {
    const declarations = (xsd: string) =>
      descendantsNamed(parseXml(xsd, "buildm.xsd"), "element").map(({ attributes }) => ({ ...attributes }));
    const official = readFileSync(referencePath("schemas/xsd/duraark/2015_03_30_duraark_buildm_2_2.xsd"), "utf8");
    expect(declarations(buildmXsd())).toEqual(declarations(official));
  });

  it.skipIf(!hasReference)("uses only properties of the official vocabulary in ../shared", () => {
    const vocabulary = readFileSync(referencePath("schemas/xsd/duraark/rdf/buildm_v3.3.rdf"), "utf8");
    expect(allElements.filter(({ rdf, measured }) => !measured && !vocabulary.includes(`rdf:about="${rdf}"`))).toEqual(
      [],
    );
  });

  it("lets each name and each label head a column", () => {
    for (const element of allElements) {
      expect([elementsCalled(element.key), elementsCalled(element.label)]).toEqual([[element], [element]]);
    }
  });
});

it.each(languageCodes)("the labels in the language %s head columns too", async (language) => {
  const [{ t }] = await Promise.all([loadTranslator(language), loadLabels()]);
  for (const element of allElements) expect(elementsCalled(t(element.label)), element.key).toContain(element);
});
