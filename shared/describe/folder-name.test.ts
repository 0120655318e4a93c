import { expect, test } from "vitest";
import { readFileOf } from "../../scripts/testing/deposits";
import { folderCandidates } from "./folder-name";

const offered = (source: string, path = "plans/a.ifc"): string[] =>
  folderCandidates([{ ...readFileOf(path), source }]).map(({ element, value }) => `${element.name} ${value.text}`);

test.each([
  ["2015-014 Schependomlaan Nijmegen", "Schependomlaan Nijmegen", "2015-014"],
  ["1372_Alte_Mu\u0308hle", "Alte Mühle", "1372"],
  ["Old Granary (P1234)", "Old Granary", "P1234"],
  ["2024-03-28 Old Granary", "Old Granary", null],
  ["1600 Pennsylvania Avenue", "1600 Pennsylvania Avenue", null],
  ["2015-014", null, "2015-014"],
  ["New folder (2)", null, null],
  ["Downloads", null, null],
  ["IFC export", null, null],
])("the folder %s", (folder, name, number) => {
  const expected = [name && `name ${name}`, number && `Identifier ${number}`].filter(Boolean);
  expect(offered(`/disk/${folder}/plans/a.ifc`)).toEqual(expected);
  expect(offered(`C:\\${folder}\\plans\\a.ifc`)).toEqual(expected);
});

test("a folder that keeps its name in the paths is found there", () => {
  expect(offered("/disk/Downloads/Old Granary/a.ifc", "Old Granary/a.ifc")).toEqual(["name Old Granary"]);
});
