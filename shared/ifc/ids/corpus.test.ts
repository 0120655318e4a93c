import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inspectStep } from "../../../scripts/testing/ifc";
import { hasReference, referencePath } from "../../../scripts/testing/reference";

describe.skipIf(!hasReference)("buildingSMART's IDS test cases in ../shared", () => {
  const names = hasReference ? readdirSync(referencePath("corpus/ids"), { recursive: true, encoding: "utf8" }) : [];

  test.each(names.filter((name) => name.endsWith(".ids")))("%s", async (name) => {
    const path = referencePath("corpus/ids", name);
    const ids = [{ name, xml: readFileSync(path, "utf8") }];
    const { findings } = await inspectStep(readFileSync(path.replace(/ids$/, "ifc")), { ids });
    const failures = findings.filter(({ layer }) => layer === "policy").map(({ code }) => code);
    // This one asks for a user-defined type, which a model can have.
    const isFaulty = /[/\\]invalid-/.test(name) && !name.includes("a_group_predefined_type");
    expect(failures).toEqual(/[/\\]pass-/.test(name) ? [] : [isFaulty ? "ids-unusable" : "ids-failed"]);
  });
});
