import { describe, expect, test } from "vitest";
import { describedDeposit, readFileOf, typed } from "../../../scripts/testing/deposits";
import { depositOfModels } from "../../../scripts/testing/described-models";
import { guid, stepFile } from "../../../scripts/testing/ifc";
import type { Deposit, DescribedValue, Description } from "../../../shared/deposit/deposit";
import { descriptionDoubts, placeQuestion } from "../../../shared/describe/doubts";
import { setAssetValues, setObjectValues } from "../../../shared/describe/edit";
import { fillFromFiles } from "../../../shared/describe/fill";
import { assetSuggestions } from "../../../shared/describe/suggestions";
import { buildmElement } from "../../../shared/metadata/buildm/elements";
import { surroundingsFor } from "./surroundings";

function model({ name = "Old Granary", site = "$,$", address = "", header = "'Mill Trust'" }): string {
  return stepFile(
    `#1=IFCSITE(${guid(1)},$,$,$,$,$,$,$,$,${site},$,$,$);#2=IFCBUILDING(${guid(2)},$,'${name}',$,$,$,$,$,$,$,$,${address ? "#3" : "$"});
    ${address && `#3=IFCPOSTALADDRESS($,$,$,$,${address});`}`,
    { fileName: `'a.ifc','2024-05-06T07:08:09',(''),(${header}),'','',''` },
  );
}
const at = (town: string, country: string, region = ""): string => `('Quay 1'),$,'${town}','${region}',$,'${country}'`;
const texts = (description: Description): Record<string, string> =>
  Object.fromEntries(Object.entries(description).map(([name, [{ text }]]) => [name, text]));

async function doubts(deposit: Deposit): Promise<string[]> {
  const surroundings = { ...(await surroundingsFor(placeQuestion(deposit.asset))), today: "2024-06-01" };
  return descriptionDoubts(deposit, surroundings).map(({ field, finding }) => `${field.key}: ${finding.message}`);
}

const [amersfoort, nijmegen] = ["(52,9,40),(5,22,10)", "(51,50,30),(5,50,10)"];

describe("a model's position", () => {
  test.each([
    ["far from its town", amersfoort, at("Nijmegen", "Nederland"), /4\d km from .* Nijmegen/],
    ["in the middle of the next town", amersfoort, at("6523 AB Utrecht", ""), /km from .* Utrecht/],
    ["in another country", amersfoort, at("", "Norway"), /Amersfoort, Netherlands, but the address says Norway/],
    ["at sea for want of a sign", "(53,22,59),(1,28,1)", "", /sign seems to be wrong.*Sheffield/],
    ["with its axes swapped", "(5,50,10),(51,50,30)", at("Nijmegen", ""), /swapped/],
    ["in whole minutes", "(52,9,0),(5,23,0)", "", /whole minutes/],
  ])("is only offered if it is %s", async (_, site, address, message) => {
    const { asset, files } = await depositOfModels({ "a.ifc": model({ site, address }) });
    expect(asset.latitude).toBeUndefined();
    expect(assetSuggestions(files).get("latitude")).toMatchObject([{ doubt: expect.any(String) }]);
    expect(files[0].inspection!.findings.find(({ code }) => code === "ifc-doubtful-position")).toMatchObject({
      message: expect.stringMatching(message),
      targets: [{ field: "asset.latitude" }],
    });
  });

  test.each([
    ["in its town", nijmegen, at("Nijmegen", "NL")],
    ["in a village that the gazetteer lacks", nijmegen, at("Kleinstwijk", "Nederland")],
    ["in whole minutes, but in its town", "(51,50,0),(5,51,0)", at("Nijmegen", "")],
    ["in a town that is known by a longer name", "(54,58,30),(-1,-36,-50)", at("Newcastle", "UK")],
  ])("is filled in if it is %s", async (_, site, address) => {
    const deposit = await depositOfModels({ "a.ifc": model({ site, address }) });
    expect([deposit.asset.latitude?.length, await doubts(deposit)]).toEqual([1, []]);
  });

  test("outvotes, with its town, a state that stands in the country's field", async () => {
    const { asset } = await depositOfModels({
      "a.ifc": model({ site: "(41,52,27),(-87,-38,-21)", address: at("Chicago", "IL") }),
    });
    expect([asset.latitude?.length, asset.postalLocality?.length, asset.addressCountry]).toEqual([1, 1, undefined]);
  });

  test.each([at("Nijmegen", ""), at("", "Belgium")])("is held against another file's address, %s", async (address) => {
    const deposit = await depositOfModels({ "a.ifc": model({ site: amersfoort }), "b.ifc": model({ address }) });
    expect(deposit.asset.latitude).toBeUndefined();
    expect(await doubts(deposit)).toEqual([expect.stringMatching(/^asset.latitude: a.ifc puts the building at 52.16/)]);
  });

  test("is filled in from the one file that fits the address", async () => {
    const { asset } = await depositOfModels({
      "a.ifc": model({ site: amersfoort }),
      "b.ifc": model({ site: nijmegen, address: at("Nijmegen", "Nederland") }),
    });
    expect(asset.latitude[0].text).toMatch(/^51\.84/);
  });

  test("at a template's site takes the template's town with it, and leaves a true address", async () => {
    const site = "(42,21,31,181945),(-71,-3,-24,-263305)";
    const described = async (address: string) =>
      texts((await depositOfModels({ "a.ifc": model({ site, address }) })).asset);
    expect(Object.keys(await described(at("", "MA", "Boston")))).toEqual(["Identifier", "name", "streetAddress"]);
    expect(await described(at("Neustadt", "DE"))).toMatchObject({ postalLocality: "Neustadt", addressCountry: "DE" });
  });
});

test.each([
  ["Czech in Windows-1250", "M\xecstsk\xe1 knihovna", false],
  ["German in Windows-1252", "Alte M\xfchle", false],
  ["Chinese in GBK", "\xb1\xb1\xbe\xa9\xb4\xf3\xd1\xa7", false],
  ["a broken escape", "\\X2\\FEFF65E500\\X0\\", false],
  ["UTF-8 escaped byte by byte", "Alte M\\X\\C3\\X\\BChle", false],
  ["UTF-8", "Alte M\xc3\xbchle", true],
  ["an escape", "Alte M\\X2\\00FC\\X0\\hle", true],
])("a name in %s", async (_, name, isFilled) => {
  const { asset, files } = await depositOfModels({ "a.ifc": model({ name }) });
  expect([asset.name?.[0].text, assetSuggestions(files).get("name")?.length]).toEqual([
    isFilled ? "Alte Mühle" : undefined,
    1,
  ]);
});

test("a model's date in the future is not filled in", async () => {
  const { files } = await depositOfModels({ "a.ifc": model({}), "b.ifc": model({}).replace("2024-05", "2204-05") });
  expect(files.map(({ description }) => description.dateCreated[0])).toMatchObject([
    { text: "2024-05-06T07:08:09" },
    { origin: { standsIn: {} } },
  ]);
});

describe("a value that an earlier reader trusted", () => {
  const creator = buildmElement("object", "creator");
  const junk: DescribedValue = {
    text: "Structural Designer",
    origin: { kind: "extracted", fileId: "a.ifc", where: "FILE_NAME.organization" },
  };
  const read = () => depositOfModels({ "a.ifc": model({ name: "NOT USED", header: "'Structural Designer'" }) });
  const refilled = (deposit: Deposit) => fillFromFiles(deposit, () => "new");

  test("leaves a field that nobody has touched", async () => {
    const deposit = await read();
    const files = [{ ...deposit.files[0], description: { creator: [junk] } }];
    expect(refilled({ ...deposit, files }).files[0].description.creator).toBeUndefined();
  });

  test("stays where a person has added to it, and is then a finding", async () => {
    const deposit = refilled(setObjectValues(await read(), creator, () => [junk, ...typed("Survey office")]));
    expect(await doubts(deposit)).toEqual([
      "object.creator: “Structural Designer” was taken from a.ifc. It looks like a program's placeholder.",
    ]);
  });

  test("is no finding if it was chosen with its doubt in view", async () => {
    const deposit = await read();
    const chosen = refilled(
      setAssetValues(deposit, buildmElement("asset", "name"), assetSuggestions(deposit.files).get("name")![0].values),
    );
    expect([chosen.asset.name[0].text, await doubts(chosen)]).toEqual(["NOT USED", []]);
  });
});

describe("typed values", () => {
  function described(values: Record<string, string>): Deposit {
    return Object.entries(values).reduce(
      (deposit, [name, text]) =>
        name === "dateCreated"
          ? setObjectValues(deposit, buildmElement("object", name), () => typed(text))
          : setAssetValues(deposit, buildmElement("asset", name), typed(text)),
      describedDeposit([readFileOf("a.e57")]),
    );
  }

  test.each<[Record<string, string>, RegExp]>([
    [{ dateCreated: "2204-03-28" }, /^object.dateCreated: a.e57 is dated 2204-03-28, which is in the future/],
    [{ dateCreated: "0024-03-28" }, /^object.dateCreated: .* long before/],
    [{ completionDate: "2204" }, /^asset.completionDate: 2204 lies far in the future/],
    [{ startDate: "1990", completionDate: "1890" }, /^asset.completionDate: .* begun in 1990, but completed in 1890/],
    [{ startDate: "1950s", completionDate: "before 1900" }, /^asset.completionDate/],
    [{ completionDate: "1890", rebuildingDate: "1809" }, /^asset.rebuildingDate/],
    [{ startDate: "1890", completionDate: "1891", constructionTime: "7000" }, /^asset.constructionTime/],
    [{ latitude: "0", longitude: "0" }, /^asset.latitude: Latitude 0, longitude 0/],
    [{ latitude: "9.73", longitude: "52.37", postalLocality: "Hannover" }, /^asset.latitude: .* swapped/],
    [{ latitude: "54.2", longitude: "6.5" }, /^asset.latitude: The coordinates lie at sea/],
  ])("%j is doubted", async (values, message) => {
    expect(await doubts(described(values))).toEqual([expect.stringMatching(message)]);
  });

  test.each<Record<string, string>>([
    { dateCreated: "2024-06-02T08:00:00+12:00" },
    { dateCreated: "unknown" },
    { startDate: "2025", completionDate: "2028" },
    { startDate: "1892", completionDate: "ca. 1890" },
    { startDate: "1890", completionDate: "19th century" },
    { startDate: "-447", completionDate: "-432" },
    { startDate: "1248", completionDate: "1880", rebuildingDate: "1842" },
  ])("%j can be true", async (values) => {
    expect(await doubts(described(values))).toEqual([]);
  });

  test("the answer for an earlier position is passed over", async () => {
    const stale = await surroundingsFor(placeQuestion(described({ latitude: "0", longitude: "0" }).asset));
    expect(descriptionDoubts(described({}), stale)).toEqual([]);
  });
});
