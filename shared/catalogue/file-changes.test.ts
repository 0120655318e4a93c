import { expect, test } from "vitest";
import { sampleDeposit, sampleEntry } from "../../scripts/testing/catalogue-samples";
import type { RecordedFileChange } from "../deposit/deposit";
import type { CatalogueEntry } from "./entry";
import { fileChangesOf } from "./file-changes";

/** Files are given as digests by path. */
function version(number: number, digests: Record<string, string>, fileChanges: RecordedFileChange[] = []) {
  const previousPackage = number > 1 ? { id: `v${number - 1}`, version: number - 1, created: null } : null;
  const entry = sampleEntry({ ...sampleDeposit("a", {}, Object.keys(digests)), previousPackage, fileChanges });
  return {
    ...entry,
    packageId: `v${number}`,
    files: entry.files.map((file) => ({ ...file, sha256: digests[file.path] })),
  };
}

function removal(version: number, path: string): RecordedFileChange {
  const agent = { name: "Archive desk", type: "organization" } as const;
  return {
    id: path,
    kind: "removed",
    path,
    previousSha256: "1",
    sha256: null,
    version,
    time: "",
    agent,
    reason: "Draft",
  };
}

const told = (...entries: CatalogueEntry[]) =>
  fileChangesOf(entries).map((changes) => changes.map(({ kind, path, agent, reason }) => [kind, path, agent, reason]));

test("without a record, the digests tell what changed", () => {
  expect(told(version(1, { a: "1", b: "1", c: "1" }), version(2, { a: "1", b: "2", d: "1" }))).toEqual([
    [],
    [
      ["replaced", "b", null, null],
      ["added", "d", null, null],
      ["removed", "c", null, null],
    ],
  ]);
});

test("nothing is claimed where the amended package is not in the catalogue", () => {
  expect(told(version(1, { a: "1" }), version(3, { b: "1" }))).toEqual([[], []]);
});

test("each recorded change is told once, also that of a version which the catalogue lacks", () => {
  const first = version(1, { a: "1", b: "1", c: "1" });
  const second = version(2, { a: "1", c: "1" }, [removal(2, "b")]);
  const third = version(3, { a: "1" }, [removal(2, "b"), removal(3, "c")]);
  const [b, c] = ["b", "c"].map((path) => ["removed", path, "Archive desk", "Draft"]);
  expect(told(first, second, third)).toEqual([[], [b], [c]]);
  expect(told(first, third)).toEqual([[], [b, c]]);
});
