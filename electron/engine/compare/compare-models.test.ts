import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { renumbered } from "../../../scripts/testing/compare-files";
import { hasReference, officialSchemaFaults, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { comparisonResult, differenceText, exampleText, lossesOf } from "../../../shared/compare/comparison";
import { loadTranslator } from "../../../shared/i18n/translator";
import { unattendedJob } from "../../../shared/io/job";
import { inspectFile } from "../inspection/inspect-file";
import { compareFiles } from "./compare-files";
import { xcdlDocument } from "./read-properties";

const job = unattendedJob();
const guid = (n: number) => `'${String(n).padStart(22, "0")}'`;

const model = `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#2=IFCUNITASSIGNMENT((#1));
#3=IFCPROJECT(${guid(3)},$,'Mill',$,$,$,$,$,#2);
#4=IFCSITE(${guid(4)},$,'Site',$,$,$,$,$,.ELEMENT.,(52,22,50),(9,43,8),$,$,$);
#5=IFCCARTESIANPOINT((1000.,0.,0.));
#6=IFCAXIS2PLACEMENT3D(#5,$,$);
#7=IFCLOCALPLACEMENT($,#6);
#8=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4000.,240.);
#9=IFCEXTRUDEDAREASOLID(#8,$,$,2750.);
#10=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#9));
#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#10));
#12=IFCWALL(${guid(12)},$,'Gable',$,$,#7,#11,$,.NOTDEFINED.);
#13=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('F90'),$);
#14=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
#15=IFCPROPERTYSET(${guid(15)},$,'Pset_WallCommon',$,(#13,#14));
#16=IFCRELDEFINESBYPROPERTIES(${guid(16)},$,$,$,(#12),#15);
#17=IFCMATERIAL('Brick',$,$);
#18=IFCRELASSOCIATESMATERIAL(${guid(18)},$,$,$,(#12),#17);
#19=IFCCOLOURRGB($,0.5,0.25,0.);
#20=IFCSURFACESTYLESHADING(#19,$);
#21=IFCSURFACESTYLE($,.BOTH.,(#20));
#22=IFCSTYLEDITEM(#9,(#21),$);
#23=IFCCOLUMN(${guid(23)},$,'Post',$,$,$,$,$,$);
ENDSEC;END-ISO-10303-21;`;

function saved(text: string, name = "model.ifc"): string {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, text, "latin1");
  return file;
}

const asXcdl = async (file: string) => {
  const record = path.join(scratchFolder(), "record.xcdl");
  writeFileSync(record, (await xcdlDocument(await inspectFile(file, {}, job), job))!);
  return record;
};
const compared = (a: string, b: string, tolerance = 0.0001) => compareFiles(saved(a), saved(b), tolerance, job);

describe("comparing models", () => {
  it("sees no difference in instance names, their order, number formats or the order of a set", async () => {
    const rewritten = model.replace("2750.", "2.75E3").replace("(#13,#14)", "(#14,#13)").replace(guid(15), guid(99));
    expect((await compared(model, renumbered(rewritten))).similarity).toBe(1);
  });

  it("sees none between releases", async () => {
    const older = model
      .replace("'IFC4'", "'IFC2X3'")
      .replace(/IFCWALL\((.*),\.NOTDEFINED\.\)/, "IFCWALLSTANDARDCASE($1)")
      .replace("'Brick',$,$", "'Brick'")
      .replace("(#19,$)", "(#19)")
      .replace("(#9,(#21),$);", "(#9,(#30),$);#30=IFCPRESENTATIONSTYLEASSIGNMENT((#21));")
      .replace("'Post',$,", "'Post',");
    expect((await compared(older, model)).similarity).toBe(1);
  });

  it.each([
    ["'Gable'", "'End'", /1 changed.*IfcWall Gable 0+12: Name/],
    ["2750.", "2751.", /Gable.*shape/],
    ["(1000.,", "(1000.2,", /Gable.*: placement/],
    ["'F90'", "'F30'", /Gable.*: Pset_WallCommon/],
    ["'Brick'", "'Stone'", /Gable.*: material/],
    [/#22=.*/, "", /Gable.*: colours/],
    [/#23=.*/, "", /1 removed.*IfcColumn Post.*Columns: 1 of 1 lost/],
    [".MILLI.", "$", /Units: .*MILLIMETRE → METRE/],
    ["(52,22,50)", "(52,22,50,100)", /Georeferencing: 1 changed.*: 52\.3805555\d+, .* → 52\.3805555\d+,/],
  ])("finds a change from %s to %s, in files and in their XCDL", async (from, to, loss) => {
    const [a, b] = [saved(model), saved(model.replace(from, to))];
    const direct = await compareFiles(a, b, 0.0001, job);
    expect(lossesOf(direct).join(" ")).toMatch(loss);
    expect(await compareFiles(await asXcdl(a), await asXcdl(b), 0.0001, job)).toEqual(direct);
  });

  it("allows the tolerance, and counts additions as no loss", async () => {
    expect((await compared(model, model.replace("(1000.,", "(1000.2,"), 0.001)).similarity).toBe(1);
    const grown = await compared(model.replace(/#(16|23)=.*/g, ""), model);
    expect(lossesOf(grown)).toEqual([]);
    expect(grown.properties[0].differences.map(differenceText)).toEqual([
      expect.stringContaining("IfcColumn Post"),
      expect.stringContaining("Pset_WallCommon"),
    ]);
  });

  it.each([
    ["#30=IFCPRESENTATIONLAYERASSIGNMENT('Walls',$,(#10),$);", /^Presentation layers/],
    [`#30=IFCZONE(${guid(30)},$,'Walls',$,$,$);`, /^Groups/],
    [`#30=IFCWALLTYPE(${guid(30)},$,'Walls',$,$,$,$,$,$,.SHEAR.);`, /^Element types/],
    ["#30=IFCMATERIALPROPERTIES('Walls',$,(#13),#17);", /materials and profiles/],
    ["#30=IFCSHAPEASPECT((#10),'Walls',$,.T.,#11);", /named parts of shapes/],
    [`#30=IFCRELCONNECTSELEMENTS(${guid(30)},$,'Walls',$,$,#12,#23);`, /^Of space boundaries/],
    ["#30=IFCMATERIALRELATIONSHIP('Walls',$,#17,(#17),$);", /^Links among/],
    [
      `#30=IFCPROPERTYSET(${guid(30)},$,'Walls',$,(#13));#31=IFCRELDEFINESBYPROPERTIES(${guid(31)},$,$,$,(#3),#30);`,
      /^The project's own/,
    ],
  ])("does not vouch for %s", async (instance, omission) => {
    const original = model.replace("#23=", `${instance}#23=`);
    expect(comparisonResult(await compared(original, original.replace("'Walls'", "'Other'")))).toMatchObject({
      verdict: "cannot-tell",
      notCompared: [expect.stringMatching(omission)],
    });
    expect(comparisonResult(await compared(model, renumbered(model))).verdict).toBe("nothing-lost");
  });

  it("tells a change in German, with the model's own names as they are", async () => {
    const original = model.replace("Gable", "front or back").replace("Pset_WallCommon", "Colour");
    const { properties } = await compared(original, original.replace("F90", "F30").replace("2750.", "2000."));
    const [example] = properties[0].differences[0].examples!;
    const { tm } = await loadTranslator("de");
    expect(exampleText(example, tm)).toBe(`IfcWall front or back ${"12".padStart(22, "0")}: Colour, Farben, Form`);
  });

  it("follows a chain of any depth, and ends in a circle", async () => {
    const cuts = Array.from({ length: 20_000 }, (_, i) => `#${100 + i}=IFCBOOLEANRESULT(.DIFFERENCE.,#${101 + i},#9);`);
    const chained = (last: string) => model.replace("(#9));", `(#100));${cuts.join("\n")}#20100=${last};`);
    const circle = chained("IFCBOOLEANRESULT(.UNION.,#100,#9)");
    expect(lossesOf(await compared(circle, chained("IFCBLOCK($,1.,1.,1.)")))).toEqual([
      expect.stringContaining("shape"),
    ]);
  });

  it("does not take a cut-off model for a whole one", async () => {
    expect(lossesOf(await compared(model, model.slice(0, -25))).join()).toMatch(/model\.ifc is damaged/);
  });

  it("does not vouch for what it could not read", async () => {
    const future = model.replace("'IFC4'", "'IFC9'").replace(".NOTDEFINED.)", ".NOTDEFINED.,$,$)");
    expect(lossesOf(await compared(future, future.replace("2750.", "1."))).join()).toMatch(/could not be read whole/);
    const xml = saved(
      '<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/final"><IfcWall id="i1"/></ifcXML>',
      "a.ifcxml",
    );
    await expect(compareFiles(saved(model), await asXcdl(xml), 0, job)).rejects.toThrow(/a\.ifcxml is ifcXML/);
  });

  it.skipIf(!hasReference)("matches real models in ../shared with their renumbered forms", async () => {
    const records: string[] = [];
    for (const name of ["4walls1floorSite", "construction-scheduling-task", "wall_door_columnt_rgb4x3"]) {
      const file = referencePath(`corpus/ifc/XbimEssentials/${name}.ifc`);
      records.push(await asXcdl(file));
      const comparison = await compareFiles(records.at(-1)!, saved(renumbered(readFileSync(file, "latin1"))), 0, job);
      expect(comparison.similarity).toBe(1);
    }
    expect(officialSchemaFaults(records)).toBe("");
  });
});
