import fc from "fast-check";
import { expect, test } from "vitest";
import { planRenames, type NameRule } from "./names";

const renamed = (paths: string[], rules: NameRule[] = []) =>
  Object.fromEntries(planRenames(paths, rules).map(({ from, to }) => [from, to]));

test("punctuation and accents in either Unicode form stay as they are", () => {
  expect(renamed(["100% a+b #1.ifc", "Núñez/ü.e57", "e\u0301.txt", "図面.pdf", ".hidden", "console.txt"])).toEqual({});
});

test("what Windows forbids is replaced, in folders too", () => {
  expect(renamed(["a:b?.txt", "dot./x", "space ", "CON", "lpt1.tar.gz", "back\\slash", "line\nbreak"])).toEqual({
    "a:b?.txt": "a_b_.txt",
    "dot./x": "dot_/x",
    "space ": "space_",
    CON: "CON_",
    "lpt1.tar.gz": "lpt1_.tar.gz",
    "back\\slash": "back_slash",
    "line\nbreak": "line_break",
  });
});

test("names that a drive would merge are told apart, and a sound name keeps its place", () => {
  expect(renamed(["a?.txt", "a_.txt", "é.txt", "e\u0301.txt", "Plans/1", "plans/1"])).toEqual({
    "a?.txt": "a__2.txt",
    "e\u0301.txt": "e\u0301_2.txt",
    "plans/1": "plans_2/1",
  });
});

test("a profile's own rules", () => {
  expect(renamed(["100%.txt", "ü.txt"], ["percent"])).toEqual({ "100%.txt": "100_.txt" });
  expect(renamed(["Große Tür+1.ifc"], ["not-plain"])).toEqual({ "Große Tür+1.ifc": "Grosse_Tur_1.ifc" });
  expect(renamed(["old/METS.xml"], ["mets-name"])).toEqual({ "old/METS.xml": "old/METS_original.xml" });
});

test("what Archivematica deletes or takes for its own depends on whether it is a file, and where", () => {
  const paths = [
    "._a",
    "_a",
    ".a",
    "b~/c~",
    "Icon/Thumbs.db",
    "access/a",
    "b/access/a",
    "service",
    "processingMCP.xml",
  ];
  expect(renamed(paths, ["deleted-on-ingest", "reserved"])).toEqual({
    "._a": "__a",
    ".a": "_a_2",
    "b~/c~": "b~/c_",
    "Icon/Thumbs.db": "Icon/Thumbs_.db",
    "access/a": "access_/a",
    "processingMCP.xml": "processingMCP_.xml",
  });
});

test("no kind of space stays at the end of a path, not even after a cut", () => {
  const stem = "a".repeat(228);
  expect(renamed(["a\u00a0/b\u3000", `${stem}\u00a0bcd`], ["final-space"])).toEqual({
    "a\u00a0/b\u3000": "a\u00a0/b_",
    [`${stem}\u00a0bcd`]: `${stem}_`,
  });
});

test("a long name keeps its extension and leaves room for its record's", () => {
  const [{ to }] = planRenames([`${"ü".repeat(125)}.e57`], []);
  expect(to).toBe(`${"ü".repeat(113)}.e57`);
});

test("whatever the names, the result is distinct on every system and needs no second renaming", () => {
  const name = fc.string({
    unit: fc.constantFrom(..."aA_2.:%~ \u00a0éß\n", "e\u0301", "nul"),
    minLength: 1,
    maxLength: 4,
  });
  const paths = fc.uniqueArray(
    fc.tuple(name, name).map((parts) => parts.join("/")),
    { maxLength: 30 },
  );
  fc.assert(
    fc.property(
      paths,
      fc.subarray<NameRule>(["percent", "not-plain", "deleted-on-ingest", "final-space"]),
      (given, rules) => {
        const changes = renamed(given, rules);
        const result = given.map((path) => changes[path] ?? path);
        expect(new Set(result.map((path) => path.normalize("NFC").toLowerCase())).size).toBe(given.length);
        expect(renamed(result, rules)).toEqual({});
      },
    ),
  );
});
