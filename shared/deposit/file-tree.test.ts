import { expect, test } from "vitest";
import { depositOfNames } from "../../scripts/testing/deposits";
import { filesOfRows, fileTree, treeRows } from "./file-tree";

const { files } = depositOfNames(["a.txt", "m/scan 10.e57", "m/scan 2.e57", "m/old/deep/x.ifc", "m 2/y.ifc"]);
const { compare } = new Intl.Collator("en", { numeric: true });
const rows = treeRows(fileTree(files), ({ path }) => path === "m" || path === "m/old/deep", compare);

test("folders come first, and a closed one hides all that is below it", () => {
  expect(rows.map((row) => [row.file?.path ?? row.key, row.level, row.position, row.siblings, row.isOpen])).toEqual([
    ["m/", 1, 1, 3, true],
    ["m/old/", 2, 1, 3, false],
    ["m/scan 2.e57", 2, 2, 3, undefined],
    ["m/scan 10.e57", 2, 3, 3, undefined],
    ["m 2/", 1, 2, 3, false],
    ["a.txt", 1, 3, 3, undefined],
  ]);
});

test("a folder stands for every file below it, hidden or not, and for none of a folder whose name begins alike", () => {
  const paths = filesOfRows(rows.slice(0, 3)).map(({ path }) => path);
  expect(paths).toEqual(["m/old/deep/x.ifc", "m/scan 10.e57", "m/scan 2.e57"]);
});
