import { describe, expect, test } from "vitest";
import { idsFile, simple, specification, wallApplicability } from "../../../scripts/testing/ids";
import { guid, inspectStep, stepFile } from "../../../scripts/testing/ifc";
import { readIds } from "./document";
import { compilePattern } from "./pattern";

const model = `#1=IFCWALL(${guid(1)},$,'North',$,$,$,$,$,$);
#2=IFCWALL(${guid(2)},$,$,$,$,$,$,$,$);
#3=IFCPROPERTYSET(${guid(3)},$,'Set',$,(#4,#5,#6,#22));#7=IFCRELDEFINESBYPROPERTIES(${guid(7)},$,$,$,(#1,#2),#3);
#4=IFCPROPERTYSINGLEVALUE('Warmth',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.),$);#5=IFCPROPERTYSINGLEVALUE('Count',$,IFCINTEGER(3000000),$);
#6=IFCPROPERTYLISTVALUE('Widths',$,(IFCLENGTHMEASURE(100.),IFCLENGTHMEASURE(900.)),$);
#8=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);#9=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#10=IFCUNITASSIGNMENT((#8,#9));
#11=IFCOPENINGELEMENT(${guid(11)},$,$,$,$,$,$,$,$);#12=IFCRELVOIDSELEMENT(${guid(12)},$,$,$,#1,#11);
#13=IFCDOOR(${guid(13)},$,$,$,$,$,$,$,$,$,$,$,$);#14=IFCRELFILLSELEMENT(${guid(14)},$,$,$,#11,#13);
#15=IFCMATERIAL('Oak',$,$);#16=IFCMATERIALPROPERTIES('Set',$,(#5),#15);#17=IFCRELASSOCIATESMATERIAL(${guid(17)},$,$,$,(#13),#15);
#18=IFCCLASSIFICATION($,$,$,'System',$,$,$);#19=IFCCLASSIFICATIONREFERENCE($,'2',$,#18,$,$);#20=IFCCLASSIFICATIONREFERENCE($,'22',$,#19,$,$);
#21=IFCRELASSOCIATESCLASSIFICATION(${guid(21)},$,$,$,(#13),#20);#22=IFCPROPERTYSINGLEVALUE('Drying',$,IFCDURATION('PT90M'),$);`;

const check = (specifications: string[], text = stepFile(model)) =>
  inspectStep(text, { ids: [idsFile(...specifications)] });
const policy = async (...parameters: Parameters<typeof check>) =>
  (await check(...parameters)).findings.filter(({ layer }) => layer === "policy");
const entity = (name: string) => `<entity>${simple("name", name)}</entity>`;
const named = `<attribute>${simple("name", "Name")}</attribute>`;
const property = (name: string, value: string) =>
  `<property>${simple("propertySet", "Set")}${simple("baseName", name)}${value}</property>`;
const draft = (type: string) =>
  `<property datatype="${type}" minOccurs="1">${simple("propertySet", "Set")}${simple("name", "Count")}</property>`;
const restricted = (facet: string, value: string) =>
  `<value><xs:restriction><xs:${facet} value="${value}"/></xs:restriction></value>`;

test("each failed specification is one error that names its instances, and the status stays", async () => {
  const specifications = [
    specification(wallApplicability, named),
    specification(wallApplicability, ""),
    specification(entity("IFCROOF"), ""),
  ];
  expect((await check(specifications)).status).toBe("valid");
  expect(await policy(specifications)).toMatchObject([
    {
      code: "ids-failed",
      severity: "error",
      message: `"Walls" in rules.ids requires the attribute 'Name'.`,
      where: ["line 9, #2 IfcWall lacks the attribute 'Name'"],
      targets: [{ element: 2 }],
      count: 1,
    },
    { message: `"Walls" in rules.ids requires an instance with the entity 'IFCROOF', and there is none.` },
  ]);
});

test.each([
  ["degrees Celsius are kelvins", wallApplicability, property("Warmth", simple("value", "293.15")), true],
  ["integers have no tolerance", wallApplicability, property("Count", simple("value", "3000001")), false],
  ["one value of a list may match", wallApplicability, property("Widths", simple("value", "0.9")), true],
  [
    "all values of a list must be in range",
    wallApplicability,
    property("Widths", restricted("maxInclusive", "0.5")),
    false,
  ],
  ["durations have bounds", wallApplicability, property("Drying", restricted("minInclusive", "PT1H")), true],
  ["and can miss them", wallApplicability, property("Drying", restricted("maxExclusive", "PT1H30M")), false],
  ["a draft's name is the base name", wallApplicability, draft("IfcInteger"), true],
  ["a draft's data type counts", wallApplicability, draft("IfcLabel"), false],
  ["digits are counted", wallApplicability, property("Count", restricted("totalDigits", "6")), false],
  ["materials have properties", entity("IFCMATERIAL"), property("Count", ""), true],
  [
    "a door is part of the wall that it fills",
    entity("IFCDOOR"),
    `<partOf relation="IFCRELVOIDSELEMENT IFCRELFILLSELEMENT">${wallApplicability}</partOf>`,
    true,
  ],
  [
    "but not by aggregation",
    entity("IFCDOOR"),
    `<partOf relation="IFCRELAGGREGATES">${wallApplicability}</partOf>`,
    false,
  ],
  [
    "a code covers those below it",
    entity("IFCDOOR"),
    `<classification>${simple("value", "2")}${simple("system", "System")}</classification>`,
    true,
  ],
  ["a material alone can select", `<material>${simple("value", "Oak")}</material>`, entity("IFCDOOR"), true],
  [
    "an optional material may be absent",
    wallApplicability,
    `<material cardinality="optional">${simple("value", "Ash")}</material>`,
    true,
  ],
  [
    "but not another",
    entity("IFCDOOR"),
    `<material cardinality="optional">${simple("value", "Ash")}</material>`,
    false,
  ],
])("%s", async (_, applicability, requirement, passes) => {
  expect(await policy([specification(applicability, requirement)])).toMatchObject(
    passes ? [] : [{ code: "ids-failed" }],
  );
});

test("in IFC2X3 an element is known by its type", async () => {
  const terminal = `#1=IFCFLOWTERMINAL(${guid(1)},$,$,$,$,$,$,$);#2=IFCAIRTERMINALTYPE(${guid(2)},$,$,$,$,$,$,$,$,.GRILLE.);
    #3=IFCRELDEFINESBYTYPE(${guid(3)},$,$,$,(#1),#2);`;
  const failures = await policy(
    ["IFCAIRTERMINAL", "IFCLAMP"].map((name) => specification(entity(name), "")),
    stepFile(terminal, { schema: "IFC2X3" }),
  );
  expect(failures.map(({ group }) => group)).toEqual(["rules.ids 2"]);
});

test("each specification counts what it applied to, and a faulty one does not stop the others", async () => {
  const optional = (name: string) => specification(entity(name), named, 'minOccurs="0"');
  const { ifc, findings } = await check(["IFCWALL", "IFCOPENINGSTANDARDCASE", "IFCWAL"].map(optional));
  expect(ifc?.ids).toMatchObject([
    { file: "rules.ids", number: 1, name: "Walls", outcome: "failed", applied: 2, failed: 1 },
    { outcome: "not-applied", applied: 0 },
    { outcome: "unusable" },
  ]);
  expect(findings.filter(({ code }) => code.startsWith("ids-")).map(({ code, severity }) => [code, severity])).toEqual([
    ["ids-failed", "error"],
    ["ids-unusable", "error"],
    ["ids-not-applied", "warning"],
  ]);
});

test("a specification that misses the model's subtype names it", async () => {
  const standard = stepFile(`#1=IFCWALLSTANDARDCASE(${guid(1)},$,$,$,$,$,$,$,$);`);
  const { findings } = await check([specification(wallApplicability, named, 'minOccurs="0"')], standard);
  expect(findings.find(({ code }) => code === "ids-not-applied")?.where[0]).toContain("IFCWALLSTANDARDCASE");
});

test("a model that is not whole passes nothing", async () => {
  expect(await policy([specification(wallApplicability, "")], stepFile(model).slice(0, -30))).toMatchObject([
    { code: "ids-unchecked" },
  ]);
});

test.each([
  ["<ids>", "not well-formed"],
  ["<html/>", "its root is <html>"],
  [idsFile().xml, "no specification"],
  [idsFile(specification("", named)).xml, "line 2, the specification does not say"],
  [idsFile(specification(wallApplicability, "<colour/>")).xml, "<colour> is not a facet"],
  [idsFile(specification(wallApplicability, named.replaceAll("name>", "nme>"))).xml, "no part called <nme>"],
  [idsFile(specification(wallApplicability, named).replaceAll("requirements", "requirement")).xml, "<requirement>"],
  [
    idsFile(specification(wallApplicability, `<partOf><entity>${simple("name", "IFCSPACE")}<type/></entity></partOf>`))
      .xml,
    "<entity> has no part called <type>",
  ],
  [idsFile(specification(wallApplicability, '<material cardinality="often"/>')).xml, "'often'"],
  [idsFile(specification(wallApplicability, property("a", restricted("pattern", "(a")))).xml, "a ( is not closed"],
  [idsFile(specification(wallApplicability, property("a", restricted("pattern", "(a{999}){999}")))).xml, "states"],
  [idsFile(specification(wallApplicability, property("a", restricted("minInclusive", "1,5")))).xml, "must be a number"],
])("an unusable file is refused without a model: %#", (xml, cause) => {
  expect(() => readIds({ name: "bad.ids", xml })).toThrow(
    expect.objectContaining({ kind: "invalid", message: expect.stringContaining(cause) }),
  );
});

describe("patterns", () => {
  test.each([
    ["[A-Z]{2}\\d{1,2}", ["AB1", "AB12"], ["AB", "AB123", "xAB1"]],
    ["a|b(c|d)+e?", ["a", "bcdc", "bde"], ["ab", "be"]],
    ["[a-z-[aeiou]]*", ["", "xyz"], ["xay"]],
    ["[^\\s-]\\.\\p{Lu}\\P{L}", ["a.Ä1"], ["-.Ä1", "a.ä1", "axÄ1"]],
    ["US$", ["US$"], ["US"]],
    ["^a.$", ["a🏠"], ["a\n"]],
    ["^(?:North|South) wall$", ["South wall"], ["East wall", ":North wall"]],
    ["^a$|^b.*?", ["a", "b", "bc"], ["a$", "c"]],
    ["(\\w+ ?)*", ["two words"], [`${"a".repeat(5000)}!`]],
  ])("%s", (pattern, matching, others) => {
    expect([...matching, ...others].filter(compilePattern(pattern))).toEqual(matching);
  });
});
