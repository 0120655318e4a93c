import { describe, expect, it } from "vitest";
import { depositOfNames, e57SummaryOf, ifcSummaryOf } from "../../scripts/testing/deposits";
import type { Deposit, Description } from "../deposit/deposit";
import { isStandIn } from "../deposit/origin-text";
import type { Inspection } from "../formats/inspection";
import type { BuildmCandidate } from "../ifc/summary";
import { buildmElement } from "../metadata/buildm/elements";
import { proposedActivities } from "./activities";
import { setAssetValues, setObjectValues } from "./edit";
import { fillFromFiles } from "./fill";
import { descriptionProblems } from "./problems";
import { proposedRelations, relationFault } from "./relations";
import { assetSuggestions } from "./suggestions";

const format = { puid: "fmt/1", name: "Format", version: "1", basis: "signature", mimeType: "model/step" };

function model(says: Record<string, string>, doubt: string | null = null) {
  const candidates = Object.entries(says).map(([key, text]) => {
    const [subject, element] = key.split(".");
    return { subject, element, text, instance: 1, where: "#1", doubt } as BuildmCandidate;
  });
  return { format, bytes: 5, ifc: ifcSummaryOf({ candidates }) } as Inspection;
}

const scan = (e57: object) => ({ format, bytes: 5, e57: e57SummaryOf({ ...e57 }) }) as unknown as Inspection;
const fill = (deposit: Deposit) => fillFromFiles(deposit, () => "unused");
const read = (deposit: Deposit, ...inspections: (Inspection | null)[]) =>
  fill({ ...deposit, files: deposit.files.map((file, at) => ({ ...file, inspection: inspections[at] ?? null })) });
const texts = (description: Description, name: string) => description[name]?.map(({ text }) => text);

const two = depositOfNames(["plans/a.ifc", "b.ifc"]);
const name = buildmElement("asset", "name");
const [hall, mill] = [model({ "asset.name": "Hall" }), model({ "asset.name": "Mill" })];

describe("filling from the files", () => {
  it("fills what they say, with its origin, and then has nothing more to do", () => {
    const deposit = read(two, model({ "asset.name": "Hall", "object.creator": "An office" }));
    expect(deposit.asset.name).toEqual([
      { text: "Hall", origin: { kind: "extracted", fileId: two.files[0].id, where: "#1" } },
    ]);
    expect(deposit.files.map(({ description }) => [texts(description, "name"), texts(description, "creator")])).toEqual(
      [
        [["a.ifc"], ["An office"]],
        [["b.ifc"], undefined],
      ],
    );
    expect(deposit.files[1]).toMatchObject({ description: { Identifier: [{ text: `urn:uuid:${two.files[1].id}` }] } });
    expect(fill(deposit)).toBe(deposit);
  });

  it("fills nothing doubtful", () => {
    const deposit = read(
      two,
      model({ "asset.name": "Project Name" }, "A template's default."),
      scan({ scans: [{ acquisitionStart: "2020-01-01T00:00:00Z" }] }),
    );
    expect(deposit.asset.name).toBeUndefined();
    expect(deposit.files.map(({ description }) => description.dateCreated.map(isStandIn))).toEqual([[true], [true]]);
  });

  it("withdraws a value once another file disagrees, and offers both", () => {
    const deposit = read(read(two, hall), hall, mill);
    expect(deposit.asset.name).toBeUndefined();
    expect(
      assetSuggestions(deposit.files)
        .get("name")!
        .map(({ values }) => values[0].text),
    ).toEqual(["Hall", "Mill"]);
  });

  it("takes a position only from files that agree on the place", () => {
    const site = model({ "asset.latitude": "52.37", "asset.longitude": "9.73" });
    const near = read(two, scan({ position: { latitude: 52.3702, longitude: 9.7301 } }), site);
    expect([texts(near.asset, "latitude"), texts(near.asset, "longitude")]).toEqual([["52.37"], ["9.73"]]);
    expect(read(two, scan({ position: { latitude: 52.37, longitude: 11 } }), site).asset.latitude).toBeUndefined();
  });

  it("leaves alone what a person typed or emptied", () => {
    const typed = setAssetValues(read(two, hall), name, [{ text: "Mine", origin: { kind: "typed" } }]);
    expect(texts(read(read(typed), mill).asset, "name")).toEqual(["Mine"]);
    expect(read(setAssetValues(typed, name, []), mill).asset.name).toBeUndefined();
  });

  it("keeps a chosen candidate for as long as its file says so", () => {
    const disputed = read(two, hall, mill);
    const chosen = fill(setAssetValues(disputed, name, assetSuggestions(disputed.files).get("name")![1].values));
    expect(texts(read(read(chosen), hall, mill).asset, "name")).toEqual(["Mill"]);
    expect(texts(read(chosen, hall, model({})).asset, "name")).toEqual(["Hall"]);
    expect(fill({ ...chosen, files: [] }).asset.name).toBeUndefined();
  });

  it("drops the values of a file that changed", () => {
    const changed = read(read(two, scan({ created: "2020-01-01T00:00:00Z" })), null);
    expect(changed.files[0].description.dateCreated).toBeUndefined();
  });
});

describe("a file that states no date", () => {
  const undated = (sha256: string) => ({ ...scan({}), sha256 });
  const changedAt = (deposit: Deposit, modified: string) => ({
    ...deposit,
    files: deposit.files.map((file) => ({ ...file, modified })),
  });
  const dateOf = ({ files }: Deposit) => texts(files[0].description, "dateCreated");
  const first = read(two, undated("a"));

  it("takes its time of last change, until it is read to have a date", () => {
    expect(dateOf(first)).toEqual(["2020-02-03T04:05:06Z"]);
    expect(fill(first)).toBe(first);
    expect(dateOf(read(first, scan({ created: "2011-01-01T00:00:00Z" })))).toEqual(["2011-01-01T00:00:00Z"]);
  });

  it("keeps that time when it is copied, but not when its bytes change", () => {
    const touched = read(changedAt(first, "2023-01-01T10:00:00.000Z"), null);
    expect(dateOf(read(touched, undated("a")))).toEqual(["2020-02-03T04:05:06Z"]);
    expect(dateOf(read(touched, undated("b")))).toEqual(["2023-01-01T10:00:00Z"]);
  });

  it.each([
    "1970-01-01T00:00:00.000Z",
    "1979-12-31T23:00:00.000Z",
    "1980-01-01T08:00:00.000Z",
    "2204-01-01T00:00:00.000Z",
  ])("is of unknown date if it was last changed at %s", (modified) => {
    const deposit = read(changedAt(two, modified), undated("a"), undated("b"));
    expect(dateOf(deposit)).toEqual(["unknown"]);
    expect(descriptionProblems(deposit).map(({ key }) => key)).not.toContain("object.dateCreated");
  });
});

describe("photographs", () => {
  const takenAt = (latitude: number) =>
    ({
      format,
      bytes: 5,
      document: { dates: [], authors: [], position: { latitude, longitude: 5.84, where: "Exif GPS" } },
    }) as unknown as Inspection;

  it("give one offer for each place, from the one in its middle, and fill no position", () => {
    const deposit = read(depositOfNames(["a", "b", "c", "d"]), ...[48.1, 51.8408, 51.8412, 51.8418].map(takenAt));
    expect(deposit.asset.latitude).toBeUndefined();
    const offers = assetSuggestions(deposit.files).get("latitude")!;
    expect(offers.map(({ values, fileIds }) => [Number(values[0].text), fileIds.length])).toEqual([
      [51.8412, 3],
      [48.1, 1],
    ]);
    const chosen = fill(setAssetValues(deposit, buildmElement("asset", "latitude"), offers[0].values.slice(0, 1)));
    expect(chosen.asset.latitude).toHaveLength(1);
  });
});

describe("problems of a description", () => {
  const summary = (deposit: Deposit) =>
    descriptionProblems(deposit).map(({ kind, key, fileIds }) => `${kind} ${key} ${fileIds.length}`);

  it("lists what buildm and the policy miss, once for all files", () => {
    const policy = { name: "Strict", requiredElements: ["OBJECT.license"], ids: [] };
    expect(summary({ ...read(two, model({ "asset.name": "Hall", "object.creator": "An office" })), policy })).toEqual([
      "missing asset.latitude 0",
      "missing asset.longitude 0",
      "missing object.creator 1",
      "missing object.dateCreated 1",
      "missing object.license 2",
    ]);
  });

  it.each(["yesterday", "8.9.2013"])("refuses the stored date %s", (text) => {
    const deposit = setObjectValues(two, buildmElement("object", "dateCreated"), () => [
      { text, origin: { kind: "typed" } },
    ]);
    expect(summary(deposit)).toContain("invalid object.dateCreated 2");
  });
});

describe("proposals", () => {
  it("relates a model's exports to its native file", () => {
    const { files } = depositOfNames(["House.pdf", "ifc/house.ifc", "House.rvt", "a/scan.e57", "b/scan.e57"]);
    const relations = proposedRelations({ files, relations: [] });
    expect(relations).toEqual([1, 0].map((at) => ({ kind: "same-entity", from: files[at].id, to: files[2].id })));
    expect(proposedRelations({ files, relations })).toEqual([]);
  });

  it("refuses a circle of parts", () => {
    const part = (from: string, to: string) => ({ kind: "part-of" as const, from, to });
    expect(relationFault([part("a", "b"), part("b", "c")], part("c", "a"))).toMatch(/circle/);
    expect(relationFault([part("a", "b"), part("b", "c")], part("a", "c"))).toBeNull();
  });

  it("makes one activity of a day's scans with one scanner", () => {
    const at = (hour: string) =>
      scan({
        scans: [
          {
            sensor: { vendor: "Maker", model: "S1" },
            acquisitionStart: `2020-05-04T${hour}:00:00Z`,
            acquisitionEnd: `2020-05-04T${hour}:10:00Z`,
          },
        ],
      });
    const { files } = read(two, at("14"), at("09"));
    const proposed = proposedActivities({ files, activities: [] });
    expect(proposed).toMatchObject([
      {
        type: "Laser scanning",
        device: "Maker S1",
        start: "2020-05-04T09:00:00Z",
        end: "2020-05-04T14:10:00Z",
        outputs: files.map(({ id }) => id),
      },
    ]);
    expect(proposedActivities({ files, activities: [{ ...proposed[0], id: "1", type: "Renamed" }] })).toEqual([]);
  });
});

describe("a number from a model", () => {
  it("follows the building's UUID, which outlasts the model", () => {
    const numbered = model({ "asset.Identifier": "B1" });
    const files = read(two, numbered).files;
    const uuid = "0b1f6e0c-8a52-4c0e-9f0b-2f7d1b7c9a11";
    const deposit = fillFromFiles({ ...two, asset: {}, files }, () => uuid);
    expect(texts(deposit.asset, "Identifier")).toEqual([`urn:uuid:${uuid}`, "B1"]);
    expect(fill(deposit)).toBe(deposit);
    expect(texts(fill({ ...deposit, files: [] }).asset, "Identifier")).toEqual([`urn:uuid:${uuid}`]);
  });
});
