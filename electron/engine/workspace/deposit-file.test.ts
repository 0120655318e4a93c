import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { digestOf, textAt, writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { emptyDeposit } from "../../../shared/deposit/deposit";
import { unattendedJob } from "../../../shared/io/job";
import { gatherFiles } from "../deposit/gather";
import { loadDeposit } from "../deposit/store";
import { inspectFile } from "../inspection/inspect-file";
import { openDepositFile, saveDepositFile } from "./deposit-file";
import { checkSources, relink } from "./sources";

const writer = randomUUID();

async function savedDeposit() {
  const top = scratchFolder();
  const project = writeTree(path.join(top, "project"), { "plans/Küche 100%.txt": "one", "b.txt": "two" });
  const deposit = {
    ...emptyDeposit(randomUUID(), "2026-01-01T00:00:00Z"),
    ...(await gatherFiles([project], unattendedJob())),
  };
  const file = path.join(project, "house.datestone");
  const { revision } = await saveDepositFile(file, deposit, writer, null);
  return { top, project, deposit, file, revision };
}

const sources = async (file: string) => (await loadDeposit(file)).deposit.files.map(({ source }) => textAt(source));

test("a deposit reopens as it was saved", async () => {
  const { deposit, file } = await savedDeposit();
  expect((await loadDeposit(file)).deposit).toEqual(deposit);
});

test("it finds its files after moving with them, and after moving alone", async () => {
  const together = await savedDeposit();
  renameSync(together.project, path.join(together.top, "moved"));
  expect(await sources(path.join(together.top, "moved/house.datestone"))).toEqual(["two", "one"]);

  const alone = await savedDeposit();
  renameSync(alone.file, path.join(alone.top, "house.datestone"));
  expect(await sources(path.join(alone.top, "house.datestone"))).toEqual(["two", "one"]);
});

test("fields that this version does not know are kept", async () => {
  const { file } = await savedDeposit();
  const stored = JSON.parse(textAt(file));
  stored.deposit.later = stored.deposit.files[0].later = "kept";
  writeFileSync(file, JSON.stringify(stored));
  const { deposit, revision } = await loadDeposit(file);
  await saveDepositFile(file, deposit, writer, revision);
  expect(textAt(file).match(/"later":"kept"/g)).toHaveLength(2);
});

test("an inspection that was altered on disk is forgotten, so that the file is read again", async () => {
  const { deposit, file, revision } = await savedDeposit();
  for (const entry of deposit.files) entry.inspection = await inspectFile(entry.source, {}, unattendedJob());
  await saveDepositFile(file, deposit, writer, revision);
  writeFileSync(file, textAt(file).replace(digestOf("two"), digestOf("2wo")));
  expect((await loadDeposit(file)).deposit.files.map(({ inspection }) => inspection?.sha256)).toEqual([
    undefined,
    digestOf("one"),
  ]);
});

test("a number too large for JSON does not get past the check of an inspection", async () => {
  const { deposit, file, revision } = await savedDeposit();
  for (const entry of deposit.files) entry.inspection = await inspectFile(entry.source, {}, unattendedJob());
  await saveDepositFile(file, deposit, writer, revision);
  const altered = textAt(file).replaceAll('"version":null', '"version":1e999');
  expect(altered).toContain("1e999");
  writeFileSync(file, altered);
  expect((await loadDeposit(file)).deposit.files).toEqual(deposit.files);
});

test("two writers never lose each other's work", async () => {
  const { deposit, file, revision } = await savedDeposit();
  await saveDepositFile(file, { ...deposit, exportAnswers: { by: "the other" } }, randomUUID(), revision);
  const mine = await saveDepositFile(file, { ...deposit, exportAnswers: { by: "me" } }, writer, revision);
  expect(path.basename(mine.path)).toBe("house (copy).datestone");
  expect((await loadDeposit(file)).deposit.exportAnswers.by).toBe("the other");
  expect((await loadDeposit(mine.path)).deposit.exportAnswers.by).toBe("me");
});

test("a deposit of a newer version is refused and left alone", async () => {
  const { deposit, file, revision } = await savedDeposit();
  const newer = textAt(file).replace('"version":2', '"version":3');
  writeFileSync(file, newer);
  await expect(openDepositFile(file, false)).rejects.toThrow(/house\.datestone was saved by a newer Datestone/);
  await saveDepositFile(file, deposit, writer, revision);
  expect(textAt(file)).toBe(newer);
});

test.each([
  ["cut off", (text: string) => text.slice(0, -40)],
  ["emptied", () => ""],
  ["with a path that leads out of the package", (text: string) => text.replace('"path":"b.txt"', '"path":"../b.txt"')],
])("a deposit that is %s opens from its backup, and stays as it is", async (_how, spoil) => {
  const { deposit, file } = await savedDeposit();
  writeFileSync(file, spoil(textAt(file)));
  const spoilt = readFileSync(file);
  expect(await openDepositFile(file, false)).toMatchObject({ unreadable: { kind: "damaged" } });
  expect(await openDepositFile(file, true)).toMatchObject({
    opened: { deposit, path: file.replace(".datestone", " (recovered).datestone") },
  });
  expect(readFileSync(file)).toEqual(spoilt);
});

test("moved sources are found by digest under any name, and a look-alike is not taken", async () => {
  const { top, project, deposit } = await savedDeposit();
  const [b, kitchen] = deposit.files;
  const elsewhere = path.join(top, "elsewhere");
  mkdirSync(elsewhere);
  renameSync(kitchen.source, path.join(elsewhere, "renamed.txt"));
  writeTree(elsewhere, { "b.txt": "2wo" });
  rmSync(project, { recursive: true });
  expect(await checkSources(deposit.files)).toEqual([b, kitchen].map(({ id }) => ({ id, missing: true })));
  const wanted = [
    { ...b, sha256: digestOf("two") },
    { ...kitchen, sha256: digestOf("one") },
  ];
  expect(await relink(elsewhere, wanted, unattendedJob())).toMatchObject([
    { id: kitchen.id, source: path.join(elsewhere, "renamed.txt") },
  ]);
});

test("unread files of one name and size are told apart by their folders, or else stay missing", async () => {
  const folder = writeTree(scratchFolder(), { "ground/plan.tif": "1", "upper/plan.tif": "2" });
  const found = async (within: string, ...places: string[]): Promise<string[][]> => {
    const wanted = places.map((place) => ({ id: place, path: place, bytes: 1, sha256: null }));
    const relinked = await relink(path.join(folder, within), wanted, unattendedJob());
    return relinked.map(({ id, source }) => [id, textAt(source)]);
  };
  expect(await found("", "ground/plan.tif", "upper/plan.tif")).toEqual([
    ["ground/plan.tif", "1"],
    ["upper/plan.tif", "2"],
  ]);
  expect(await found("upper", "ground/plan.tif", "upper/plan.tif")).toEqual([["upper/plan.tif", "2"]]);
  expect(await found("", "plan.tif")).toEqual([]);
  expect(await found("upper", "renamed/plan.tif")).toEqual([["renamed/plan.tif", "2"]]);
});
