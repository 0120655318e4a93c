import { gzipSync, strToU8, zipSync } from "fflate";
import path from "node:path";
import { expect, test } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { tarOf } from "../../../scripts/testing/tar";
import { unattendedJob } from "../../../shared/io/job";
import { classify } from "./classify";

test("a package is told from a project, as a folder, a ZIP and a tar", async () => {
  const folder = writeTree(scratchFolder(), {
    "bag/bagit.txt": "",
    "project/objects/chair.obj": "",
    "bag.zip": zipSync({ "bag/bagit.txt": strToU8("BagIt-Version: 1.0") }),
    "project.zip": zipSync({ "project/objects/chair.obj": strToU8("v 0 0 0") }),
    "bag.tar": tarOf({ "bagit.txt": "" }),
    "bag.tar.gz": gzipSync(tarOf({ "bagit.txt": "" })),
    "project.tgz": gzipSync(tarOf({ "objects/chair.obj": "" })),
    "broken.zip": "PK",
    "house.datestone": "",
  });
  const kinds = {
    package: ["bag", "bag.zip", "bag.tar", "bag.tar.gz"],
    folder: ["project"],
    file: ["project.zip", "project.tgz", "broken.zip"],
    deposit: ["house.datestone"],
  };
  for (const [kind, names] of Object.entries(kinds)) {
    for (const name of names) expect(await classify(path.join(folder, name), unattendedJob()), name).toBe(kind);
  }
});
