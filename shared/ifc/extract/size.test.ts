import { expect, test } from "vitest";
import { guid, inspectStep, stepFile } from "../../../scripts/testing/ifc";

/** A rectangle around the origin, 10 m deep. */
type Room = [name: string, squareMetres: number, kind?: string];

/** The floors, rooms and areas on offer, in order. A question mark stands before those in doubt. */
async function sizeOf(storeys: Record<string, Room[]>, stated: Record<string, string> = {}): Promise<string[]> {
  const lines: string[] = [];
  const add = (entity: string): string =>
    `#${lines.push(`#${lines.length + 1}=${entity.replace("(G,", `(${guid(lines.length)},`)};`)}`;
  const units = ["LENGTHUNIT.,$,.", "AREAUNIT.,$,.SQUARE_"].map((unit) => add(`IFCSIUNIT(*,.${unit}METRE.)`));
  add(`IFCPROJECT(G,$,$,$,$,$,$,$,${add(`IFCUNITASSIGNMENT((${units}))`)})`);
  const building = add("IFCBUILDING(G,$,$,$,$,$,$,$,$,$,$,$)");
  for (const [name, value] of Object.entries(stated)) {
    const set = add(
      `IFCPROPERTYSET(G,$,'Pset_BuildingCommon',$,(${add(`IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`)}))`,
    );
    add(`IFCRELDEFINESBYPROPERTIES(G,$,$,$,(${building}),${set})`);
  }
  const [placement, up] = [add("IFCLOCALPLACEMENT($,$)"), add("IFCDIRECTION((0.,0.,1.))")];
  Object.entries(storeys).forEach(([name, rooms], level) => {
    const storey = add(`IFCBUILDINGSTOREY(G,$,'${name}',$,$,$,$,$,$,${level * 3}.)`);
    for (const [name, area, kind = "INTERNAL"] of rooms) {
      const outline = add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,$,${(area / 10).toFixed(2)},10.)`);
      const body = add(`IFCSHAPEREPRESENTATION($,'Body',$,(${add(`IFCEXTRUDEDAREASOLID(${outline},$,${up},2.5)`)}))`);
      const space = add(
        `IFCSPACE(G,$,$,$,$,${placement},${add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)},'${name}',$,.${kind}.,$)`,
      );
      add(`IFCRELAGGREGATES(G,$,$,$,${storey},(${space}))`);
    }
  });
  const { candidates } = (await inspectStep(stepFile(lines.join("\n")))).ifc!;
  return ["floorCount", "numberOfRooms", "buildingArea"].map((name) =>
    candidates.flatMap(({ element, text, doubt }) => (element === name ? `${doubt ? "?" : ""}${text}` : [])).join(", "),
  );
}

const rooms: Room[] = [
  ["Hall", 40],
  ["Garden room", 35],
  ["Store", 25],
];

test("spaces that are declared to be outside, or a gross area, are no rooms", async () => {
  const all: Room[] = [...rooms, ["Lawn", 500, "EXTERNAL"], ["Level 0", 118, "GFA"]];
  expect(await sizeOf({ Ground: all })).toEqual(["1", "3", "100 m²"]);
});

test.each<Room>([
  ["Roof", 30],
  ["External Space", 30],
  ["Balkon", 30],
  ["Area 1", 118],
])("the space %s, which seems not to be a room, puts the sums in doubt", async (...space) => {
  expect(await sizeOf({ Ground: [...rooms, space] })).toEqual(["1", "?3, ?4", `?100 m², ?${100 + space[1]!} m²`]);
});

test("foundations and roofs are no floors, though the building's property counts them", async () => {
  const levels = { "T/FDN": [], Erdgeschoss: rooms, Dachgeschoss: rooms, Dach: [], "Top of parapet": [] };
  expect(await sizeOf(levels, { NumberOfStoreys: "IFCINTEGER(5)" })).toEqual(["2, ?5", "6", "200 m²"]);
});

test("a storey without rooms puts everything in doubt", async () => {
  expect(await sizeOf({ "Level 1": rooms, "Level 2": [] })).toEqual(["?2", "?3", "?100 m²"]);
});

test("a model of one floor of a taller building gives no number of floors", async () => {
  expect((await sizeOf({ "Level 3": rooms }, { NumberOfStoreys: "IFCINTEGER(9)" }))[0]).toBe("?9, ?1");
});

test.each([
  ["GrossPlannedArea", 120, "100 m², ?120 m²"],
  ["GrossFloorArea", 120, "120 m², 100 m²"],
  ["GrossFloorArea", 60, "100 m², ?60 m²"],
])("a %s of %d is held against the rooms", async (name, area, offered) => {
  expect((await sizeOf({ Ground: rooms }, { [name]: `IFCAREAMEASURE(${area}.)` }))[2]).toBe(offered);
});
