import { writeFileSync } from "node:fs";
import path from "node:path";
import { Store } from "oxigraph";
import { describe, expect, it } from "vitest";
import { depositOfNames } from "../../../scripts/testing/deposits";
import { hasReference, officialSchemaFaults } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { Deposit, DescribedValue } from "../../deposit/deposit";
import { blankActivity, finishActivity } from "../../describe/activities";
import { setAssetValues, setObjectValues } from "../../describe/edit";
import { readMetadata } from "../../describe/import/read-metadata";
import { english } from "../../i18n/translator";
import { descendantsNamed, parseXml } from "../../xml/parse";
import { buildmElement } from "../buildm/elements";
import { buildmTurtle } from "../buildm/turtle";
import { buildmXmlDocument } from "../buildm/xml";
import { crosswalks, type CrosswalkId } from "../crosswalks/crosswalks";
import { writeCrosswalk } from "../crosswalks/write-crosswalk";
import { dateInWords } from "./in-words";

const typed = (...texts: string[]): DescribedValue[] => texts.map((text) => ({ text, origin: { kind: "typed" } }));

function dated(dates: Record<string, string[]>, created: string): Deposit {
  const blank = depositOfNames(["plan.pdf"]);
  const asset = { Identifier: ["7"], name: ["Mill"], latitude: ["52.5"], longitude: ["9.75"], ...dates };
  const deposit = Object.entries(asset).reduce(
    (before, [name, texts]) => setAssetValues(before, buildmElement("asset", name), typed(...texts)),
    blank,
  );
  const { finished } = finishActivity({
    ...blankActivity(),
    id: blank.id,
    type: "Modelling",
    start: "ca. 2015",
    end: "March 2019",
  });
  const signed = setObjectValues(deposit, buildmElement("object", "creator"), () => typed("Survey office"));
  return {
    ...setObjectValues(signed, buildmElement("object", "dateCreated"), () => typed(created)),
    activities: [finished],
  };
}

const mill = dated(
  { startDate: ["ca. 1850"], completionDate: ["19th century"], rebuildingDate: ["1920-25", "unknown", "after 1945"] },
  "unknown",
);
const temple = dated(
  { startDate: ["before 447 BC"], completionDate: ["o. J."], rebuildingDate: ["ca. 300 BC"] },
  "2019",
);

const record = (id: CrosswalkId, deposit: Deposit): string =>
  writeCrosswalk(
    crosswalks.find((crosswalk) => crosswalk.id === id)!,
    deposit,
  );

const textsIn = (xml: string, name: string): string[] =>
  descendantsNamed(parseXml(xml, name), name).map(({ text }) => text);

describe("dates as they are known, in the records", () => {
  it("gives buildm's XML the nearest that it can hold, and no day for what is unknown", () => {
    const names = ["startDate", "completionDate", "rebuildingDate", "dateCreated"];
    const [first, second] = [mill, temple].map((deposit) =>
      names.map((name) => textsIn(buildmXmlDocument(deposit), name)),
    );
    expect(first).toEqual([["1850"], ["1850"], ["1920-01-01", "1946-01-01"], ["0001-01-01T00:00:00"]]);
    expect(second).toEqual([["-448"], [], ["-0300-01-01"], ["2019-01-01T00:00:00"]]);
    expect(buildmXmlDocument(mill)).toContain(
      '<?datestone-date element="completionDate" edtf="18XX" wording="19th century"',
    );
  });

  it("gives buildm's RDF a year to compare, with the wording and the EDTF beside it", () => {
    const store = new Store();
    store.load(buildmTurtle(mill), { format: "text/turtle" });
    const ask = (pattern: string): unknown =>
      store.query(
        `PREFIX b: <http://data.duraark.eu/vocab/buildm/> PREFIX d: <urn:datestone:terms:> ASK { ${pattern} }`,
      );
    const known = `[ <http://www.w3.org/2000/01/rdf-schema#label> "ca. 1850"; ?p "1850~"^^<http://id.loc.gov/datatypes/edtf/EDTF> ]`;
    expect(ask(`?mill b:startDate 1850; d:startDateAsKnown ${known}`)).toBe(true);
    expect(ask("?file b:dateCreated ?date")).toBe(false);
  });

  it.each([
    ["dc", ["1850~", "ca. 1850", "18XX", "19th century", "1920/1925", "1946/.."]],
    [
      "carare",
      [
        "ca. 1850 – 19th century",
        "EDTF: 18XX",
        "<endDate>1899<",
        "<endDate>1925<",
        "<created>XXXX<",
        "ca. 2015 – March 2019",
      ],
    ],
    ["probado3d", ['"18XX"^^edtf:EDTF, "19th century"', '"2015~"^^edtf:EDTF, "ca. 2015"']],
    ["facade", ['"XXXX"^^edtf:EDTF, "unknown"']],
    ["crmdig", ['"2015~"^^edtf:EDTF', '"2019-03"^^xsd:gYearMonth', '"ca. 2015 – March 2019"']],
  ] as const)("carries them into %s", (id, expected) => {
    for (const text of expected) expect(record(id, mill)).toContain(text);
  });

  it("takes a date that was edited in a record as it stands, without its old wording", async () => {
    const edited = [
      buildmXmlDocument(mill).replace("<startDate>1850", "<startDate>1848"),
      buildmTurtle(mill).replace("buildm:startDate 1850", "buildm:startDate 1848"),
    ];
    for (const text of edited) {
      const { asset } = await readMetadata(new TextEncoder().encode(text), "buildm");
      expect(asset.startDate).toEqual([{ text: "1848" }]);
      expect(asset.completionDate).toEqual([{ text: "19th century", edtf: "18XX" }]);
    }
  });

  it.skipIf(!hasReference)("leaves the records valid by the official XSDs in ../shared", () => {
    const folder = scratchFolder();
    const records = [mill, temple].flatMap((deposit) => [
      buildmXmlDocument(deposit),
      record("carare", deposit),
      record("dc", deposit),
    ]);
    const files = records.map((xml, at) => {
      writeFileSync(path.join(folder, `${at}.xml`), xml);
      return path.join(folder, `${at}.xml`);
    });
    expect(officialSchemaFaults(files)).toBe("");
  });

  it.each([
    ["189X", "1890 to 1899"],
    ["1890%", "about 1890, uncertain"],
    ["../1899", "1899 or earlier"],
    ["-0446~", "about 447 BC"],
    ["XXXX", "not known"],
  ])("says how %s was read", (edtf, words) => {
    expect(english(dateInWords({ text: "", edtf }))).toBe(words);
  });

  it("takes an activity for backwards only if no reading of its dates puts them in order", () => {
    const problem = (start: string, end: string): unknown =>
      finishActivity({ ...mill.activities[0], start, end }).problems.end;
    expect(problem("2019-03-15", "March 2019")).toBeUndefined();
    expect(problem("2019-03-15", "February 2019")).toBeDefined();
  });
});
