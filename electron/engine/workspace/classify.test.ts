import { strToU8, zipSync } from "fflate";
import path from "node:path";
import { expect, test } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { classify } from "./classify";

test("a package is told from a project, as a folder and as a ZIP", async () => {
  const folder = writeTree(scratchFolder(), {
    "bag/bagit.txt": "",
    "project/objects/chair.obj": "",
    "bag.zip": zipSync({ "bag/bagit.txt": strToU8("BagIt-Version: 1.0") }),
    "project.zip": zipSync({ "project/objects/chair.obj": strToU8("v 0 0 0") }),
    "broken.zip": "PK",
    "house.datestone": "",
  });
  const kinds = ["bag", "project", "bag.zip", "project.zip", "broken.zip", "house.datestone"].map((name) =>
    classify(path.join(folder, name), unattendedJob()),
  );
  expect(await Promise.all(kinds)).toEqual(["package", "folder", "package", "file", "file", "deposit"]);
});
