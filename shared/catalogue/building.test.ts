import { describe, expect, test } from "vitest";
import { sampleDeposit, sampleEntry, type Facts } from "../../scripts/testing/catalogue-samples";
import { buildingAt, buildingsOf, endOf, catalogueIriOf, latestStep, nameOf } from "./building";
import { catalogueValues } from "./entry";
import { knownBuildings, takeOver } from "./known-buildings";

const entry = (id: string, day: string, facts: Facts) => sampleEntry(sampleDeposit(id, facts), day);
const mill = { Identifier: "M-1", name: "Mill", architect: "Unknown", latitude: "52.5", longitude: "13.4" };
const first = entry("a", "2020-03-01", mill);

test("packages that share an identifier or amend one another are one building, whatever their order", () => {
  const uuid = "0b1f6e0c-8a52-4c0e-9f0b-2f7d1b7c9a11";
  const amending = { ...entry("b", "2021-01-01", { Identifier: uuid }), previousPackageId: first.packageId };
  const third = entry("c", "2022-01-01", { Identifier: `urn:uuid:${uuid.toUpperCase()}` });
  const buildings = buildingsOf([third, entry("d", "2023-01-01", { ...mill, Identifier: "M-2" }), amending, first]);
  expect(buildings.map(({ id, timeline }) => [id, timeline.length])).toEqual([
    ["M-1", 3],
    ["M-2", 1],
  ]);
});

test.each(["constructor", "toString", "hasOwnProperty"])("an element called %s is one like any other", (element) => {
  const odd = entry("b", "2021-01-01", { Identifier: "M-1", [element]: "odd" });
  const buildings = buildingsOf([first, odd, entry("c", "2022-01-01", { Identifier: "M-1" })]);
  expect(buildings[0].timeline.map(({ changes }) => changes)).toEqual([
    [],
    [{ element, before: [], after: [{ text: "odd" }] }],
    [],
  ]);
  const [offer] = knownBuildings(buildings, first.asset, "d");
  expect(takeOver(sampleDeposit("d", {}), offer)[element]).toMatchObject([{ text: "odd" }]);
});

describe("the timeline", () => {
  const later = { Identifier: "M-1", name: "Old Mill" };

  test("keeps what a later depositor merely did not say", () => {
    const step = latestStep(buildingsOf([first, entry("b", "2021-06-15", later)])[0]);
    expect(step.changes).toEqual([{ element: "name", before: [{ text: "Mill" }], after: [{ text: "Old Mill" }] }]);
    expect(step.description.architect).toEqual([{ text: "Unknown" }]);
  });

  test("drops what was removed from the same deposit, or from the catalogue's description", () => {
    for (const next of [
      entry("a", "2021-06-15", later),
      { ...entry("b", "2021-06-15", later), revisesDescription: true },
    ]) {
      expect(Object.keys(latestStep(buildingsOf([first, next])[0]).description)).toEqual(["Identifier", "name"]);
    }
  });

  test("keeps what others added after a deposit took the description over, when that deposit is exported again", () => {
    const revising = (day: string) => ({ ...entry("b", day, later), revisesDescription: true });
    const other = entry("c", "2022-01-01", { ...later, owner: "The town" });
    const [building] = buildingsOf([first, revising("2021-01-01"), other, revising("2023-01-01")]);
    expect(latestStep(building).description).toEqual({
      Identifier: [{ text: "M-1" }],
      name: [{ text: "Old Mill" }],
      owner: [{ text: "The town" }],
    });
  });

  test.each([
    ["2019", null],
    ["2020-02-29", null],
    ["2020-03-01", "Mill"],
    ["2021-06-15T11:59", "Mill"],
    ["2021-06", "Old Mill"],
  ])("shows the building as it was at %s", (date, name) => {
    const then = buildingAt(buildingsOf([first, entry("b", "2021-06-15", later)])[0], endOf(date)!);
    expect(then && nameOf(then)).toBe(name);
  });

  test.each(["2021-02-30", "2021-13", "15.06.2021", "2021-06-15T25:00", ""])("takes %j for no date", (date) => {
    expect(endOf(date)).toBeNull();
  });
});

describe("a new deposit", () => {
  const buildings = buildingsOf([
    first,
    entry("b", "2020-01-01", { Identifier: "F", name: "Far", latitude: "52.502", longitude: "13.4" }),
  ]);
  const offers = (facts: Facts, id = "new") =>
    knownBuildings(buildings, catalogueValues(sampleDeposit(id, facts).asset), id);

  test("is offered the buildings that have its identifier or stand close by", () => {
    const found = offers({ Identifier: "F", latitude: "52.5003", longitude: "13.4" });
    expect(found.map((offer) => [offer.summary.name, offer.matchedBy, Math.round(offer.distanceMetres!)])).toEqual([
      ["Far", "identifier", 189],
      ["Mill", "position", 33],
    ]);
    expect(offers({ Identifier: "X", latitude: "52.501", longitude: "13.4" })).toEqual([]);
    expect(offers(mill, "a")).toEqual([]);
  });

  test("joins the timeline of a building that had no identifier", () => {
    const position = { latitude: "50", longitude: "8" };
    const foreign = entry("f", "2020-01-01", { name: "Barn", ...position });
    const deposit = sampleDeposit("new", position);
    const [offer] = knownBuildings(buildingsOf([foreign]), catalogueValues(deposit.asset), "new");
    const joined = buildingsOf([foreign, sampleEntry({ ...deposit, asset: takeOver(deposit, offer) }, "2021-01-01")]);
    expect(joined.map(({ id, timeline }) => [id, timeline.length])).toEqual([[offer.summary.id, 2]]);
  });

  test("takes over id and description, but keeps what a person typed", () => {
    const deposit = sampleDeposit("new", { Identifier: "Own", name: "Typed", latitude: "52.5001", longitude: "13.4" });
    deposit.asset.architect = [{ text: "From a file", origin: { kind: "derived", how: "" } }];
    const asset = takeOver(deposit, knownBuildings(buildings, catalogueValues(deposit.asset), "new")[0]);
    expect(
      Object.fromEntries(Object.entries(asset).map(([name, values]) => [name, values.map(({ text }) => text).join()])),
    ).toEqual({
      Identifier: `${catalogueIriOf(buildings[1])},M-1,Own`,
      name: "Typed",
      architect: "Unknown",
      latitude: "52.5001",
      longitude: "13.4",
    });
    expect(sampleEntry({ ...deposit, asset }).revisesDescription).toBe(true);
  });
});
