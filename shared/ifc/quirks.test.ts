import { describe, expect, test } from "vitest";
import { faultsOf, guid, inspectStep, stepFile, type StepParts } from "../../scripts/testing/ifc";

const inspect = (data: string, parts?: StepParts) => inspectStep(stepFile(data, parts));
const wall = (name: number, id = guid(name), rest = "$,$,$,$,$,$,$") => `#${name}=IFCWALL(${id},$,${rest});`;
const project = (name: string) => `#1=IFCPROJECT(${guid(1)},$,'${name}',$,$,$,$,$,$);`;
const site = (latitude: string, longitude = "(10,0,1)") =>
  `#2=IFCSITE(${guid(2)},$,$,$,$,$,$,$,$,${latitude},${longitude},$,$,$);`;
const named = async (written: string) => {
  const result = await inspect(project(written));
  return [result.ifc!.projectName, ...faultsOf(result).filter((fault) => fault.startsWith("step-"))];
};
const finding = (result: Awaited<ReturnType<typeof inspect>>, code: string) =>
  result.findings.find((found) => found.code === code)!;

const latitudeOf = (result: Awaited<ReturnType<typeof inspect>>) =>
  result.ifc!.candidates.find(({ element }) => element === "latitude")!;

describe("the header", () => {
  test("a byte order mark is a syntax fault, and the file is read", async () => {
    const result = await inspectStep(`\xef\xbb\xbf${stepFile(wall(1))}`);
    expect([faultsOf(result), result.ifc!.counts.walls]).toEqual([["step-byte-order-mark"], 1]);
    expect(result.findings[0].layer).toBe("syntax");
  });

  test("unset fields are absent, and faults of the header", async () => {
    const result = await inspect("", { fileName: "'a.ifc','2020-01-01T00:00:00',($),$,$,'x',$" });
    expect(result.ifc!.header).toMatchObject({
      name: "a.ifc",
      authors: [],
      organizations: [],
      preprocessor: null,
      originatingSystem: "x",
    });
    const fields = ["author", "authorization", "organization", "preprocessor_version"];
    expect(faultsOf(result)).toEqual(fields.map((field) => `ifc-header-field:FILE_NAME.${field}`));
  });

  test("strings may look like syntax", async () => {
    const result = await inspect(wall(1), {
      description: "('Job #7 /* draft; ENDSEC;','ViewDefinition [ReferenceView]'),'2;1'",
    });
    expect([result.status, result.ifc!.header.exportOptions, result.ifc!.instances]).toEqual([
      "valid",
      ["Job #7 /* draft; ENDSEC;"],
      1,
    ]);
  });

  test("an old schema is validated as itself or not at all", async () => {
    const old = await inspect("#1=IFCDIRECTION((1.,0.));#2=IFCDRAUGHTINGPREDEFINEDCOLOUR('red');", {
      schema: "IFC2X_FINAL",
    });
    expect(old.ifc).toMatchObject({ schema: "IFC2X_FINAL", schemaUsed: "IFC2X_FINAL" });
    expect(finding(old, "ifc-unknown-entity").message).toContain("not an entity of IFC2X_FINAL");

    const older = await inspect(`#1=IFCSITE(${guid(1)},$,'Yard',$,$,$,$,$,$,(1,2,3),(4,5,6));`, {
      schema: "IFC20_LONGFORM",
    });
    expect([older.status, faultsOf(older)]).toEqual(["unchecked", ["ifc-not-validated"]]);
    expect(older.ifc).toMatchObject({
      schema: "IFC20_LONGFORM",
      schemaUsed: null,
      sites: [{ name: "Yard", latitude: null }],
    });
  });

  test.each([
    ["IFC4x1", "IFC4X1"],
    ["ifc2x3", "IFC2X3_TC1"],
    ["IFC2X3_FINAL", "IFC2X3_FINAL"],
    ["IFC2X2_FINAL", "IFC2X2_FINAL"],
    ["IFC4", "IFC4_ADD2_TC1"],
    ["IFC4X3_RC2", "IFC4X3_RC2"],
    ["IFC4X3_ADD1", "IFC4X3_ADD1"],
    ["IFC4X3", "IFC4X3_ADD2"],
    ["IFC4X3_DEV_0a1b2c3", null],
    ["IFC4X3_RC3", null],
    ["IFC4RC4", null],
  ])("%s is checked against %s", async (schema, schemaUsed) => {
    const { ifc, findings } = await inspect(wall(1), { schema });
    expect(ifc).toMatchObject({ schema, schemaUsed, counts: { walls: 1 } });
    expect(findings.map(({ message }) => message).join()).toContain(
      schemaUsed ? `against ${schemaUsed}. Its WHERE rules` : "not validated",
    );
    expect(findings.filter(({ layer }) => layer === "header")).toEqual([]);
  });
});

describe("tokens", () => {
  test("a comment is white space, does not nest, and is never counted", async () => {
    const result = await inspect(
      `/* /* #4=IFCDOOR(); */ #5 /* it's a=b; */ =IFCWALL/**/(${guid(5)}/*,*/,$,$,$,$,$,$,$,$)/*'*/;`,
    );
    expect([result.status, result.ifc!.entityCounts]).toEqual(["valid", { IfcWall: 1 }]);
  });

  test("a line is not a record", async () => {
    expect(await named("a;b;\nc")).toEqual(["a;b;c"]);
    expect(await named("\\X2\\00\r\nE4\\X0\\")).toEqual(["ä", "step-break-in-escape"]);
    const result = await inspectStep(stepFile(`${wall(1)}\n#2=IFCNOTHING();`).replaceAll("\n", "\r"));
    expect(finding(result, "ifc-unknown-entity").where).toEqual(["line 9, #2 IFCNOTHING"]);
  });

  test("spaces may stand between all tokens", async () => {
    const result = await inspect("#9 = IFCDIRECTION ( ( 1., 0. ) ) ;\n#10 = IFCDIRECTION ( ( 1. ,\t0. ) ) ;");
    expect([result.status, result.ifc!.instances]).toEqual(["valid", 2]);
  });

  test.each([
    "IFCDIRECTION((1.#IND,-1.#IND))",
    "IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(nan.),$)",
    "IFCDIRECTION((-inf.,0.))",
  ])("%s is one syntax fault", async (instance) => {
    const result = await inspect(`#1=${instance};\n${wall(2)}`);
    expect([faultsOf(result), result.ifc!.instances]).toEqual([["step-malformed-value"], 2]);
    expect(result.findings[0].where).toEqual(["line 8, #1"]);
  });

  test("names may be huge and sparse", async () => {
    const names = [
      1,
      2 ** 32 + 1,
      9000000001,
      2 ** 53 - 1,
      ...Array.from({ length: 3000 }, (_, i) => (i + 1) * 70_000_001),
    ];
    const lines = names.map((name, i) => `#${name}=IFCVECTOR(#${2 ** 33 + 1},${i}.);`);
    const result = await inspect(
      `${lines.join("\n")}#${2 ** 33 + 1}=IFCDIRECTION((1.,0.));#2=IFCVECTOR(#${names.at(-1)},1.);`,
    );
    expect([faultsOf(result), result.ifc!.instances]).toEqual([
      ["ifc-reference-type:IfcVector.Orientation"],
      names.length + 2,
    ]);
  });

  test.each([`#80=IFCSPACE('0abc`, "", "ENDSEC;\n", "/* open"])("a file that ends in %j is cut off", async (end) => {
    const result = await inspectStep(stepFile(`${wall(1, guid(1), "$,$,$,#99,$,$,$")}@`).split("@")[0] + end);
    expect([result.status, faultsOf(result)]).toEqual(["damaged", ["step-truncated"]]);
    expect(result.ifc).toMatchObject({ partial: true, instances: 1 });
  });

  test("of an instance defined twice the first is kept, and both places are named", async () => {
    const result = await inspect(
      `${wall(3)}\n#3=IFCSLAB(${guid(4)},$,$,$,$,$,$,$,$);\n${wall(5)}\n${wall(5, guid(6))}`,
    );
    expect([faultsOf(result), result.ifc!.entityCounts]).toEqual([["step-duplicate-name×2"], { IfcWall: 2 }]);
    expect(result.findings[0].message).toContain("on line 8 and again on line 9");
  });
});

describe("strings", () => {
  test("apostrophes and backslashes are doubled", async () => {
    expect(await named(String.raw`baker''s D:\\plans\\`)).toEqual(["baker's D:\\plans\\"]);
    expect(await named(String.raw`\\X\\E4 \\S\\`)).toEqual(["\\X\\E4 \\S\\"]);
  });

  test("\\S\\ takes one character, in the page chosen last", async () => {
    expect(await named(String.raw`\S\' 12`)).toEqual(["§ 12"]);
    expect(await named(String.raw`\S\V\S\V\S\\`)).toEqual(["ÖÖÜ"]);
    expect(await named(String.raw`\PE\\S\P\PB\\S\1\PA\\S\1`)).toEqual(["аą±"]);
  });

  test.each([
    [String.raw`\X\C3\XA4`, String.raw`Ã\XA4`],
    ["\\X2\\\\X0\\", "\\X2\\\\X0\\"],
    ["\\X2\\00C4\\X\\0D\\X0\\", "\\X2\\00C4\r\\X0\\"],
    ["dir\\\\X2\\00C4\\X0\\", "dir\\X2\\00C4\\X0\\"],
  ])("the broken escape in %s is a fault that harms no later string", async (written, kept) => {
    expect(await named(written)).toEqual([kept, "step-bad-escape"]);
    const result = await inspect(`#7=IFCORGANIZATION('\\PE\\${written}','b',$,$,$);${project(String.raw`M\S\|hle`)}`);
    expect(result.ifc!.projectName).toBe("Mühle");
  });

  test("surrogate pairs are joined, and a lone half is replaced", async () => {
    expect(await named("\\X2\\D83CDFE0\\X0\\=\\X4\\0001F3E0\\X0\\")).toEqual(["🏠=🏠"]);
    expect(await named("a\\X2\\D83C\\X0\\")).toEqual(["a\ufffd", "step-lone-surrogate"]);
  });

  test("text in a local code page is a fault, and its encoding is guessed", async () => {
    expect(await named("K\xc3\xbcche")).toEqual(["Küche", "step-raw-bytes"]);
    expect(await named("K\xfcche \x80")).toEqual(["Küche €", "step-raw-bytes"]);
    expect(await named("\xca\xf3\xf5\xed\xff")).toEqual(["Кухня", "step-raw-bytes"]);
    expect(finding(await inspect(project("K\xfcche")), "step-raw-bytes").message).toContain("guessed");
    expect(await named("\\X\\83T")).toEqual(["\x83T", "step-code-page-in-escapes"]);
  });
});

describe("counts", () => {
  test("subtypes count, and namesakes do not", async () => {
    const { ifc } = await inspect(
      `${wall(1)}${wall(2).replace("WALL", "WALLSTANDARDCASE")}#3=IFCWALLTYPE(${guid(3)},$,$,$,$,$,$,$,$,.SOLIDWALL.);`,
    );
    expect(ifc!.counts).toMatchObject({ walls: 2, products: 2 });
  });

  test("references to nothing are each reported, and forward ones are not", async () => {
    const result = await inspect(
      `${wall(7, guid(7), "$,$,$,#900,#901,$,$")}#8=IFCVECTOR(#9,1.);#9=IFCDIRECTION((1.,0.));#10=IFCPROJECT(${guid(1)},#77,$,$,$,$,$,$,#78);`,
    );
    const attributes = [
      "IfcProject.OwnerHistory",
      "IfcProject.UnitsInContext",
      "IfcWall.ObjectPlacement",
      "IfcWall.Representation",
    ];
    expect([faultsOf(result), result.ifc!.counts.walls]).toEqual([
      attributes.map((label) => `ifc-reference-missing:${label}`),
      1,
    ]);
  });
});

describe("georeferencing", () => {
  test.each([
    ["(0,-30,0)", -0.5, false],
    ["(1,0,0,360000)", 1.0001, false],
    ["(-3,30,0)", -3.5, true],
    ["(-0,30,0)", -0.5, true],
    ["(3,30)", 3.5, true],
  ])("the angle %s is %d", async (angle, latitude, isFaulty) => {
    const result = await inspect(site(angle));
    expect([result.ifc!.sites[0].latitude, faultsOf(result).includes("ifc-angle")]).toEqual([latitude, isFaulty]);
    expect(latitudeOf(result).doubt !== null).toBe(isFaulty);
  });

  const millimetres = `#10=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#11=IFCUNITASSIGNMENT((#10));#12=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);`;
  const converted = (offset: string, sitePoint = "0.,0.,0.") =>
    inspect(`${millimetres}#13=IFCPROJECTEDCRS('EPSG:32632',$,$,$,$,$,#12);#14=IFCMAPCONVERSION(#15,#13,${offset},0.,$,$,$);
      #15=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#20,$);#19=IFCCARTESIANPOINT((0.,0.,0.));#20=IFCAXIS2PLACEMENT3D(#19,$,$);
      #16=IFCCARTESIANPOINT((${sitePoint}));#17=IFCAXIS2PLACEMENT3D(#16,$,$);
      #18=IFCLOCALPLACEMENT($,#17);#2=IFCSITE(${guid(2)},$,$,$,$,#18,$,$,$,$,$,$,$,$);`);
  // UTM zone 32 has its middle, 500 km east, on 9° E, where 50° N lies 5,538,630.7 m north of the equator.
  const position = { latitude: expect.closeTo(50, 5), longitude: expect.closeTo(9, 5) };

  test.each([
    ["as it should be", "500000.,5538630.7", undefined, false],
    ["in the site's placement alone", "0.,0.", "500000000.,5538630700.,0.", false],
    ["in the wrong unit", "500000000.,5538630700.", undefined, true],
    ["applied twice", "500000.,5538630.7", "500000000.,5538630700.,0.", true],
  ])("a map conversion %s", async (_, offset, sitePoint, isFaulty) => {
    const result = await converted(offset, sitePoint);
    const eastings = parseFloat(offset);
    expect(result.ifc!.mapConversion).toMatchObject({
      eastings,
      scale: null,
      crs: { epsg: 32632, mapUnit: "METRE" },
      position,
    });
    expect(faultsOf(result)).toEqual(isFaulty ? ["ifc-map-conversion"] : []);
    expect(latitudeOf(result)).toMatchObject({
      element: "latitude",
      instance: 14,
      doubt: isFaulty ? expect.any(String) : null,
    });
  });

  test("an implausible position is not offered", async () => {
    const result = await converted("12.,15.");
    expect([result.ifc!.mapConversion!.position, faultsOf(result)]).toEqual([null, ["ifc-map-conversion"]]);
    expect(result.ifc!.candidates.filter(({ element }) => element === "latitude")).toEqual([]);
  });

  test("IFC2X3 keeps its reference system in property sets", async () => {
    const set = (name: number, title: string, ...properties: string[]) =>
      properties.map((property, i) => `#${name + 2 + i}=IFCPROPERTYSINGLEVALUE(${property},$);`).join("") +
      `#${name}=IFCPROPERTYSET(${guid(name)},$,'${title}',$,(${properties.map((_, i) => `#${name + 2 + i}`)}));` +
      `#${name + 1}=IFCRELDEFINESBYPROPERTIES(${guid(name + 1)},$,$,$,(#2),#${name});`;
    const conversion = set(
      20,
      "ePSet_MapConversion",
      "'Eastings',$,IFCLENGTHMEASURE(500000.)",
      "'northings',$,IFCLABEL('5538630,7')",
    );
    const { ifc } = await inspect(
      site("$", "$") + conversion + set(30, "EPset_ProjectedCRS", "'Name',$,IFCLABEL('EPSG:32632')"),
      { schema: "IFC2X3" },
    );
    expect(ifc!.mapConversion).toMatchObject({ instance: 20, eastings: 500000, crs: { name: "EPSG:32632" }, position });
  });
});

describe("validation", () => {
  test("repeated and malformed GlobalIds are schema faults, and instances still count", async () => {
    const result = await inspect(
      [
        wall(1),
        wall(2, guid(1)),
        wall(3, "'1234abcd-0000-4000-8000-00000000abcd'"),
        wall(4, `'4${"0".repeat(21)}'`),
      ].join(""),
    );
    expect([faultsOf(result), result.ifc!.counts.walls]).toEqual([
      ["ifc-global-id×2", "ifc-unique:IfcRoot.GlobalId"],
      4,
    ]);
    expect((await inspect(project("Mill"))).ifc!.candidates.map(({ element }) => element)).not.toContain("Identifier");
  });

  test("a label's width is measured after decoding, and IFC2X3 sets none", async () => {
    const label = async (text: string, schema = "IFC4") =>
      faultsOf(await inspect(`#1=IFCPROPERTYSINGLEVALUE('a',$,IFCLABEL('${text}'),$);`, { schema }));
    expect(await label("x".repeat(256))).toEqual(["ifc-string-width:IfcPropertySingleValue.NominalValue"]);
    expect(await label(`\\X2\\${"D83CDFE0".repeat(255)}\\X0\\`)).toEqual([]);
    expect(await label("x".repeat(300), "IFC2X3")).toEqual([]);
  });

  test("a file that is read whole may be invalid, and equal faults are grouped", async () => {
    const shapes = Array.from({ length: 8 }, (_, i) => `#${i + 1}=IFCSHAPEREPRESENTATION($,'Body','Brep',());`);
    const result = await inspect(shapes.join("\n") + wall(20, guid(20), "*,$,$,$,$,$,$"));
    expect([result.status, result.ifc!.partial]).toEqual(["invalid", false]);
    expect(faultsOf(result)).toEqual([
      "ifc-aggregate-size:IfcShapeRepresentation.Items×8",
      "ifc-not-derived:IfcWall.Name",
      "ifc-required-unset:IfcShapeRepresentation.ContextOfItems×8",
    ]);
    expect(result.findings.map(({ layer }) => layer)).toEqual(["schema", "schema", "schema", "schema"]);
    expect(finding(result, "ifc-aggregate-size").where).toHaveLength(5);
  });
});
