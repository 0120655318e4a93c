import { expect, test } from "vitest";
import { faultsOf, inspectStep, stepFile } from "../../scripts/testing/ifc";
import { loadSchema } from "./schema/releases";
import { mayAccept } from "./schema/earlier-releases";

// In 2013 a face set's fifth attribute held a triple for each triangle; since 2016 it is a flat list.
const mesh = (last: string): string =>
  `#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)));#2=IFCTRIANGULATEDFACESET(#1,$,$,((1,1,1)),${last});`;
const strayPoint = "#3=IFCCARTESIANPOINT('here');";

test.each([
  ["IFC4", mesh("(1)"), "IFC4_ADD2_TC1", []],
  ["IFC4", mesh("((1,1,1))"), "IFC4_ADD1", []],
  ["IFC4", `${mesh("((1,1,1))")}#3=IFCPROJECTEDCRS($,$,'ETRS89',$,$,$,$);`, "IFC4", []],
  ["IFC4", `${mesh("((1,1,1))")}#3=IFCPOLYLINE((#8,#9));`, "IFC4_ADD1", ["ifc-reference-missing"]],
  ["IFC4_ADD2", mesh("((1,1,1))"), "IFC4_ADD2_TC1", ["ifc-wrong-type"]],
  ["IFC4", mesh("('a')"), "IFC4_ADD2_TC1", ["ifc-wrong-type"]],
])(
  "a file declared as %s is checked against the latest release that it fits (%#)",
  async (schema, data, used, codes) => {
    const result = await inspectStep(stepFile(data, { schema }));
    expect([result.ifc!.schemaUsed, faultsOf(result).map((fault) => fault.split(":")[0])]).toEqual([used, codes]);
  },
);

test("a fault that is one in every release does not have the file read again", async () => {
  const { findings } = await inspectStep(stepFile(strayPoint));
  const errors = findings.filter(({ severity }) => severity === "error");
  expect(await mayAccept("IFC4", await loadSchema("IFC4_ADD2_TC1"), errors)).toBe(false);
});
