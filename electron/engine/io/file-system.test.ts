import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { mkdir, realpath, rename, rm } from "node:fs/promises";
import path from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { allowRefusals, refusal } from "../../../scripts/testing/refusal";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { writeFileAtomically, writeUnlessPresent } from "./atomic-write";
import { movePath, removePath } from "./file-system";
import { realLocation } from "./grants";

let folder: string;
let file: string;
beforeEach(() => {
  allowRefusals();
  folder = scratchFolder();
  file = path.join(folder, "Mill.datestone");
});

test.each(["EPERM", "EACCES", "EBUSY"])("a save outlasts a passing %s", async (code) => {
  vi.mocked(rename).mockRejectedValueOnce(refusal(code)).mockRejectedValueOnce(refusal(code));
  await writeFileAtomically(file, "new");
  expect(rename).toHaveBeenCalledTimes(3);
  expect(readFileSync(file, "utf8")).toBe("new");
});

test("a refusal that lasts is reported, and the old content stays", async () => {
  writeFileSync(file, "old");
  vi.mocked(rename).mockRejectedValue(refusal("EBUSY"));
  await expect(writeFileAtomically(file, "new")).rejects.toThrow(/Mill.datestone: another program is using it/);
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["Mill.datestone"], "old"]);
});

test("neither a full drive nor a folder in the way is waited for", async () => {
  vi.mocked(rename).mockRejectedValueOnce(refusal("ENOSPC")).mockRejectedValueOnce(refusal("EPERM"));
  await expect(movePath("draft", file)).rejects.toThrow("ENOSPC");
  mkdirSync(file);
  await expect(movePath("draft", file)).rejects.toThrow("EPERM");
});

test.each(["EBUSY", "ENOTEMPTY"])("a removal outlasts a passing %s", async (code) => {
  writeFileSync(file, "old");
  vi.mocked(rm).mockRejectedValueOnce(refusal(code));
  await removePath(folder);
  expect(rm).toHaveBeenCalledTimes(2);
  expect(existsSync(folder)).toBe(false);
});

test("a file is saved in a folder that refuses mkdir, as the top of a Windows drive does", async () => {
  vi.mocked(mkdir).mockRejectedValue(refusal("EPERM"));
  await writeFileAtomically(file, "new");
  expect(readFileSync(file, "utf8")).toBe("new");
  await expect(writeFileAtomically(path.join(folder, "new", "file"), "")).rejects.toThrow(/permission is denied/);
});

test("where real paths are refused, the resolved path serves", async () => {
  vi.mocked(realpath).mockRejectedValue(refusal("EISDIR"));
  expect(await realLocation(`${folder}/scans/../Mill.datestone`)).toBe(file);
  expect(realpath).toHaveBeenCalled();
});

test("a file with the right bytes is not written again, but a damaged one is", async () => {
  writeFileSync(file, "same");
  await writeUnlessPresent(file, "same");
  expect(rename).not.toHaveBeenCalled();
  writeFileSync(file, "sane");
  await writeUnlessPresent(file, "same");
  expect(readFileSync(file, "utf8")).toBe("same");
});

test("a writer that is overtaken by another with the same bytes has succeeded", async () => {
  vi.mocked(rename).mockImplementation(async () => {
    writeFileSync(file, "same");
    throw refusal("EPERM");
  });
  await writeUnlessPresent(file, "same");
  expect(rename).toHaveBeenCalledOnce();
  expect(readdirSync(folder)).toEqual(["Mill.datestone"]);
});
