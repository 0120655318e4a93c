import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Parser } from "n3";
import { describe, expect, it } from "vitest";
import { inspectFile } from "../../electron/engine/inspection/inspect-file";
import { stepText } from "../../scripts/testing/format-samples";
import { stepFile } from "../../scripts/testing/ifc";
import { hasReference, officialSchemaFaults, referencePath } from "../../scripts/testing/reference";
import { scratchFolder } from "../../scripts/testing/scratch";
import { cartesianFields } from "../e57/writer/draft";
import { e57Bytes } from "../e57/writer/write-e57";
import { technicalFindings, technicalRecord, technicalSchemas } from "../formats/technical-record";
import { unattendedJob } from "../io/job";
import { sampleModel } from "../sample/ifc-model";
import { childAt, descendantsNamed, parseXml, type XmlElement } from "../xml/parse";
import { xmlDocument } from "../xml/write";
import { turtle } from "./rdf";
import { technicalQuads } from "./technical-rdf";

const fileDate = "2001-02-03T04:05:06Z";

async function recordOf(name: string, content: string | Uint8Array) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  const inspection = await inspectFile(file, {}, unattendedJob());
  const root = parseXml(xmlDocument(technicalRecord(inspection, fileDate)!.xml), name);
  const quads = new Parser().parse(turtle(technicalQuads(inspection, "urn:x:file")));
  return {
    text: (names: string) => childAt(root, ...names.split("/"))?.text,
    stated: (name: string) =>
      quads.filter(({ predicate }) => predicate.value.endsWith(`:${name}`)).map(({ object }) => object.value),
    gaps: technicalFindings(inspection).map(({ group }) => group),
  };
}

describe("ifcm", () => {
  it("holds the header, units and counts", async () => {
    const { text, stated, gaps } = await recordOf("a.ifc", sampleModel());
    expect([text("header/fileSchema"), text("quantities/floorCount"), gaps]).toEqual(["IFC4", "2", []]);
    expect(stated("ifcSiUnit")).toContainEqual(expect.stringMatching(/^\(LENGTHUNIT,\w*METRE\)$/));
  });

  it("names the unit that the project assigns, not the one that defines it", async () => {
    const feet = stepFile(`#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#1);
      #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#2);#4=IFCUNITASSIGNMENT((#3));`);
    expect((await recordOf("a.ifc", feet)).stated("ifcSiUnit")).toEqual(["(LENGTHUNIT,FOOT)"]);
  });

  it("reports what its XSD demands in vain, and keeps the stand-in out of the RDF", async () => {
    const { text, stated, gaps } = await recordOf("a.ifc", stepText("IFC4"));
    expect(gaps).toEqual(expect.arrayContaining(["header/creationDate", "header/viewDefinition"]));
    expect([text("header/creationDate"), text("header/viewDefinition"), stated("creationDate")]).toEqual([
      fileDate,
      "",
      [],
    ]);
  });
});

describe("e57m", () => {
  it("leaves limits that are not whole numbers to the RDF, and rounds no northing", async () => {
    const fields = [
      ...cartesianFields(10, 0.001),
      { name: "intensity", type: "Float32" as const, minimum: 0.25, maximum: 0.75 },
    ];
    const batches = [{ cartesianX: [1, 2], cartesianY: [0, 0], cartesianZ: [0, 0], intensity: [0.25, 0.75] }];
    const pose = { rotation: { w: 1, x: 0, y: 0, z: 0 }, translation: [0, 5000000.123, 0] as [number, number, number] };
    const { text, stated } = await recordOf("a.e57", await e57Bytes({ scans: [{ fields, batches, pose }] }));
    expect([text("e57scan/intensity_limits"), stated("intensity_minimum")]).toEqual([undefined, ["0.25"]]);
    expect(text("e57scan/pose/translation/y")).toBe("5000000.123");
    expect(text("e57scan/point_fields/point_range/point_range_scaled_integer")).toBe("0.001");
    expect([text("e57scan/pointSize"), text("e57scan/cartesian_bounds/x_maximum")]).toEqual(["2", "2"]);
  });

  it("says so where a file has no scan to describe", async () => {
    const { text, stated, gaps } = await recordOf("a.e57", await e57Bytes({ scans: [] }));
    expect([text("E57root/scan_count"), text("e57scan/guid"), stated("e57scan"), gaps]).toEqual([
      "0",
      "",
      [],
      ["e57scan"],
    ]);
  });
});

describe.skipIf(!hasReference)("against ../shared", () => {
  it.each([
    ["ifcm", "2015_03_30_duraark_ifcm_1_1.xsd"],
    ["e57m", "2015_07_15_duraark_e57m_1_2.xsd"],
  ] as const)("%s has the elements of the official XSD", (schema, official) => {
    const outline = (root: XmlElement) =>
      descendantsNamed(root, "element").map(({ attributes: { name, type, minOccurs = "1", maxOccurs = "1" } }) =>
        // The official XSD forgets to type the two acquisition times.
        [name, /^acquisition_(start|end)/.test(name) ? "" : type, minOccurs, maxOccurs].join(" "),
      );
    const theirs = parseXml(readFileSync(referencePath("schemas/xsd/duraark", official)), official);
    expect(outline(parseXml(technicalSchemas.get(schema)!(), schema))).toEqual(outline(theirs));
  });

  it.each(["e57", "ifc"])("every record of the %s corpus passes both XSDs", { timeout: 120_000 }, async (corpus) => {
    const folder = scratchFolder();
    const records: string[] = [];
    const expected = JSON.parse(readFileSync(referencePath("corpus", corpus, "expected.json"), "utf8"));
    for (const name of Object.keys(expected)) {
      const inspection = await inspectFile(referencePath("corpus", corpus, name), {}, unattendedJob());
      const record = technicalRecord(inspection, fileDate);
      if (!record) continue;
      records.push(path.join(folder, `${name.replaceAll("/", "-")}.xml`));
      writeFileSync(records.at(-1)!, xmlDocument(record.xml));
    }
    expect(records.length).toBeGreaterThan(20);
    expect(officialSchemaFaults(records)).toBe("");
    const ours = path.join(folder, "ours.xsd");
    writeFileSync(ours, technicalSchemas.get(`${corpus}m`)!());
    const { stderr, status } = spawnSync("xmllint", ["--noout", "--schema", ours, ...records], { encoding: "utf8" });
    expect([stderr.replace(/.* validates\n/g, ""), status]).toEqual(["", 0]);
  });
});
