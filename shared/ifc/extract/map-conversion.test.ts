import { describe, expect, test } from "vitest";
import { faultsOf, guid, inspectStep, stepFile } from "../../../scripts/testing/ifc";
import { distanceMetres, type Position } from "../../geo/position";
import { applyPose } from "../../geometry/frames";
import { syncMemorySource } from "../../io/byte-source";
import { unattendedJob } from "../../io/job";
import { newIfcLog } from "../findings";
import { readStep } from "../read-step";
import { georeferenceOf } from "../shapes/georeference";
import { readMapConversion } from "./map-conversion";
import { Placements } from "./placement";
import { Units } from "./units";

interface Parts {
  crs?: string;
  operation: string;
  /** Where the context's WorldCoordinateSystem, the wall's placement and the corner of its shape lie. */
  world?: string;
  placed?: string;
  corner?: string;
  items?: string;
}

const zero = "0.,0.,0.";
const utm = "IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$)";
const converted = (values: string): string => `IFCMAPCONVERSION(#3,#4,${values})`;
const byAngles = (first: string, second: string): string =>
  `IFCRIGIDOPERATION(#3,#4,IFCPLANEANGLEMEASURE(${first}),IFCPLANEANGLEMEASURE(${second}),0.)`;

function model({ crs = utm, operation, world = zero, placed = zero, corner = zero, items = "#14" }: Parts): string {
  const data = `#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));
    #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#7,$);#4=${crs};#5=${operation};
    #6=IFCCARTESIANPOINT((${world}));#7=IFCAXIS2PLACEMENT3D(#6,$,$);
    #8=IFCCARTESIANPOINT((${placed}));#9=IFCAXIS2PLACEMENT3D(#8,$,$);#10=IFCLOCALPLACEMENT($,#9);
    #11=IFCWALL(${guid(1)},$,$,$,$,#10,#12,$,$);#12=IFCPRODUCTDEFINITIONSHAPE($,$,(#13));
    #13=IFCSHAPEREPRESENTATION(#3,'Body','Tessellation',(${items}));#14=IFCTRIANGULATEDFACESET(#15,$,$,((1,1,1)),$);
    #15=IFCCARTESIANPOINTLIST3D(((${corner})),$);
    #20=IFCMAPPEDITEM(#21,#23);#21=IFCREPRESENTATIONMAP(#7,#22);#22=IFCSHAPEREPRESENTATION(#3,'Body','Tessellation',(#14));
    #23=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#8,2.,$);`;
  return stepFile(data, { schema: "IFC4X3_ADD2" });
}

async function inspect(parts: Parts): Promise<{ position: Position | null; faults: string[]; doubt?: string | null }> {
  const result = await inspectStep(model(parts));
  const offered = result.ifc!.candidates.find(({ element }) => element === "latitude");
  const faults = faultsOf(result).filter((code) => code !== "ifc-inverse");
  return { position: result.ifc!.mapConversion!.position, faults, doubt: offered?.doubt };
}

/** By cs2cs, 458657 east and 5438232 north in EPSG:25832. */
const karlsruhe = { latitude: 49.095549, longitude: 8.433676 };
const far = "458657.,5438232.,0.";

describe("a model's place on the map", () => {
  test.each<[string, Parts, boolean]>([
    [
      "far from a round origin",
      { operation: converted("400000.,5400000.,0.,$,$,$"), placed: "58657.,38232.,0." },
      false,
    ],
    ["turned", { operation: converted("400000.,5400000.,0.,0.,1.,$"), placed: "38232.,-58657.,0." }, false],
    ["in its placement alone", { operation: converted("0.,0.,0.,$,$,$"), placed: far }, false],
    ["in its shape alone", { operation: converted("0.,0.,0.,$,$,$"), corner: far }, false],
    [
      "in a mapped shape",
      {
        operation: converted("400000.,5400000.,0.,$,$,$"),
        placed: "29000.,19000.,0.",
        corner: "328.5,116.,0.",
        items: "#20",
      },
      false,
    ],
    ["at the grid's scale", { operation: converted("358697.,5438232.,0.,$,$,0.9996"), placed: "100000.,0.,0." }, false],
    [
      "with a factor for each axis",
      { operation: "IFCMAPCONVERSIONSCALED(#3,#4,457657.,5437232.,0.,$,$,1.,0.8,1.25,1.)", placed: "1250.,800.,0." },
      false,
    ],
    [
      "by a rigid operation",
      {
        operation: "IFCRIGIDOPERATION(#3,#4,IFCLENGTHMEASURE(458000.),IFCLENGTHMEASURE(5438232.),$)",
        placed: "657.,0.,0.",
      },
      false,
    ],
    [
      "from its world's origin",
      { operation: converted(`${far},$,$,$`), world: "700.,0.,0.", placed: "700.,0.,0." },
      false,
    ],
    ["with the offset in its world too", { operation: converted(`${far},$,$,$`), world: far }, true],
    ["with the offset in its world alone", { operation: converted("0.,0.,0.,$,$,$"), world: far }, true],
    ["with the offset twice", { operation: converted("458000.,5438000.,0.,$,$,$"), corner: far }, true],
  ])("%s, alike for the description and for aligning scans", async (_, parts, isDoubted) => {
    const { position, faults, doubt } = await inspect(parts);
    expect(distanceMetres(position!, karlsruhe)).toBeLessThan(0.5);
    expect([faults, doubt !== null]).toEqual([isDoubted ? ["ifc-map-conversion"] : [], isDoubted]);

    const reading = await readStep(syncMemorySource(Buffer.from(model(parts))), newIfcLog(), unattendedJob());
    const map = await readMapConversion(reading!.model, new Units(reading!.model), new Placements(), newIfcLog());
    const [placed, corner] = [parts.placed, parts.corner].map((text) => (text ?? zero).split(",").map(Number));
    const [x, y] = [0, 1].map((axis) => (parts.items ? 2 : 1) * (placed[axis] + corner[axis]));
    const onMap = applyPose(georeferenceOf(map!, [x, y, 0])!.toMap[0], [x, y, 0]);
    expect(onMap).toEqual([458_657, 5_438_232, 0].map((metres) => expect.closeTo(metres, 3)));
  });

  test.each([
    ["EPSG:4258", "8.42", "49.095549", false],
    ["EPSG:4258", "49.095549", "8.42", false],
    ["EPSG:4326", "8.42", "49.095549", true],
  ])("by the angles of a rigid operation in %s: %s, %s", async (name, first, second, isDoubted) => {
    const crs = `IFCGEOGRAPHICCRS('${name}',$,$,$,$,$)`;
    // By geod, 998.8 m lie between the two meridians.
    const { position, doubt } = await inspect({ crs, operation: byAngles(first, second), placed: "998.8,0.,0." });
    expect(distanceMetres(position!, karlsruhe)).toBeLessThan(5);
    expect(doubt !== null).toBe(isDoubted);
  });

  test.each<[string, Parts]>([
    ["angles on a map", { operation: byAngles("8.4", "49.1") }],
    [
      "a blank conversion",
      { crs: utm.replace("25832", "27700"), operation: converted("0.,0.,0.,$,$,$"), placed: "2000.,900.,0." },
    ],
  ])("is not taken from %s", async (_, parts) => {
    expect(await inspect(parts)).toEqual({ position: null, faults: ["ifc-map-conversion"], doubt: undefined });
  });

  test("says so where it is approximate", async () => {
    // EPSG knows no shift from Xian 1980 to WGS 84.
    const result = await inspect({
      crs: utm.replace("25832", "2383"),
      operation: converted("500000.,3400000.,0.,$,$,$"),
    });
    expect(result).toMatchObject({ position: { approximate: true }, faults: ["ifc-map-conversion"] });
    expect(result.doubt).toContain("approximate");
  });
});
