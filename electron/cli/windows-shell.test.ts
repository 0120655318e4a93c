import { Command } from "commander";
import fc from "fast-check";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../scripts/testing/scratch";
import { writeTree } from "../../scripts/testing/tree";
import * as catalogue from "./catalogue";
import type { Run } from "./command";
import * as inspect from "./inspect";
import * as pack from "./pack";
import * as verify from "./verify";
import { expandWildcards } from "./wildcards";
import { standInForShell } from "./windows-shell";

const names = ["a/Hall.E57", "a/README", "a/Thumbs.db", "a/x[1].ifc", "a/x1.ifc", "b/roof.e57", "top.e57"];
const project = () => writeTree(scratchFolder(), Object.fromEntries(names.map((name) => [name, "x"])));

/** The first argument that the command's work is handed, or what was printed instead. */
async function handed(...typed: string[]): Promise<unknown> {
  let result: unknown;
  const program = new Command().exitOverride().configureOutput({ writeErr: (text) => (result = text) });
  standInForShell(program, typed);
  const run: Run =
    () =>
    async (...args) =>
      void (result = args[0]);
  for (const command of [inspect, pack, verify, catalogue]) command.register(program, run);
  await program.parseAsync(typed, { from: "user" }).catch(() => undefined);
  return result;
}

test.each([
  ["a/*.e57", ["a/Hall.E57"]],
  ["*/*.e57", ["a/Hall.E57", "b/roof.e57"]],
  ["?/roof.e57", ["b/roof.e57"]],
  ["a/x[1].*", ["a/x[1].ifc"]],
  ["a/*.*", ["a/Hall.E57", "a/README", "a/x1.ifc", "a/x[1].ifc"]],
  ["a/*.txt", ["a/*.txt"]],
])("%s stands for %j", (pattern, expected) => {
  const folder = project();
  expect(expandWildcards(path.join(folder, pattern))).toEqual(expected.map((name) => path.join(folder, name)));
});

test("paths are expanded, and text is left alone", async () => {
  const folder = project();
  const [pattern, top] = [path.join(folder, "*.e57"), path.join(folder, "top.e57")];
  expect(await handed("pack", pattern, "--out", "q", "--set", 'asset.name=12" pipe')).toEqual([top]);
  expect(await handed("verify", pattern)).toBe(top);
  expect(await handed("verify", path.join(folder, "*"))).toMatch(/fits 3 names/);
  expect(await handed("catalogue", "search", pattern)).toEqual([pattern]);
  expect(await handed("catalogue", "query", 'ASK { ?s ?p "x" }')).toBe('ASK { ?s ?p "x" }');
});

test.each([
  [["inspect", 'My survey"']],
  [["pack", 'My survey" --out q']],
  [["pack", "survey", "--out", 'q r"']],
  [["catalogue", "--catalogue", 'E:"', "search"]],
])("the quotation mark in %j is explained", async (typed) => {
  expect(await handed(...typed)).toMatch(/leave out the backslash/);
});

test("a name with any letters turned into wildcards still finds its file", () => {
  const folder = project();
  const changes = fc.array(fc.constantFrom("*", "?", "", "", ""), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(fc.constantFrom("Hall.E57", "README", "x[1].ifc"), changes, (name, signs) => {
      const pattern = [...name].map((letter, at) => signs[at] || letter).join("");
      expect(expandWildcards(path.join(folder, "a", pattern))).toContain(path.join(folder, "a", name));
    }),
  );
});
