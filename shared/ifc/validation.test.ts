import { describe, expect, test } from "vitest";
import { faultsOf, guid, inspectStep, stepFile } from "../../scripts/testing/ifc";
import { ifcLimits } from "../limits";

const point = (name: number) => `#${name}=IFCCARTESIANPOINT((0.,${name}.));`;
const whole = stepFile(point(1));

describe("the syntax layer", () => {
  test.each([
    ["#2=IFCCARTESIANPOINT((0.,0.);", "step-unexpected"],
    ["#2=IFCCARTESIANPOINT((0.,0.))", "step-unexpected"],
    ["#2=IFCCARTESIANPOINT((0.,", "step-unexpected"],
    ["#2=IFCCARTESIANPOINT((0. 0.));", "step-unexpected"],
    ["#2=IFCCARTESIANPOINT;", "step-unexpected"],
    ["#2=IFCORGANIZATION($,'open,$,$,$);", "step-unexpected"],
    ["#2=IFCORGANIZATION($,'baker's',$,$,$); /* #9=IFCWALL(); */", "step-unexpected"],
    ["#2=IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(1.,2.),$);", "step-unexpected"],
    ["#2=IFCCARTESIANPOINT((0.,,0.));", "step-malformed-value"],
    ["#2=IFCCARTESIANPOINT((0.,));", "step-malformed-value"],
    ["#2=IFCCARTESIANPOINT((.5,1E3,1.e3));", "step-malformed-value"],
    ["#2=IFCBLOBTEXTURE(.T.,.T,$,$,$,'PNG',\"4G\");", "step-malformed-value"],
    ["#2=IfcCartesianPoint((0.,0.));", "step-lower-case"],
    ["#2=IFCORGANIZATION($,'a\tb',$,$,$);", "step-control-character"],
    ["#0=IFCCARTESIANPOINT((0.,0.));", "step-name-zero"],
  ])("%s is one fault, and the next instance is read", async (instance, code) => {
    const result = await inspectStep(stepFile(`${point(1)}\n${instance}\n${point(3)}\n#4=IFCPOLYLINE((#1,#3));`));
    expect([result.status, faultsOf(result), result.ifc!.instances]).toEqual(["invalid", [code], 4]);
    expect(result.findings[0].where[0]).toMatch(/^line (9|10), #[02]$/);
  });

  test.each([
    ["no opening", whole.replace("ISO-10303-21;", ""), "step-structure"],
    ["no end of the header", whole.replace("ENDSEC;", ""), "step-structure"],
    ["no DATA", whole.replace("DATA;", ""), "step-structure"],
    ["no end of the data", whole.replace("ENDSEC;\nEND", "END"), "step-structure"],
    ["a section of the third edition", whole.replace("DATA;", "REFERENCE;ENDSEC;DATA;"), "step-structure"],
    ["text after the end", `${whole}more`, "step-trailing-text"],
    ["padding after the end", `${whole}\x1a`, "step-trailing-padding"],
    ["a comment outside ASCII", `/* \xe4 */${whole}`, "step-comment-bytes"],
  ])("%s is one fault", async (_, text, code) => {
    const result = await inspectStep(text);
    expect([faultsOf(result), result.ifc!.instances, result.ifc!.partial]).toEqual([[code], 1, false]);
  });

  test("several data sections, optional header entities and a closing comment are legal", async () => {
    const text = whole
      .replace("ENDSEC;", "SECTION_LANGUAGE($,'eng');!OURS(1);ENDSEC;")
      .replace("END-ISO", `DATA('b',('IFC4'));${point(2)}ENDSEC;END-ISO`);
    const result = await inspectStep(`${text}/* end */`);
    expect([faultsOf(result), result.ifc!.instances]).toEqual([[], 2]);
  });

  test.each(["", "#dummy", "%PDF-1.4\0\0"])("%j is not STEP", async (text) => {
    expect(await inspectStep(text)).toMatchObject({
      status: "damaged",
      findings: [{ code: "step-not-step", layer: "syntax" }],
    });
  });

  test.each(["#2=IFCDIRECTION((1.@0.));", "#2=IFCORGANIZATION($,'@',$,$,$);", "@"])(
    "a zeroed block in %s is damage",
    async (text) => {
      const result = await inspectStep(stepFile(text.replace("@", "\0".repeat(512)) + point(3)));
      expect([result.status, faultsOf(result)]).toEqual(["damaged", expect.arrayContaining(["step-zeroed"])]);
    },
  );
});

describe("limits", () => {
  test.each([
    ["nesting", `#2=IFCDIRECTION(${"(".repeat(100_000)}${")".repeat(100_000)});`],
    ["a string", `#2=IFCORGANIZATION($,'${"x".repeat(ifcLimits.stringBytes + 1)}',$,$,$);`],
  ])("%s past its limit is refused, and the rest is read", async (_, instance) => {
    const result = await inspectStep(stepFile(instance + point(3)));
    expect([faultsOf(result), result.ifc!.partial, result.ifc!.entityCounts.IfcCartesianPoint]).toEqual([
      ["ifc-limit"],
      true,
      1,
    ]);
  });

  test("findings of one code are bounded, and so is the number of keywords", async () => {
    const result = await inspectStep(
      stepFile(Array.from({ length: ifcLimits.keywords + 9 }, (_, i) => `#${i + 1}=X${i}();`).join("")),
    );
    const unknown = result.findings.filter(({ code }) => code === "ifc-unknown-entity");
    expect(unknown).toHaveLength(ifcLimits.findingGroups + 1);
    expect(unknown.reduce((sum, { count }) => sum + count, 0)).toBe(result.ifc!.instances);
    expect([faultsOf(result)[0], result.ifc!.partial, result.ifc!.shortened]).toEqual([
      "ifc-limit",
      true,
      ["entityCounts"],
    ]);
  });
});

describe("the header layer", () => {
  const stamped = (stamp: string) => inspectStep(whole.replace("2024-05-06T07:08:09", stamp));

  test.each([
    ["2024-05-06T07:08:09+0200", "2024-05-06T07:08:09+02:00"],
    ["20240506T070809,5Z", "2024-05-06T07:08:09.5Z"],
    ["2024-05-06T07:08", "2024-05-06T07:08:00"],
    ["2024-05-06", null],
  ])("the time stamp %s is ISO 8601", async (stamp, created) => {
    const result = await stamped(stamp);
    expect([faultsOf(result), result.ifc!.header.created]).toEqual([[], created]);
  });

  test.each(["06/05/2024 07:08:09", "2023-02-29T07:08:09", "2024-05-06 07:08:09", "2024-05-06T25:00:00"])(
    "%s is not",
    async (stamp) => {
      const result = await stamped(stamp);
      expect([faultsOf(result), result.ifc!.header.created]).toEqual([
        ["ifc-doubtful-date", "ifc-header-time-stamp"],
        null,
      ]);
      expect(result.ifc!.candidates.find(({ element }) => element === "dateCreated")!.doubt).not.toBeNull();
    },
  );

  test.each([
    [/FILE_DESCRIPTION.*/, "", "ifc-header-entity:FILE_DESCRIPTION"],
    [/(FILE_NAME.*)\n(FILE_SCHEMA.*)/, "$2$1", "ifc-header-entity:FILE_NAME"],
    [/FILE_NAME.*/, "$&$&", "ifc-header-entity:FILE_NAME"],
    ["('Mill Survey')", "'Mill Survey'", "ifc-header-field:FILE_NAME.author"],
    ["mill.ifc", "m".repeat(257), "ifc-header-length:FILE_NAME.name"],
    ["2;1", "7", "ifc-header-level"],
    ["ReferenceView", "notYetAssigned", "ifc-header-view"],
    ["ViewDefinition", "Comment", "ifc-header-view"],
  ])("%s as %s", async (from, to, fault) => {
    expect(faultsOf(await inspectStep(whole.replace(from, to)))).toEqual([fault]);
  });
});

describe("the schema layer", () => {
  const axis = "#8=IFCAXIS2PLACEMENT2D(#1,$);";
  const styled = (name: number) => `#${name}=IFCSTYLEDITEM(#1,(#9),$);`;
  const application = (name: number, id: string) => `#${name}=IFCAPPLICATION(#9,'${name}','Modeller','${id}');`;

  test.each([
    ["#2=IFCNOTHING();#3=IFCPOLYLINE((#1,#2));", "ifc-unknown-entity:IFCNOTHING"],
    ["#2=(IFCA(1)IFCB());", "ifc-unknown-entity:A complex instance"],
    ["#2=IFCCURVE();", "ifc-abstract-entity:IfcCurve"],
    ["#2=IFCDIRECTION((1.,0.),$);", "ifc-attribute-count:IfcDirection"],
    ["#2=IFCDIRECTION($);", "ifc-required-unset:IfcDirection.DirectionRatios"],
    ["#2=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);", "ifc-derived-given:IfcSIUnit.Dimensions"],
    ["#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.YARD.);", "ifc-enumeration:IfcSIUnit.Name"],
    ["#2=IFCDIRECTION((1,0.));", "ifc-wrong-type:IfcDirection.DirectionRatios"],
    ["#2=IFCDIRECTION((1.,$));", "ifc-wrong-type:IfcDirection.DirectionRatios"],
    ["#2=IFCDIRECTION(1.);", "ifc-wrong-type:IfcDirection.DirectionRatios"],
    ["#2=IFCORGANIZATION($,IFCLABEL('a'),$,$,$);", "ifc-wrong-type:IfcOrganization.Name"],
    ["#2=IFCDIRECTION((1.,0.,0.,0.));", "ifc-aggregate-size:IfcDirection.DirectionRatios"],
    ["#2=IFCCARTESIANPOINTLIST3D(((1.,0.,0.),(1.,0.)));", "ifc-aggregate-size:IfcCartesianPointList3D.CoordList"],
    ["#2=IFCPROPERTYSINGLEVALUE('a',$,'bare',$);", "ifc-select:IfcPropertySingleValue.NominalValue"],
    ["#2=IFCPROPERTYSINGLEVALUE('a',$,IFCNULLSTYLE(.NULL.),$);", "ifc-select:IfcPropertySingleValue.NominalValue"],
    ["#2=IFCPROPERTYSINGLEVALUE('a',$,#1,$);", "ifc-reference-type:IfcPropertySingleValue.NominalValue"],
    [`${point(2)}#3=IFCPOLYLOOP((#1,#2,#1));`, "ifc-aggregate-repeat:IfcPolyLoop.Polygon"],
    [`#2=IFCPOLYLINE((#1,#8));${axis}`, "ifc-reference-type:IfcPolyline.Points"],
    [
      `#9=IFCORGANIZATION($,'a',$,$,$);${application(2, "m")}${application(3, "m")}`,
      "ifc-unique:IfcApplication.ApplicationIdentifier",
    ],
    [
      `#9=IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.)));${styled(2)}${styled(3)}`,
      "ifc-inverse:IfcCartesianPoint.StyledByItem",
    ],
    [`#2=IFCOPENINGELEMENT(${guid(2)},$,$,$,$,$,$,$,$);`, "ifc-inverse:IfcOpeningElement.VoidsElements"],
  ])("%s", async (instances, fault) => {
    expect(faultsOf(await inspectStep(stepFile(point(1) + instances)))).toEqual([fault]);
  });

  test("forward references are settled however many there are", async () => {
    const vectors = Array.from({ length: 70_000 }, (_, i) => `#${i + 10}=IFCVECTOR(#${i % 1000 === 0 ? 1 : 2},1.);`);
    const result = await inspectStep(stepFile(`${vectors.join("")}${point(1)}#2=IFCDIRECTION((1.,0.));`));
    expect(faultsOf(result)).toEqual(["ifc-reference-type:IfcVector.Orientation×70"]);
  });
});
