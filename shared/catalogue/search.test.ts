import { expect, test } from "vitest";
import { sampleDeposit, sampleEntry } from "../../scripts/testing/catalogue-samples";
import { setAssetValues } from "../describe/edit";
import { buildmElement } from "../metadata/buildm/elements";
import { squareMetres } from "../describe";
import { buildingsOf } from "./building";
import { entrySchema } from "./entry-schema";
import { search, searchRows, type Search } from "./search";

const church = {
  Identifier: "0b1f6e0c-1926-4c0e-9f0b-2f7d1b7cafe1",
  name: "Marienkirche",
  postalLocality: "Lübeck",
  streetAddress: "Schüsselstraße 13",
  architecturalStyle: "Brick Gothic",
  startDate: "1265",
  completionDate: "1351",
  rebuildingDate: "1947-05",
  latitude: "53.8677",
  longitude: "10.685",
};
const school = {
  Identifier: "S-7",
  name: "Gropius school",
  description: "Beside the Marienkirche (100%)",
  addressCountry: "Germany",
  completionDate: "1926",
  floorCount: "4",
  buildingArea: "2,400 m²",
};
const schoolEntry = sampleEntry(sampleDeposit("s", school, ["plans/wing.ifc"]));
Object.assign(schoolEntry.files[0], { format: "IFC4", puid: "fmt/699", counts: { storeys: 3, spaces: 40 } });
const rows = searchRows(
  buildingsOf([
    sampleEntry(sampleDeposit("c", { ...church, name: "St Mary" }, ["nave.e57"]), "2019-01-01"),
    sampleEntry(sampleDeposit("c2", church)),
    schoolEntry,
  ]),
);

test.each<[Search, string]>([
  [{}, "GM"],
  [{ text: "KIRCHE" }, "MG"],
  [{ text: "lubeck schusselstrasse 13" }, "M"],
  [{ text: "st mary" }, "M"],
  [{ text: "1926" }, "G"],
  [{ text: "192" }, ""],
  [{ text: "cafe" }, ""],
  [{ text: church.Identifier }, "M"],
  [{ text: "s-7" }, "G"],
  [{ text: "wing.ifc" }, "G"],
  [{ text: "%" }, "G"],
  [{ text: ".*" }, ""],
  [{ place: "germany" }, "G"],
  [{ place: "marienkirche" }, ""],
  [{ near: { latitude: 53.87, longitude: 10.685, metres: 300 } }, "M"],
  [{ near: { latitude: 53.87, longitude: 10.685, metres: 200 } }, ""],
  [{ year: { from: 1300, to: 1300 } }, "M"],
  [{ year: { from: 1400, to: 1930 } }, "G"],
  [{ year: { from: 1940 } }, "M"],
  [{ style: "gothic" }, "M"],
  [{ format: "ifc" }, "G"],
  [{ format: "IFC2X3" }, ""],
  [{ format: ".e57" }, "M"],
  [{ format: "fmt/699" }, "G"],
  [{ storeys: { from: 4 } }, "G"],
  [{ storeys: { to: 3 } }, ""],
  [{ rooms: { from: 40, to: 40 } }, "G"],
  [{ area: { from: 2000, to: 2500 }, style: "" }, "G"],
  [{ area: { from: 2000 }, style: "gothic" }, ""],
])("%j finds %j", (query, initials) => {
  expect(
    search(rows, query)
      .map(({ name }) => name[0])
      .join(""),
  ).toBe(initials);
});

test("a building without an identifier is found by the one that it is listed under", () => {
  const barns = searchRows(buildingsOf(["a", "b"].map((id) => sampleEntry(sampleDeposit(id, { name: "Barn" })))));
  expect(search(barns, { text: barns[1].summary.id })).toEqual([barns[1].summary]);
});

test.each([
  ["1250 m²", 1250],
  ["1,250 m2", 1250],
  ["ca. 1.250,5 qm", 1250.5],
  ["1 250", 1250],
  ["87,5", 87.5],
  ["0.125 ha", 1250],
  ["1234.567 m²", 1234.567],
  ["10,000 sq ft", 929.0304],
  ["large", null],
  ["3 floors", null],
  ["100-200 m²", null],
  ["", null],
])("a floor area of %j is %j m²", (text, area) => {
  expect(squareMetres(text)).toEqual(area && expect.closeTo(area));
});

test.each<[string, number[], number[]]>([
  ["1890s", [1890, 1899], [1889, 1900]],
  ["19. Jh.", [1800, 1899], [1799, 1900]],
  ["ca. 1890", [1885, 1895], [1884, 1896]],
  ["1920-25", [1920, 1923, 1925], [1919, 1926]],
  ["before 1900", [1200, 1899], [1900]],
  ["unknown", [], [1, 1900]],
])("finds a building of %s by each year that this allows", (text, inside, outside) => {
  const deposit = setAssetValues(sampleDeposit("m", { name: "Mill" }), buildmElement("asset", "completionDate"), [
    { text, origin: { kind: "typed" } },
  ]);
  const mill = searchRows(buildingsOf([entrySchema.parse(sampleEntry(deposit))]));
  const finds = (year: number): boolean => search(mill, { year: { from: year, to: year } }).length > 0;
  expect([...inside, ...outside].filter(finds)).toEqual(inside);
  expect(mill[0].summary.date?.text).toBe(text === "unknown" ? undefined : text);
});
