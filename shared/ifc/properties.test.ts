import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, inspectStep, stepFile } from "../../scripts/testing/ifc";
import { smallBuilding } from "../../scripts/testing/ifc-building";

const building = smallBuilding();
const fragments = [
  ..."'\"(),;$*#.=\\/\n\r\t -+E0\0\xe4",
  ...["''", "/*", "*/", "\\S\\", "\\X\\", "\\X2\\", "\\X0\\", "\\PA\\", "#1", "#4=", ".T.", ".U.", "1.", "()", "\r\n"],
  ...["IFCLABEL(", "ENDSEC;", "DATA;", "http://a.b", "www.", "9999999999", "ifcwall"],
];
const edit = fc.record({ at: fc.nat(building.length), remove: fc.nat(3), insert: fc.constantFrom("", ...fragments) });
const mutated = fc
  .tuple(
    fc.constantFrom("'IFC4'", "'IFC2X3'", "'IFC4RC4'"),
    fc.array(edit, { minLength: 1, maxLength: 25, size: "max" }),
  )
  .map(([schema, edits]) =>
    edits.reduce(
      (text, { at, remove, insert }) => text.slice(0, at) + insert + text.slice(at + remove),
      building.replace("'IFC4'", schema),
    ),
  );

test("the generated building is valid", async () => {
  const result = await inspectStep(building);
  expect([result.status, faultsOf(result)]).toEqual(["valid", []]);
});

test("no mutation crashes the parser, and no result depends on where chunks end or on the kernel", async () => {
  const property = fc.asyncProperty(
    mutated,
    fc.integer({ min: 1, max: 400 }),
    fc.boolean(),
    async (text, windowBytes, withoutKernel) => {
      expect(await inspectStep(text, { windowBytes, withoutKernel })).toEqual(
        await inspectStep(text, { withoutKernel: !withoutKernel }),
      );
    },
  );
  await fc.assert(property, { numRuns: 80 });
});

test("a file cut anywhere before its last semicolon is damaged", async () => {
  const property = fc.asyncProperty(fc.nat(building.lastIndexOf(";")), async (length) => {
    const { status, ifc, findings } = await inspectStep(building.slice(0, length));
    expect([status, ifc?.partial ?? true]).toEqual(["damaged", true]);
    expect(findings.filter(({ severity }) => severity === "error")).toHaveLength(1);
  });
  await fc.assert(property, { numRuns: 60 });
});

test("wrapping at any column changes nothing but lines", async () => {
  const { ifc } = await inspectStep(building);
  const property = fc.asyncProperty(
    fc.integer({ min: 20, max: 130 }),
    fc.constantFrom("\n", "\r\n"),
    async (width, end) => {
      const result = await inspectStep(
        building.replace(/\r?\n/g, "").replace(new RegExp(`.{${width}}`, "g"), `$&${end}`),
      );
      expect([result.status, result.ifc]).toEqual(["valid", ifc]);
    },
  );
  await fc.assert(property, { numRuns: 15 });
});

test("numbers are read as Number reads them", async () => {
  const written = fc.stringMatching(/^[+-]?\d{1,12}\.\d{0,12}(E[+-]?\d{1,2})?$/);
  const edges = ["9007199254740.991", "9007199254740.993", `0.${"0".repeat(21)}7`, `0.${"0".repeat(22)}7`];
  const numbers = [...edges, ...fc.sample(written, 500), ...fc.sample(fc.stringMatching(/^\d\.\d{14,16}$/), 400)];
  const sites = numbers.map((number, i) => `#${i + 1}=IFCSITE($,$,$,$,$,$,$,$,$,$,$,${number},$,$);`);
  const { ifc } = await inspectStep(stepFile(sites.join("")));
  expect(ifc!.sites.map(({ elevation }) => elevation)).toEqual(numbers.map((number) => Number(number) + 0));
});

test("any text survives being escaped", async () => {
  const escape = (character: string) =>
    `\\X4\\${character.codePointAt(0)!.toString(16).toUpperCase().padStart(8, "0")}\\X0\\`;
  const property = fc.asyncProperty(fc.string({ unit: "binary" }), fc.string(), async (wide, ascii) => {
    const written = ascii.replace(/['\\]/g, "$&$&") + [...wide].map(escape).join("");
    const { ifc } = await inspectStep(stepFile(`#1=IFCPROJECT('0000000000000000000001',$,'${written}',$,$,$,$,$,$);`));
    expect(ifc!.projectName).toBe(ascii + wide);
  });
  await fc.assert(property, { numRuns: 50 });
});

test("a repeat is found in a long set in any order, and only then", async () => {
  const names = fc.uniqueArray(fc.integer({ min: 1, max: 99_999 }), { minLength: 2, maxLength: 600, size: "max" });
  const property = fc.asyncProperty(names, fc.option(fc.nat(), { freq: 2 }), async (names, repeat) => {
    const points = names.map((name) => `#${name}=IFCCARTESIANPOINT((0.,0.));`);
    const members = repeat === null ? names : [...names, names[repeat % names.length]];
    // The first set teaches the kernel, which then meets the second.
    const sets = [[names[0]], members].map((set, i) => `#10000${i}=IFCGEOMETRICSET((#${set.join(",#")}));`);
    const faults = faultsOf(await inspectStep(stepFile([...points, ...sets].join("\n"))));
    expect(faults).toEqual(repeat === null ? [] : ["ifc-aggregate-repeat:IfcGeometricSet.Elements"]);
  });
  await fc.assert(property, { numRuns: 20 });
});

test("references of the wrong type are listed in the file's order, whether they lead ahead or back", async () => {
  const lines = ["#9,#1", "#1,#9", "#1,#2", "#9,#1"].map((points, i) => `#${i + 3}=IFCPOLYLINE((${points}));`);
  const data = ["#1=IFCCARTESIANPOINT((0.,0.));", "#2=IFCDIRECTION((0.,1.));", ...lines, "#9=IFCDIRECTION((0.,1.));"];
  for (const withoutKernel of [false, true]) {
    const { findings } = await inspectStep(stepFile(data.join("\n")), { withoutKernel });
    expect(findings[0].targets).toEqual([3, 4, 5, 6].map((element) => ({ element })));
  }
});

test("a reference goes by the first instance of a name, also where a second would fit", async () => {
  const point = (name: number) => `#${name}=IFCCARTESIANPOINT((0.,0.));`;
  // The first two lines teach the kernel that a polyline takes points.
  const taught = [
    point(1),
    point(2),
    "#3=IFCPOLYLINE((#1,#2));",
    "#4=IFCPOLYLINE((#1,#2));",
    "#5=IFCDIRECTION((0.,1.));",
  ];
  const far = 5 + 2 ** 17;
  const data = [
    ...taught,
    point(5),
    "#6=IFCPOLYLINE((#1,#5));",
    point(far),
    `#7=IFCPOLYLINE((#5,#${far},#0,#${1 + 2 ** 17}));`,
  ];
  expect(faultsOf(await inspectStep(stepFile(data.join("\n"))))).toEqual([
    "ifc-reference-missing:IfcPolyline.Points×2",
    "ifc-reference-type:IfcPolyline.Points×2",
    "step-duplicate-name",
  ]);
});

test("kinds of geometry are counted alike, however each is written", async () => {
  const kinds = ["'Brep'", "'Brep'", "$", "'Curve2D'", "/**/'Brep'", "'Br\\X\\65p'", "''", "'Curve2D'", "$", "'Brep'"];
  const shapes = kinds.map((kind, i) => `#${i + 1}=IFCSHAPEREPRESENTATION(#90,'Body',${kind},(#91));`);
  const { ifc } = await inspectStep(stepFile([...shapes.slice(0, 2), ...shapes.slice(1)].join("\n")));
  expect(ifc!.geometry).toEqual([
    { kind: "Brep", count: 5 },
    { kind: "Unspecified", count: 3 },
    { kind: "Curve2D", count: 2 },
  ]);
});
