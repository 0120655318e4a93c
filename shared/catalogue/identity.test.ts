import { describe, expect, test } from "vitest";
import { sampleDeposit, sampleEntry, type Facts } from "../../scripts/testing/catalogue-samples";
import { signedValues, standingDecisions } from "../deposit/decisions";
import type { Decision, Deposit, Origin } from "../deposit/deposit";
import { setAssetValues } from "../describe/edit";
import { withBuildingUuid } from "../describe/fill";
import { buildmElement } from "../metadata/buildm/elements";
import { buildingIri } from "../metadata/iris";
import { buildingsOf, catalogueIriOf, nameOf } from "./building";
import { catalogueValues, type CatalogueEntry } from "./entry";
import { knownBuildings, takeOver } from "./known-buildings";

const mill = { name: "Mill", latitude: "52.5", longitude: "9.75" };
const school = { name: "School", latitude: "38.7", longitude: "-9.1" };
const typed: Origin = { kind: "typed" };
const extracted: Origin = { kind: "extracted", fileId: "f", where: "#6" };
const uuidIri = /^urn:uuid:[\da-f]{8}-[\da-f]{4}-[48][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

function numbered(id: string, facts: Facts, origin = extracted, text = "B1", file = "model.ifc"): Deposit {
  const deposit = sampleDeposit(id, facts, [file]);
  return { ...deposit, asset: { ...deposit.asset, Identifier: [{ text, origin }] } };
}

function ofFormat1(deposit: Deposit, day: string): CatalogueEntry {
  const { identifiers, version, fileChanges, ...entry } = sampleEntry(deposit, day);
  return entry;
}

const sizes = (...entries: CatalogueEntry[]) => buildingsOf(entries).map(({ timeline }) => timeline.length);

describe("a building's IRI", () => {
  test.each([
    ["B1", extracted],
    ["0b1f6e0c-8a52-4c0e-9f0b-2f7d1b7c9a11", extracted],
    ["B1", typed],
    ["https://example.org/register/1", typed],
  ])("does not come from %s (%o), and is the same before and after it is written down", (text, origin) => {
    const [a, b] = [numbered("a", mill, origin, text), numbered("b", school, origin, text)];
    expect(buildingIri(a)).toMatch(uuidIri);
    expect(buildingIri(a)).not.toBe(buildingIri(b));
    expect(buildingIri({ ...a, id: "reopened" })).toBe(buildingIri(a));
    expect(buildingIri({ ...withBuildingUuid(a), id: "reopened", files: [] })).toBe(buildingIri(a));
  });

  test("outlasts typing a number over it", () => {
    const before = withBuildingUuid(numbered("a", mill));
    const after = setAssetValues(before, buildmElement("asset", "Identifier"), [{ text: "R-17", origin: typed }]);
    expect(after.asset.Identifier.map(({ text }) => text)).toEqual(["R-17", buildingIri(before)]);
  });

  test("is written down without ending a sign-off", () => {
    const deposit = numbered("a", mill);
    const signOff = { kind: "sign-off", fileId: null, values: signedValues(deposit) } as Decision;
    const identified = withBuildingUuid({ ...deposit, decisions: [signOff] });
    expect(identified.asset.Identifier).toHaveLength(2);
    expect(standingDecisions(identified).get(null)).toHaveLength(1);
  });
});

describe("two packages with one number", () => {
  const pair = (facts: Facts, origin: Origin) =>
    [numbered("a", mill, origin), numbered("b", facts, origin)].map((deposit) =>
      sampleEntry(withBuildingUuid(deposit)),
    );

  test("are two buildings if models gave it, however alike they are", () => {
    expect(sizes(...pair(mill, extracted))).toEqual([1, 1]);
  });

  test("are one building if people gave it, however they differ", () => {
    expect(sizes(...pair(school, typed))).toEqual([2]);
  });

  test.each<[string, Facts, number[]]>([
    ["far apart", school, [1, 1]],
    ["far apart under one name", { ...school, name: "Mill" }, [1, 1]],
    ["next door", { ...mill, name: "Barn", latitude: "52.5006" }, [1, 1]],
    ["renamed", { ...mill, name: "Museum", latitude: "52.5001" }, [2]],
    ["placed roughly", { ...mill, name: "MILL", latitude: "52.504" }, [2]],
  ])("of format 1, or of other makers, are judged by the rest: %s", (_, facts, expected) => {
    const entries = [ofFormat1(numbered("a", mill), "2020-01-01"), ofFormat1(numbered("b", facts), "2021-01-01")];
    expect(sizes(...entries)).toEqual(expected);
    expect(sizes(...entries.map((entry) => ({ ...entry, depositId: null, files: [] })))).toEqual(expected);
  });

  describe("of format 1 stay together", () => {
    const first = ofFormat1(numbered("a", mill), "2020-01-01");
    const later = ofFormat1(numbered("b", school), "2021-01-01");
    const holding = (entry: CatalogueEntry) => ({ ...entry, files: [{ ...entry.files[0], sha256: "1" }] });
    const both = (text: string, file: string) =>
      [mill, school].map((facts) => ofFormat1(numbered(facts.name, facts, typed, text, file), "2020-01-01"));

    test.each<[string, CatalogueEntry[]]>([
      ["one amends the other", [first, { ...later, previousPackageId: first.packageId }]],
      ["they are of one deposit", [first, { ...later, depositId: "a" }]],
      ["the deposit is exported again", [first, sampleEntry(withBuildingUuid(numbered("a", school)), "2021-01-01")]],
      ["one took the number over", [first, { ...later, revisesDescription: true }]],
      ["they hold the same model", [holding(first), holding(later)]],
      ["neither holds a model", both("B1", "hall.e57")],
      ["it is a URI", both("https://example.org/1", "model.ifc")],
    ])("if %s", (_, entries) => expect(sizes(...entries)).toEqual([2]));
  });
});

test("taking over one of two buildings that share a number joins that one alone, under its IRI", () => {
  const entries = [ofFormat1(numbered("a", mill), "2020-01-01"), ofFormat1(numbered("b", school), "2021-01-01")];
  const before = buildingsOf(entries);
  const deposit = sampleDeposit("c", mill, ["hall.e57"]);
  const [offer] = knownBuildings(before, catalogueValues(deposit.asset), "c");
  const joined = { ...deposit, asset: takeOver(deposit, offer) };
  const after = buildingsOf([...entries, sampleEntry(joined, "2022-01-01")]);
  expect(after.map((building) => [nameOf(building), building.timeline.length])).toEqual([
    ["Mill", 2],
    ["School", 1],
  ]);
  expect(new Set(after.map(({ id }) => id)).size).toBe(2);
  expect([buildingIri(joined), catalogueIriOf(after[0])]).toEqual([
    catalogueIriOf(before[0]),
    catalogueIriOf(before[0]),
  ]);
});
