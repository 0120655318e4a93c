import { expect, test } from "vitest";
import { describedDeposit, findingOf, readFileOf, typed } from "../../scripts/testing/deposits";
import type { Deposit, DepositFile } from "./deposit";
import { addFiles } from "./files";
import { forgetOmissions, leaveOutFiles, putBack } from "./leave-out";
import { needlessFiles } from "./needless";
import { outgoingDeposit } from "./outgoing";

const distinct = (...paths: string[]): DepositFile[] =>
  paths.map((path, at) => readFileOf(path, { sha256: String(at).padStart(64, "0") }));
const alike = (...paths: string[]): DepositFile[] => paths.map((path) => readFileOf(path));
const named = (files: DepositFile[], facts: Partial<Deposit> = {}): string[][] =>
  needlessFiles(describedDeposit(files, facts)).needless.map(({ file, reason }) => [file.path, reason]);

test.each([
  "~$inutes.docx",
  "a/.~lock.costs.ods#",
  "PLAN.DWL",
  "plan.dwl2",
  "house.pln.lck",
  "roof.3dm.rhl",
  "rooms.laccdb",
  "~brochure~0a1b.idlk",
])("%s is a lock file, unless it is large", (path) => {
  expect(named(distinct(path))).toEqual([[path, "lock-file"]]);
  expect(named([{ ...readFileOf(path), bytes: 2_000_000 }])).toEqual([]);
});

test.each([
  ["a/Plan.BAK", "a/plan.dwg"],
  ["notes.txt.bak", "notes.txt"],
  ["notes.txt~", "notes.txt"],
  ["house.0001.rvt", "house.rvt"],
  ["house.bpn", "house.pln"],
  ["mass.skb", "mass.skp"],
  ["mass~.skp", "mass.skp"],
  ["roof.3dmbak", "roof.3dm"],
  ["hall.blend1", "hall.blend"],
  ["plan_1_20744_8467.sv$", "plan.dwg"],
  ["Backup of minutes.wbk", "minutes.docx"],
  ["a/VW Backup/house-Backup-20200102030405.vwx", "a/house.vwx"],
])("%s is a needless backup only beside a sound %s", (backup, original) => {
  expect(named(distinct(backup, original))).toEqual([[backup, "backup"]]);
  const [file] = distinct(backup);
  const unsound = [readFileOf(original, { status: "damaged" }), { ...readFileOf(original), bytes: 0 }];
  for (const other of [...unsound, readFileOf(`elsewhere/${original}`)]) {
    expect(needlessFiles({ ...describedDeposit([]), files: [file, other] })).toEqual({
      needless: [],
      soleBackups: [file],
    });
  }
});

test("ordinary names are neither locks nor backups", () => {
  const files = distinct(
    "yarn.lock",
    "house.rvt",
    "house 2019.rvt",
    "scan.0001.e57",
    "scan.e57",
    "backup.pdf",
    "~.txt",
  );
  expect(needlessFiles(describedDeposit(files))).toEqual({ needless: [], soleBackups: [] });
});

test.each([
  ["facade - copy.jpg", "photographs/north/facade from the street.jpg"],
  ["Kopie von a.jpg", "fassade von norden.jpg"],
  ["a (2).jpg", "entrance.jpg"],
  ["_oud/floor.ifc", "suppliers/floor.ifc"],
  ["plan 2.pdf", "plan.pdf"],
  ["a/b/plan.pdf", "plan.pdf"],
])("of two files with one digest, %s goes and %s stays", (worse, better) => {
  expect(named(alike(worse, better))).toEqual([[worse, "duplicate"]]);
  expect(named(alike(better, worse))).toEqual([[worse, "duplicate"]]);
});

test("empty, unread and damaged files are no duplicates, nor are the companions of two shapefiles", () => {
  expect(named(alike("a", "b").map((file) => ({ ...file, bytes: 0 })))).toEqual([]);
  expect(named(alike("a", "b").map((file) => ({ ...file, inspection: null })))).toEqual([]);
  expect(named(["a", "b"].map((path) => readFileOf(path, { status: "damaged" })))).toEqual([]);
  expect(named([...alike("roads.prj", "plots.prj"), ...distinct("roads.shp", "plots.shp")])).toEqual([]);
});

test("the copy that a relation names stays", () => {
  const relations = [{ kind: "derived-from" as const, from: "model.ifc", to: "a copy.e57" }];
  const files = [...alike("a copy.e57", "a.e57"), ...distinct("model.ifc")];
  expect(named(files, { relations })).toEqual([["a.e57", "duplicate"]]);
});

const stub = readFileOf("design.pla", { status: "damaged", findings: [findingOf("stub-git-lfs")] }, "2");
const deposit = describedDeposit([...alike("a.jpg", "a copy.jpg"), stub, ...distinct("plan.dwl", "private.txt")]);

test("what is left out is stated with its reason, and without where it lies", () => {
  const left = leaveOutFiles(deposit, new Set(["a copy.jpg", "design.pla", "plan.dwl", "private.txt"]));
  expect(left.files.map(({ path }) => path)).toEqual(["a.jpg"]);
  expect(outgoingDeposit(left).omissions).toEqual([
    { path: "a copy.jpg", reason: "duplicate", duplicateOf: "a.jpg" },
    { path: "design.pla", reason: "stub" },
    { path: "plan.dwl", reason: "lock-file" },
    { path: "private.txt", reason: "chosen" },
  ]);
  expect(JSON.stringify(forgetOmissions(left, left.omissions.slice(3)))).not.toContain("private");
});

test("a copy that leaves with its original is not said to be a duplicate", () => {
  const { omissions } = leaveOutFiles(deposit, new Set(["a.jpg", "a copy.jpg"]));
  expect(omissions.map(({ reason }) => reason)).toEqual(["chosen", "chosen"]);
});

test("a file that is put back keeps its description, and one that is replaced is no longer left out", () => {
  const left = leaveOutFiles(deposit, new Set(deposit.files.map(({ id }) => id)));
  const back = putBack(left, left.omissions.slice(0, 1));
  expect(back.files).toMatchObject([
    { id: "a.jpg", inspection: null, description: { creator: typed("Survey office") } },
  ]);
  const real = { ...readFileOf("design.pla"), id: "real", source: "/elsewhere/design.pla" };
  const { omissions } = addFiles(back, { files: [real], omissions: [] }).deposit;
  expect(omissions.map(({ path }) => path)).toEqual(["a copy.jpg", "plan.dwl", "private.txt"]);
});
