import { expect, test } from "vitest";
import { faultsOf, inspectStep } from "../../../scripts/testing/ifc";

const inspect = (xml: string, encoding: BufferEncoding = "utf8") =>
  inspectStep(Buffer.from(xml, encoding), { encoding: "xml" });

const ifc4 = `<?xml version="1.0"?>
<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <header><name>mill.ifcxml</name><time_stamp>2024-05-06T07:08:09</time_stamp><author>Mill Survey</author></header>
  <IfcProject id="i1" Name="Mühle">
    <IsDecomposedBy GlobalId="a"><RelatedObjects><IfcSite id="i3" RefLatitude="0 -30 0" RefLongitude="9 0 0"/></RelatedObjects></IsDecomposedBy>
    <UnitsInContext><Units><IfcSIUnit Name="metre"/></Units></UnitsInContext>
  </IfcProject>
  <IfcWallStandardCase id="i4"><ObjectPlacement xsi:type="IfcLocalPlacement"/></IfcWallStandardCase>
  <IfcRelContainedInSpatialStructure><RelatedElements><IfcWallStandardCase ref="i4" xsi:nil="true"/></RelatedElements>
    <RelatingStructure xsi:type="IfcSite" ref="i3" xsi:nil="true"/></IfcRelContainedInSpatialStructure>
</ifcXML>`;

test.each(["utf8", "utf16le"] as const)(
  "IFC4's dialect in %s: nested instances count, and references do not",
  async (encoding) => {
    const { status, ifc } = await inspect(`\ufeff${ifc4}`, encoding);
    expect(status).toBe("unchecked");
    expect(ifc).toMatchObject({
      schema: "IFC4",
      schemaUsed: null,
      encoding: "xml",
      instances: 8,
      projectName: "Mühle",
      counts: { walls: 1, products: 2, relationships: 2 },
      sites: [{ latitude: -0.5, longitude: 9, instance: 3 }],
      header: { name: "mill.ifcxml", created: "2024-05-06T07:08:09", authors: ["Mill Survey"] },
    });
  },
);

test("IFC2X3's dialect: an attribute's element only wraps its instance", async () => {
  const { ifc } =
    await inspect(`<ex:iso_10303_28 xmlns:ex="urn:x"><uos xmlns="http://www.iai-tech.org/ifcXML/IFC2x3/FINAL">
    <IfcProject id="i1"><Name>Mill</Name><OwnerHistory><IfcOwnerHistory id="i2"/></OwnerHistory>
    <UnitsInContext><IfcUnitAssignment ref="i3"/></UnitsInContext></IfcProject></uos></ex:iso_10303_28>`);
  expect(ifc).toMatchObject({
    schema: "IFC2X3",
    projectName: "Mill",
    entityCounts: { IfcProject: 1, IfcOwnerHistory: 1 },
    instances: 2,
  });
});

test("a cut-off file is damaged, with partial counts", async () => {
  const result = await inspect(ifc4.slice(0, ifc4.indexOf("<IfcRelContained")));
  expect(result).toMatchObject({ status: "damaged", ifc: { partial: true, counts: { walls: 1 } } });
});

test.each([
  ["entities", ifc4.replace("<ifcXML", '<!DOCTYPE ifcXML [<!ENTITY a "b">]><ifcXML')],
  ["deep nesting", ifc4.replace("<header>", "<a>".repeat(5000))],
])("%s are refused", async (_, xml) => {
  expect(faultsOf(await inspect(xml))).toEqual(["ifc-limit", "ifc-not-validated"]);
});

test("an instance that IFC4's dialect wraps after all counts once", async () => {
  const wrapped = ifc4.replace("<Units>", "<IfcUnitAssignment>$&").replace("</Units>", "$&</IfcUnitAssignment>");
  expect((await inspect(wrapped)).ifc!.entityCounts).toEqual((await inspect(ifc4)).ifc!.entityCounts);
});

test("a code page that the file does not declare is guessed, and reported", async () => {
  const result = await inspect(ifc4, "latin1");
  expect([result.ifc!.projectName, faultsOf(result)]).toEqual(["Mühle", ["ifc-not-validated", "ifcxml-encoding"]]);
  expect(result.ifc!.candidates.find(({ text }) => text === "Mühle")!.doubt).toMatch(/encoded/);
});
