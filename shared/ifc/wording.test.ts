import { expect, test } from "vitest";
import { idsFile, simple, specification, wallApplicability } from "../../scripts/testing/ids";
import { guid, inspectStep, stepFile } from "../../scripts/testing/ifc";
import { wordingOf, type Message } from "../i18n/message";
import { messageSchema } from "../i18n/stored-message";
import { english, loadTranslator } from "../i18n/translator";
import { placesOf, type Finding } from "../inspection/finding";

const german = await loadTranslator("de");

function find(findings: Finding[], code: string): Message[] {
  const finding = findings.find((each) => each.code === code);
  if (!finding) throw new Error(`There is no finding ${code}.`);
  return [wordingOf(finding), ...placesOf(finding)];
}

// Each is also a text of ours, or looks like a part of one.
const names = ["walls and doors", "front or back", "a list", "line 12", "1.125", '12" pipe', "{text}", "Colour"];

test.each(names)("German leaves the name %s as the model has it", async (name) => {
  const model = stepFile(
    `#1=IFCWALL(${guid(1)},$,'${name}',$,$,$,$,$,$);
    #2=IFCWALL('${name}',$,$,$,$,'${name}',$,$,$);`,
    { schema: "IFC4", description: `('ViewDefinition [${name}]'),'${name}'` },
  );
  const wanted = `<attribute>${simple("name", "Name")}${simple("value", `not ${name}`)}</attribute>`;
  const ids = { ...idsFile(specification(wallApplicability, wanted)), name: `${name}.ids` };
  const { findings } = await inspectStep(model, { ids: [ids] });
  const inGerman = (code: string) => find(findings, code).map(german.tm);

  expect(inGerman("ifc-global-id")).toEqual([
    `Die GlobalId „${name}“ hat die Länge ${name.length} statt 22.`,
    "Zeile 9, #2 IfcWall",
  ]);
  for (const code of ["ifc-wrong-type", "ifc-header-level", "ifc-header-view"]) {
    const [message] = inGerman(code);
    expect(message).toContain(`„${name}“`);
  }
  expect(inGerman("ids-failed").slice(0, 2)).toEqual([
    `„Walls“ in ${name}.ids verlangt das Attribut „Name“ mit dem Wert „not ${name}“.`,
    `Zeile 8, #1 IfcWall hat „${name}“; verlangt ist das Attribut „Name“ mit dem Wert „not ${name}“`,
  ]);
});

test("a model's numbers get the German decimal mark, and its instance names no grouping", async () => {
  const { findings } = await inspectStep(
    stepFile(`#12345=IFCSITE(${guid(1)},$,$,$,$,$,$,$,$,(10,-7,30),(5,0,0),$,$,$);`),
  );
  expect(find(findings, "ifc-angle").map(german.tm)).toEqual([
    "Der Winkel (10,-7,30) mischt Vorzeichen, was IFC verbietet. Er wird als -10,125° gelesen.",
    "#12345 IfcSite",
  ]);
});

test("a candidate's place has a wording only where it holds words of ours", async () => {
  const { ifc } = await inspectStep(
    stepFile(`#1=IFCBUILDING(${guid(1)},$,'Mill',$,$,$,$,$,$,$,$,$);
    #2=IFCPROPERTYSINGLEVALUE('Year of construction',$,IFCLABEL('1890'),$);
    #3=IFCPROPERTYSET(${guid(3)},$,'Pset_BuildingCommon',$,(#2));
    #4=IFCRELDEFINESBYPROPERTIES(${guid(4)},$,$,$,(#1),#3);`),
  );
  const places = ifc?.candidates
    .filter(({ subject }) => subject === "asset")
    .map(({ where, wording }) => [where, wording && german.tm(wording)]);
  expect(places).toEqual([
    ["#1 IfcBuilding.Name", undefined],
    ["#2 Year of construction of the building", "#2 Year of construction des Gebäudes"],
  ]);
});

test("a specification with many facets gives a message that a deposit can store", async () => {
  const facet = `<attribute>${simple("name", "Tag")}</attribute>`;
  const ids = idsFile(specification(facet.repeat(60), ""));
  const [wording] = find((await inspectStep(stepFile(""), { ids: [ids] })).findings, "ids-failed");
  expect(english(wording)).toContain(Array(60).fill("the attribute 'Tag'").join(" and "));
  expect(messageSchema.safeParse(wording).success).toBe(true);
});

test.each([
  ["XG0001IPq013jzq0hf8V00", /begins with .X.\. Its first character must be 0, 1, 2 or 3/],
  ["0G0001IPq013jzq0hf8V0-", /holds .-.\./],
  ["0G0001IPq013jzq0hf8V0", /has a length of 21, not 22/],
])("the fault of the GlobalId %s is named", async (id, fault) => {
  const { findings } = await inspectStep(stepFile(`#1=IFCWALL('${id}',$,$,$,$,$,$,$,$);`, { schema: "IFC4" }));
  expect(english(find(findings, "ifc-global-id")[0])).toMatch(fault);
});
