import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { unattendedJob } from "../../../shared/io/job";
import { withSourceFile } from "../io/source-file";
import { inspectIfc } from "./inspect-ifc";
import { openIfc } from "./open-ifc";

const read = (path: string) => (hasReference ? readFileSync(referencePath("corpus", path), "utf8") : "");
const inspect = (path: string) =>
  withSourceFile(referencePath("corpus", path), (file) =>
    inspectIfc(file, /zip$/i.test(path) ? "ifczip" : "ifc", {}, unattendedJob()),
  );

interface Expected {
  sha256: string;
  fileSchema: string;
  instances?: number;
  entityTypes: number;
  counts: Record<string, number>;
  names: Record<string, (string | null)[]>;
  sites: { latitude: number | null; longitude: number | null }[];
  unofficialSchemaCheck: { against: string; findings: Record<string, number> };
}

/** Our codes for the kinds of fault that the corpus's independent checker reports. */
const kinds: Record<string, string> = {
  "ifc-required-unset": "required is unset",
  "ifc-not-derived": "unexpected *",
  "ifc-abstract-entity": "abstract entity",
  "ifc-attribute-count": "attribute count",
  "ifc-aggregate-size": "list size",
  "ifc-reference-missing": "dangling reference",
  "ifc-select": "type not in select",
  "ifc-enumeration": "wrong literal",
  "ifc-wrong-type": "integer for real",
};

describe.skipIf(!hasReference)("the public models in ../shared", () => {
  const corpus: Record<string, Expected> = JSON.parse(read("ifc/expected.json") || "{}");

  test.each(Object.entries(corpus))("%s", async (path, expected) => {
    const { sha256, status, findings, ifc } = await inspect(`ifc/${path}`);
    expect([sha256, ifc!.schema, ifc!.partial]).toEqual([expected.sha256, expected.fileSchema, false]);
    expect(status).not.toBe("damaged");
    if (expected.instances === undefined) return;
    expect([ifc!.instances, ifc!.entityTypes]).toEqual([expected.instances, expected.entityTypes]);
    expect(Object.values(ifc!.counts).slice(0, 8)).toEqual(Object.values(expected.counts));
    expect(ifc!.projectName).toBe(expected.names.IfcProject[0] ?? null);
    expect(ifc!.sites.map(({ name }) => name)).toEqual(expected.names.IfcSite);
    expect(ifc!.buildings.map(({ name }) => name)).toEqual(expected.names.IfcBuilding);
    expect(ifc!.storeys.map(({ name }) => name).sort()).toEqual(
      expected.names.IfcBuildingStorey.map((name) => name || null).sort(),
    );
    expect(ifc!.sites).toMatchObject(expected.sites.map(({ latitude, longitude }) => ({ latitude, longitude })));
    if (expected.fileSchema === "IFC4RC4") return expect(ifc!.schemaUsed).toBeNull();

    expect(`${ifc!.schemaUsed}.exp`).toBe(expected.unofficialSchemaCheck.against);
    const faults = findings.flatMap(({ code, group, count }) => {
      if (group === "IfcRoot.GlobalId") return [["duplicate GlobalId", count]];
      return kinds[code] ? [[`${kinds[code]}: ${group!.toUpperCase()}`, count]] : [];
    });
    const theirs = { ...expected.unofficialSchemaCheck.findings };
    if (path.endsWith("SimpleLinearPlacement.ifc")) {
      // That checker counts a point of three integers once, and takes the malformed ".4142" for a fault of the schema.
      theirs["integer for real: IFCCARTESIANPOINTLIST3D.COORDLIST"] = 3;
      delete theirs["wrong literal: IFCDIRECTION.DIRECTIONRATIOS"];
      expect(findings).toContainEqual(expect.objectContaining({ code: "step-malformed-value", count: 1 }));
    }
    expect(Object.fromEntries(faults)).toEqual(theirs);
  });

  test("an ifcXML export has the counts and the site of its STEP twin", async () => {
    const [xml, step] = await Promise.all(
      ["ifcxml", "ifc"].map((ending) => inspect(`ifc/XbimEssentials/4walls1floorSite.${ending}`)),
    );
    const { counts, sites, projectName, entityCounts } = step.ifc!;
    expect(xml.ifc).toMatchObject({ counts, sites, projectName, entityCounts });
  });

  test("an ifcZIP opens as a model", async () => {
    const { model, close } = await openIfc(
      referencePath("corpus/ifc/XbimEssentials/4walls1floorSite.ifczip"),
      unattendedJob(),
    );
    expect(model.count("IfcWall")).toBe(corpus["XbimEssentials/4walls1floorSite.ifczip"].counts.IfcWall);
    await close();
  });
});

describe.skipIf(!hasReference)("the validation suites in ../shared", () => {
  const rows = read("ifc-validation/verdicts.tsv")
    .split(/\r?\n/)
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split("\t"));

  test.each(rows)("%s", async (path, verdict, _fault, layer, alsoBreaks) => {
    const errors = (await inspect(`ifc-validation/${path}`)).findings.filter(({ severity }) => severity === "error");
    if (layer !== "where-rule") expect(errors.some((error) => error.layer === layer)).toBe(verdict === "fail");
    const plainFaults = errors.flatMap(({ code, group }) =>
      kinds[code] ? `${kinds[code]}: ${group!.toUpperCase()}` : [],
    );
    if (verdict === "pass" || layer === "where-rule")
      expect(plainFaults.sort()).toEqual((alsoBreaks ?? "").split("; ").filter(Boolean).sort());
  });
});
