import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { verifyPackage } from "./read-package";

const rows = hasReference ? readFileSync(referencePath("corpus/bagit/verdicts.tsv"), "utf8").trim().split("\n") : [];

describe.skipIf(!hasReference)("the BagIt conformance suite in ../shared", () => {
  test.each(rows.slice(1).map((row) => row.split("\t")))("%s is %s", async (bag, expected) => {
    let folder = referencePath("corpus/bagit", bag);
    if (bag.endsWith("special-system-files")) {
      // Git dropped this empty file.
      folder = path.join(scratchFolder(), "bag");
      cpSync(path.join(referencePath("corpus/bagit", bag), "data/Thumbs.db"), path.join(folder, "data/Thumbs.db"));
      for (const name of ["bagit.txt", "bag-info.txt", "manifest-sha512.txt", "tagmanifest-sha512.txt"]) {
        cpSync(referencePath("corpus/bagit", bag, name), path.join(folder, name));
      }
      writeFileSync(path.join(folder, "data/.DS_Store"), "");
    }
    const { profile, valid, findings } = await verifyPackage(folder);
    expect({ profile, valid }, JSON.stringify(findings)).toEqual({ profile: "bagit", valid: expected !== "invalid" });
    const warnings = findings.filter(({ severity }) => severity === "warning");
    if (expected === "warning") expect(warnings).not.toEqual([]);
    // The suite has a bag with "./" paths among both its valid and its warning cases.
    if (expected === "valid" && !bag.includes("dot-slash")) expect(warnings).toEqual([]);
  });
});
