import { expect, test } from "vitest";
import { describedDeposit, readFileOf, typed } from "../../scripts/testing/deposits";
import type { Deposit, DepositFile } from "./deposit";
import {
  changedFiles,
  changedValues,
  explainChanges,
  previousPackageOf,
  recordedChanges,
  unexplainedChanges,
} from "./versions";

const [hall, attic] = [readFileOf("hall.e57"), readFileOf("attic.e57", {}, "2")];
const amending = (packed: Deposit, version: number): Deposit => ({
  ...packed,
  previousPackage: previousPackageOf({ id: "", version, created: null }, packed),
});
const reopened = amending(describedDeposit([hall, attic]), 1);
const made = { agent: { name: "Archive desk", type: "person" }, time: "", reason: "Asked for" } as const;
const explained = (deposit: Deposit) => explainChanges(deposit, unexplainedChanges(deposit), made, () => "id");
const told = (changes: { kind: string; path: string }[]) => changes.map(({ kind, path }) => `${kind} ${path}`);

test.each<[string, DepositFile[], string[]]>([
  ["the same files", [attic, hall], []],
  ["a file taken out and added again", [hall, { ...attic, id: "new" }], []],
  ["a file less", [hall], ["removed attic.e57"]],
  ["a file more", [hall, attic, readFileOf("yard.e57")], ["added yard.e57"]],
  ["other bytes", [hall, readFileOf("attic.e57", {}, "3")], ["replaced attic.e57"]],
  ["a new name", [hall, { ...attic, path: "roof.e57" }], ["added roof.e57", "removed attic.e57"]],
  ["a file that is being read", [hall, { ...attic, inspection: null }], []],
])("a version with %s", (_, files, changes) => {
  expect(told(changedFiles({ ...reopened, files })!)).toEqual(changes);
});

test("without the earlier list of files, the changes cannot be told", () => {
  expect(changedFiles({ ...reopened, previousPackage: { id: "", version: 1, created: null } })).toBeNull();
});

test("a reason holds for the change that it was given for, and is dropped with it", () => {
  const replaced = explained({ ...reopened, files: [hall, readFileOf("attic.e57", {}, "3")] });
  expect([told(unexplainedChanges(replaced)), told(recordedChanges(replaced))]).toEqual([[], ["replaced attic.e57"]]);
  const again = { ...replaced, files: [hall, readFileOf("attic.e57", {}, "4")] };
  expect([told(unexplainedChanges(again)), told(recordedChanges(again))]).toEqual([["replaced attic.e57"], []]);
});

test("a third version keeps the changes of the second, and needs its own reasons", () => {
  const third = { ...amending(explained({ ...reopened, files: [hall] }), 2), files: [hall, attic] };
  expect(told(unexplainedChanges(third))).toEqual(["added attic.e57"]);
  expect(recordedChanges(explained(third))).toMatchObject([
    { version: 2, kind: "removed" },
    { version: 3, kind: "added" },
  ]);
});

test("the description's changes are told by element", () => {
  const asset = { ...reopened.asset, latitude: typed("52"), architect: typed("Design office") };
  expect(changedValues({ ...reopened, asset })).toEqual([
    { element: "latitude", before: ["51"], after: ["52"] },
    { element: "architect", before: [], after: ["Design office"] },
  ]);
});
