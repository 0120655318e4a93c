import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { emptyDeposit } from "../../../shared/deposit/deposit";
import { addFiles } from "../../../shared/deposit/files";
import { unattendedJob } from "../../../shared/io/job";
import { gatherFiles } from "./gather";

const gather = (...paths: string[]) => gatherFiles(paths, unattendedJob());

test("a lone folder's content is the top of the tree, and all that is left out is named", async () => {
  const folder = writeTree(scratchFolder(), {
    "b/plan.pdf": "1",
    ".notes": "2",
    ".DS_Store": "",
    "work.datestone": "",
  });
  mkdirSync(path.join(folder, "empty"));
  symlinkSync(folder, path.join(folder, "loop"));
  const { files, omissions } = await gather(folder);
  expect(files.map((file) => [file.path, file.bytes])).toEqual([
    [".notes", 1],
    ["b/plan.pdf", 1],
  ]);
  expect(omissions).toEqual([
    { path: ".DS_Store", reason: "system-file" },
    { path: "empty", reason: "empty-folder" },
    { path: "loop", reason: "link" },
    { path: "work.datestone", reason: "system-file" },
  ]);
});

test("files that would take one place are numbered, and a file is added only once", async () => {
  const folder = writeTree(scratchFolder(), { "a/scan.e57": "1", "b/scan.e57": "2", "c/SCAN.e57/inner.txt": "3" });
  const first = addFiles(emptyDeposit("", ""), await gather(`${folder}/a/scan.e57`, `${folder}/b/scan.e57`));
  expect(first.renamed).toEqual([{ from: "scan.e57", to: "scan (2).e57" }]);
  const second = addFiles(first.deposit, await gather(`${folder}/a/scan.e57`, `${folder}/c/SCAN.e57`));
  expect(second.deposit.files.map((file) => file.path)).toEqual(["scan.e57", "scan (2).e57", "SCAN.e57 (2)/inner.txt"]);
});

test.each([
  [
    ["a/plans", "b/plans"],
    ["plans", "plans (2)/roof.pdf"],
  ],
  [
    ["b/plans", "a/plans"],
    ["plans/roof.pdf", "plans (2)"],
  ],
])("a file and a folder of one name that are added together get places of their own", async (chosen, places) => {
  const folder = writeTree(scratchFolder(), { "a/plans": "1", "b/plans/roof.pdf": "2" });
  const { added } = addFiles(emptyDeposit("", ""), await gather(...chosen.map((name) => path.join(folder, name))));
  expect(added.map((file) => file.path)).toEqual(places);
});

test("a path that does not exist is named", async () => {
  await expect(gather(path.join(scratchFolder(), "gone"))).rejects.toThrow(/Cannot read .*gone: it does not exist/);
});
