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

  it("sees none where a program writes 15 digits", async () => {
    const [long, short] = ["0.05212676897644997", "0.05212676897645"].map((depth) => model.replace("2750.", depth));
    expect((await compared(long, short)).similarity).toBe(1);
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

  const document = "IFCDOCUMENTREFERENCE('permit.pdf',$,'Walls',$,$)";
  it.each([
    ["#30=IFCPRESENTATIONLAYERASSIGNMENT('Walls',$,(#10),$);", /Gable.*: layers/],
    [`#30=IFCZONE(${guid(30)},$,'Walls',$,$,$);`, /IfcZone: 1 lost or changed. \(IfcZone Walls/],
    [`#30=IFCWALLTYPE(${guid(30)},$,'Walls',$,$,$,$,$,$,.SHEAR.);`, /IfcWallType Walls/],
    ["#30=IFCMATERIALPROPERTIES('Walls',$,(#13),#17);", /IfcMaterialProperties Walls/],
    ["#30=IFCSHAPEASPECT((#10),'Walls',$,.T.,#11);", /IfcShapeAspect Walls/],
    ["#30=IFCMATERIALRELATIONSHIP('Walls',$,#17,(#17),$);", /IfcMaterialRelationship Walls/],
    ["#30=IFCNOTINANYSCHEMA('Walls',#17);", /IFCNOTINANYSCHEMA: 1 lost/],
    ["#30=IFCNOTINANYSCHEMA('Walls',#31);#31=IFCNOTINANYSCHEMA($,#30);", /IFCNOTINANYSCHEMA: 1 lost/],
    [`#30=IFCRELCONNECTSWITHREALIZINGELEMENTS(${guid(30)},$,$,$,$,#12,#23,(#4),'Walls');`, /Post.*IfcRelConnects/],
    [`#30=${document};#31=IFCRELASSOCIATESDOCUMENT(${guid(31)},$,$,$,(#3),#30);`, /IfcProject Mill: documents/],
    [
      `#30=IFCSURFACESTYLE('Walls',.BOTH.,(#20));#31=IFCSTYLEDITEM($,(#30),$);
      #32=IFCSTYLEDREPRESENTATION($,$,$,(#31));#33=IFCMATERIALDEFINITIONREPRESENTATION($,$,(#32),#17);`,
      /Gable.*: material's colours/,
    ],
    ["#30=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'Walls');#31=IFCINDEXEDTRIANGLETEXTUREMAP((#30),#9,$,$);", /Gable.*: textures/],
  ])("accounts for %s, in files and in their XCDL", async (instances, loss) => {
    const text = model.replace("#23=", `${instances}#23=`);
    const [original, altered] = [saved(text), saved(text.replace("'Walls'", "'Other'"))];
    const direct = await compareFiles(original, altered, 0, job);
    expect(lossesOf(direct).join(" ")).toMatch(loss);
    expect(await compareFiles(await asXcdl(original), await asXcdl(altered), 0, job)).toEqual(direct);
    expect(comparisonResult(await compared(text, model)).verdict).toBe("lost");
    expect(comparisonResult(await compared(model, text)).verdict).toBe("nothing-lost");
  });

  it("finds a world that has moved, and a rigid operation that is gone or changed", async () => {
    const onMap = model.replace("'IFC4'", "'IFC4X3_ADD2'").replace(
      "#23=",
      `#30=IFCCARTESIANPOINT((0.,0.,0.));#31=IFCAXIS2PLACEMENT3D(#30,$,$);
      #32=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#31,$);#33=IFCGEOGRAPHICCRS('EPSG:4326',$,$,$,$,$);
      #34=IFCRIGIDOPERATION(#32,#33,IFCPLANEANGLEMEASURE(9.7),IFCPLANEANGLEMEASURE(52.4),$);#23=`,
    );
    const losses = async (from: string | RegExp, to: string) =>
      lossesOf(await compared(onMap, onMap.replace(from, to))).join();
    expect(await losses("((0.,0.,0.))", "((100000.,0.,0.))")).toMatch(/world origin: 0, 0, 0 → 100, 0, 0/);
    expect(await losses(/#34=.*?;/, "")).toMatch(/IfcRigidOperation/);
    expect(await losses("(9.7)", "(9.70005)")).toMatch(/IfcRigidOperation/);
  });

  it("takes a property that was added to a set for no loss, on an element, a type or the project", async () => {
    const holders = `#30=IFCWALLTYPE(${guid(30)},$,'Brick',$,$,(#15),$,$,$,.SHEAR.);
      #31=IFCRELDEFINESBYTYPE(${guid(31)},$,$,$,(#12),#30);#32=IFCRELDEFINESBYPROPERTIES(${guid(32)},$,$,$,(#3),#15);`;
    const full = model.replace("#23=", `${holders}#23=`);
    const fewer = full.replace("(#13,#14)", "(#13)").replace(/#14=.*/, "");
    expect(comparisonResult(await compared(fewer, full)).verdict).toBe("nothing-lost");
    expect(lossesOf(await compared(full, fewer)).join()).toMatch(/Pset_WallCommon, type.*Mill: Pset_WallCommon/);
  });

  it("names unused definitions that are gone, without calling them a loss", async () => {
    const littered = model.replace("#23=", "#30=IFCMATERIAL('Oak',$,$);#31=IFCCOLOURRGB($,0.5,0.25,0.);#23=");
    expect(comparisonResult(await compared(littered, model))).toMatchObject({
      verdict: "cannot-tell",
      notCompared: [expect.stringMatching(/no element depends on: IfcMaterial\.$/)],
    });
  });

  it("matches by type, name and place where GlobalIds are new, and says so", async () => {
    const contained = (site: number) =>
      model.replace(
        "#23=",
        `#30=IFCSITE(${guid(30)},$,'Yard',$,$,$,$,$,$,$,$,$,$,$);
        #31=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(31)},$,$,$,(#12),#${site});#23=`,
      );
    const exported = async (text: string) =>
      comparisonResult(await compared(contained(4), text.replaceAll("'000", "'111")));
    expect(await exported(contained(4).replace("(1000.,", "(1000.05,"))).toMatchObject({
      similarity: 1,
      verdict: "cannot-tell",
      notCompared: [expect.stringMatching(/^4 elements have new GlobalIds/)],
    });
    expect((await exported(contained(30))).losses).toEqual([expect.stringMatching(/1 changed.*: storey or space/)]);
    expect((await exported(contained(4).replace("(1000.,", "(1001.,"))).losses[0]).toMatch(/1 removed.*Gable/);
  });

  it("compares an early record by what it holds, and does not vouch for the rest", async () => {
    const record = readFileSync(await asXcdl(saved(model)), "utf8")
      .replace(/<object id="content">[^]*?<\/object>/, "")
      .replaceAll("geo:world", "unknown:world");
    const [early, copy] = [saved(record, "early.xcdl"), saved(renumbered(model))];
    for (const [a, b] of [
      [early, copy],
      [copy, early],
    ])
      expect(comparisonResult(await compareFiles(a, b, 0, job))).toMatchObject({
        similarity: 1,
        verdict: "cannot-tell",
      });
    expect(lossesOf(await compareFiles(early, saved(model.replace("F90", "F30")), 0, job))).toHaveLength(1);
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
    const novel = model.replace("'IFC4'", "'IFC9'").replace("#23=", "#30=IFCNOVELTY($,$,$,'a');#23=");
    expect(comparisonResult(await compared(novel, novel.replace("'a'", "'b'"))).verdict).toBe("cannot-tell");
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
