import { describe, expect, test } from "vitest";
import { faultsOf, guid, inspectStep, stepFile, type StepParts } from "../../../scripts/testing/ifc";
import { smallBuilding } from "../../../scripts/testing/ifc-building";
import type { IfcSummary } from "../summary";

/** Each "G" at the start of an instance's parameters becomes a GlobalId of its own. */
const inspect = (data: string, parts?: StepParts) =>
  inspectStep(
    stepFile(
      data.replace(/#(\d+)=(\w+)\(G,/g, (_, name, entity) => `#${name}=${entity}(${guid(name)},`),
      parts,
    ),
  );

function offered({ candidates }: IfcSummary, doubtful = false): Record<string, string[]> {
  const texts: Record<string, string[]> = {};
  for (const { element, text, doubt } of candidates)
    if ((doubt !== null) === doubtful) (texts[element] ??= []).push(text);
  return texts;
}

test("ifcm: header, applications, contexts, units, optional attributes and links", async () => {
  const { ifc, findings } = await inspect(
    String.raw`#1=IFCORGANIZATION($,'Maker','See https://example.org/a, or (http://example.org/b).',$,$);
    #2=IFCAPPLICATION(#1,'7.1','Modeller','MOD');
    #3=IFCCARTESIANPOINT((0.,0.,0.));#4=IFCAXIS2PLACEMENT3D(#3,$,$);#5=IFCDIRECTION((0.,1.));
    #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-6,#4,#5);
    #7=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#6,$,.MODEL_VIEW.,$);
    #8=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#9=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);#10=IFCUNITASSIGNMENT((#8));
    #11=IFCLIBRARYREFERENCE('https://example.org/a',$,$,$,$,$);#12=IFCLIBRARYREFERENCE('https\X\3A//example.org/a',$,$,$,$,$);`,
    { description: "('ViewDefinition [ReferenceView, QuantityTakeOffAddOnView]','Option [Scale: 50]'),'2;1'" },
  );
  expect(ifc).toMatchObject({
    header: {
      implementationLevel: "2;1",
      viewDefinitions: ["ReferenceView", "QuantityTakeOffAddOnView"],
      exportOptions: ["Option [Scale: 50]"],
    },
    applications: [{ name: "Modeller", version: "7.1", identifier: "MOD", developer: "Maker" }],
    contexts: [
      { type: "Model", subcontext: false, dimensions: 3, precision: 1e-6, trueNorth: [0, 1] },
      { identifier: "Body", subcontext: true, dimensions: 3, precision: 1e-6 },
    ],
    units: [
      { type: "LENGTHUNIT", name: "MILLIMETRE", si: true, assigned: true },
      { type: "MASSUNIT", name: "GRAM", si: true, assigned: false },
    ],
    metresPerUnit: 0.001,
    // By the schema: 1 of 4, 0 of 2, 3 of 4, 2 of 4, 1 of 1, 0 of 1, and twice 1 of 6.
    optionalAttributes: { set: 9, total: 28, percentage: 32 },
    webLinks: [
      { url: "https://example.org/a", entity: "IfcLibraryReference", count: 2 },
      { url: "https://example.org/a", entity: "IfcOrganization", count: 1 },
      { url: "http://example.org/b", entity: "IfcOrganization", count: 1 },
    ],
    libraries: [{ location: "https://example.org/a" }],
  });
  expect(findings.find(({ code }) => code === "ifc-web-links")).toMatchObject({ layer: "risk", count: 4 });
});

test("classifications, and pipes as IFC2X3 types them", async () => {
  const { ifc } = await inspect(
    `#1=IFCCLASSIFICATION('Body','2015',$,'Elements');#2=IFCCLASSIFICATIONREFERENCE($,'55.1','Pipework',#1);
    #3=IFCFLOWSEGMENT(G,$,$,$,$,$,$,$);#4=IFCFLOWSEGMENT(G,$,$,$,$,$,$,$);#5=IFCPIPESEGMENTTYPE(G,$,$,$,$,$,$,$,$,.GUTTER.);
    #6=IFCRELDEFINESBYTYPE(G,$,$,$,(#3),#5);#7=IFCRELASSOCIATESCLASSIFICATION(G,$,$,$,(#3,#4),#2);`,
    { schema: "IFC2X3" },
  );
  expect(ifc).toMatchObject({
    counts: { pipes: 1 },
    classifications: [{ name: "Elements", source: "Body", edition: "2015" }],
    classificationReferences: [{ system: "Elements", identification: "55.1", name: "Pipework", objects: 2 }],
  });
});

test("buildm: every value of a well-described building, in imperial units", async () => {
  const result = await inspect(`#1=IFCPROJECT(G,$,'2024-17',$,$,'Mill conversion',$,$,#9);
    #2=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#4=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),#3);
    #5=IFCCONVERSIONBASEDUNIT(#2,.LENGTHUNIT.,'FOOT',#4);#6=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
    #7=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.09290304),#6);#8=IFCCONVERSIONBASEDUNIT(#2,.AREAUNIT.,'SQUARE FOOT',#7);#9=IFCUNITASSIGNMENT((#5,#8));
    #10=IFCSITE(G,$,$,$,$,$,$,$,$,(44,58,48),(-93,-15,-36),$,$,$);#11=IFCBUILDING(G,$,'A Mill',$,$,$,$,$,$,$,$,#12);
    #12=IFCPOSTALADDRESS($,$,$,$,('1 River Road','Yard 2'),'7','Millton','Minnesota','55401','USA');
    #13=IFCPROPERTYSET(G,$,'Pset_BuildingCommon',$,(#14,#15,#16,#17,#18));#19=IFCRELDEFINESBYPROPERTIES(G,$,$,$,(#11),#13);
    #14=IFCPROPERTYSINGLEVALUE('YearOfConstruction',$,IFCLABEL('about 1881'),$);#15=IFCPROPERTYSINGLEVALUE('GrossPlannedArea',$,IFCAREAMEASURE(12500.),$);
    #16=IFCPROPERTYSINGLEVALUE('OccupancyType',$,IFCLABEL('Flour mill'),$);#17=IFCPROPERTYSINGLEVALUE('NumberOfStoreys',$,IFCINTEGER(7),$);
    #18=IFCPROPERTYSINGLEVALUE('YearOfLastRefurbishment',$,IFCLABEL('2013'),$);
    #20=IFCACTORROLE(.ARCHITECT.,$,$);#21=IFCPERSON($,'Builders','River',$,$,$,(#20),$);
    #22=IFCORGANIZATION($,'River Estates',$,$,$);#23=IFCOCCUPANT(G,$,$,$,$,#22,.OWNER.);`);
  expect(offered(result.ifc!)).toEqual({
    name: ["A Mill", "Mill conversion"],
    latitude: ["44.98"],
    longitude: ["-93.26"],
    streetAddress: ["1 River Road, Yard 2"],
    postOfficeBoxNumber: ["7"],
    postalLocality: ["Millton"],
    addressRegion: ["Minnesota"],
    postalCodeStart: ["55401"],
    addressCountry: ["USA"],
    function: ["Flour mill"],
    completionDate: ["about 1881"],
    rebuildingDate: ["2013"],
    floorCount: ["7"],
    buildingArea: ["12500 ft²"],
    architect: ["River Builders"],
    owner: ["River Estates"],
    unitCode: ["FOT"],
    creator: ["Mill Survey", "Mill Trust"],
    dateCreated: ["2024-05-06T07:08:09"],
  });
  expect(offered(result.ifc!, true)).toEqual({ name: ["2024-17"], completionDate: ["1881"] });
  expect(result.ifc!.candidates.find(({ element }) => element === "completionDate")).toMatchObject({
    subject: "asset",
    instance: 14,
  });
});

test("risks: nothing that a template wrote is offered as a fact", async () => {
  const result = await inspect(
    `#1=IFCPROJECT(G,$,'Project Number',$,$,'Project Name',$,$,$);#2=IFCSITE(G,$,'Default',$,$,$,$,$,$,(42,21,31,181945),(-71,-3,-24,-263305),$,$,$);
    #3=IFCBUILDING(G,$,'Default Building',$,$,$,$,$,$,$,$,#4);#4=IFCPOSTALADDRESS($,$,$,$,('Enter address here'),$,'','Boston','','MA');`,
    { fileName: "'a.ifc','1970-01-01T00:00:00',('jd','anonymous user'),('Autodesk, Inc.'),'','',''" },
  );
  expect(offered(result.ifc!)).toEqual({});
  expect(offered(result.ifc!, true)).toMatchObject({ latitude: ["42.3586617"], addressRegion: ["Boston"] });
  expect([result.status, faultsOf(result)]).toEqual([
    "valid",
    [
      "ifc-default-coordinates",
      "ifc-doubtful-date",
      "ifc-placeholder-author×2",
      "ifc-placeholder-name×4",
      "ifc-vendor-organization",
    ],
  ]);
});

describe("rooms", () => {
  const building = smallBuilding();
  const joins = ({ roomGraph: { rooms, connections } }: IfcSummary) => {
    const name = (instance: number | null) => rooms.find((room) => room.instance === instance)?.name ?? "out";
    return connections.map(({ from, to, basis }) => `${[name(from), name(to)].sort().join("-")} ${basis}`);
  };

  test("areas come from outlines, and doors join the rooms that they stand between", async () => {
    const ifc = (await inspectStep(building)).ifc!;
    expect(ifc.storeys).toMatchObject(
      [0, 3].map((elevationMetres) => ({ elevationMetres, spaces: 3, areaSquareMetres: 60, areaBasis: "spaces" })),
    );
    expect(ifc.roomGraph.rooms[1]).toMatchObject({
      name: "0.1",
      storey: ifc.storeys[0].instance,
      areaSquareMetres: 20,
      centre: [6.25, 2.5],
    });
    expect(joins(ifc)).toEqual(
      ["0.0-0.1", "0.1-0.2", "0.2-out", "1.0-1.1", "1.1-1.2", "1.2-out"].map((pair) => `${pair} geometry`),
    );
    expect(offered(ifc)).toMatchObject({ floorCount: ["2"], numberOfRooms: ["6"], buildingArea: ["120 m²"] });
    expect(ifc.geometry).toEqual([
      { kind: "SweptSolid", count: 18 },
      { kind: "Brep", count: 6 },
    ]);
    // The elements' origins span 11.5 by 2 by 3 m, and there are 28 products.
    expect(ifc.density).toEqual({ productsPerCubicMetre: 0.406, cubicMetres: 69, basis: "extent" });
  });

  test("space boundaries and stated quantities come before geometry", async () => {
    const names = (entity: string) =>
      [...building.matchAll(new RegExp(`(#\\d+)= ${entity}\\(`, "g"))].map((match) => match[1]);
    const [[first, , third], [door]] = [names("IFCSPACE"), names("IFCDOOR")];
    const added = `#9001=IFCRELSPACEBOUNDARY(${guid(9001)},$,$,$,${first},${door},$,.PHYSICAL.,.INTERNAL.);
      #9002=IFCRELSPACEBOUNDARY(${guid(9002)},$,$,$,${third},${door},$,.PHYSICAL.,.INTERNAL.);
      #9003=IFCQUANTITYAREA('NetFloorArea',$,$,18.5,$);#9004=IFCELEMENTQUANTITY(${guid(9004)},$,'Base',$,$,(#9003));
      #9005=IFCRELDEFINESBYPROPERTIES(${guid(9005)},$,$,$,(${first}),#9004);`;
    const ifc = (await inspectStep(building.replace("ENDSEC;\nEND-", `${added}$&`))).ifc!;
    expect([joins(ifc)[0], ifc.storeys[0].areaSquareMetres]).toEqual(["0.0-0.2 boundaries", 58.5]);
  });

  test.each([
    [
      "a rectangle",
      "#20=IFCEXTRUDEDAREASOLID(#21,$,#22,2000.);#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2000.,3000.);#22=IFCDIRECTION((0.,0.,1.));",
      6,
    ],
    [
      "a mesh",
      `#20=IFCTRIANGULATEDFACESET(#21,$,$,((1,2,3),(1,2,4),(1,3,4),(2,3,4)),$);
      #21=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(4000.,0.,0.),(0.,3000.,0.),(0.,0.,2000.)));`,
      6,
    ],
    [
      "a curved outline, whose area is unknown",
      `#20=IFCEXTRUDEDAREASOLID(#21,$,#22,2000.);#22=IFCDIRECTION((0.,0.,1.));#21=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#23);
      #23=IFCINDEXEDPOLYCURVE(#24,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$);#24=IFCCARTESIANPOINTLIST2D(((0.,0.),(900.,900.),(1800.,0.)));`,
      null,
    ],
  ])("a space that is %s, in millimetres", async (_, item, areaSquareMetres) => {
    const { ifc } =
      await inspect(`#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));#3=IFCLOCALPLACEMENT($,$);
      #4=IFCSHAPEREPRESENTATION($,'Body',$,(#20));#5=IFCPRODUCTDEFINITIONSHAPE($,$,(#4));#6=IFCSPACE(G,$,$,$,$,#3,#5,$,$,$,$);${item}`);
    expect(ifc!.roomGraph.rooms).toMatchObject([
      { areaSquareMetres, centre: [expect.any(Number), expect.any(Number)] },
    ]);
  });

  test("shapes that repeat their parts without end are given up", async () => {
    const many = (name: string) => `(${Array(300).fill(name)})`;
    const result =
      await inspect(`#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));#3=IFCLOCALPLACEMENT($,$);
      #4=IFCSPACE(G,$,$,$,$,#3,#5,$,$,$,$);#5=IFCPRODUCTDEFINITIONSHAPE($,$,${many("#6")});
      #6=IFCSHAPEREPRESENTATION($,'${"x".repeat(200_000)}',$,${many("#3")});`);
    expect([faultsOf(result).includes("ifc-extraction-limit"), result.ifc!.counts.spaces]).toEqual([true, 1]);
  });

  test("placements and aggregations that run in a circle end", async () => {
    const { ifc } =
      await inspect(`#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));#3=IFCLOCALPLACEMENT(#3,$);
      #4=IFCSPACE(G,$,$,$,$,#3,$,$,$,$,$);#5=IFCRELAGGREGATES(G,$,$,$,#4,(#4));`);
    expect(ifc!.roomGraph.rooms).toMatchObject([{ storey: null, centre: null }]);
  });
});
