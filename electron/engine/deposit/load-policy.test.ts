import { expect, test } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { loadPolicy } from "./load-policy";

test("a file hides the shipped policy of its name, and a folder does not", async () => {
  const before = process.cwd();
  process.chdir(writeTree(scratchFolder(), { "heritage/hall.e57": "", strict: '{ "name": "Ours" }' }));
  try {
    expect((await loadPolicy("heritage")).name).toBe("Heritage scans");
    expect((await loadPolicy("strict")).name).toBe("Ours");
  } finally {
    process.chdir(before);
  }
});
