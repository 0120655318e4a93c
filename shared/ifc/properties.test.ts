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
  const numbers = fc.sample(written, 500);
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
