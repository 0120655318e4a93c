import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { Cache } from "./cache";

const key = (digit: string) => ({ sha256: digit.repeat(64), kind: "test-1" });
const filled = (length: number, value = 7) => vi.fn(async () => new Uint8Array(length).fill(value));
const digits = (folder: string) => readdirSync(folder).map((name) => name[0]);

test("an entry is made once, and a second instance finds it", async () => {
  const [folder, make] = [scratchFolder(), filled(3)];
  await new Cache(folder).bytes(key("a"), make);
  expect([...(await new Cache(folder).bytes(key("a"), make))]).toEqual([7, 7, 7]);
  expect(make).toHaveBeenCalledOnce();
});

test("the least recently used entry goes first, and the newest stays however large", async () => {
  const folder = scratchFolder();
  const cache = new Cache(folder, 250);
  for (const [age, digit] of ["a", "b"].entries()) {
    await cache.bytes(key(digit), filled(100));
    utimesSync(path.join(folder, `${digit.repeat(64)}.test-1`), 1000 + age, 1000 + age);
  }
  await cache.bytes(key("a"), filled(100));
  await cache.bytes(key("c"), filled(100));
  expect(digits(folder)).toEqual(["a", "c"]);
  await cache.bytes(key("d"), filled(900));
  expect(digits(folder)).toEqual(["d"]);
});

test("a draft is unseen until published, and is removed only when its process has gone", async () => {
  const folder = scratchFolder();
  const cache = new Cache(folder);
  const draft = await cache.draft();
  const orphan = path.join(folder, `${spawnSync(process.execPath, ["-e", "0"]).pid}.x.draft`);
  writeFileSync(orphan, "half");
  await cache.tidy();
  expect([existsSync(orphan), existsSync(draft.path), await cache.open(key("a"))]).toEqual([false, true, null]);
  await draft.close();
  expect(readdirSync(folder)).toEqual([]);
});

test("writers that race leave one whole entry", async () => {
  const folder = scratchFolder();
  await Promise.all([1, 2, 3, 4].map((value) => new Cache(folder).bytes(key("a"), filled(100_000, value))));
  const bytes = await new Cache(folder).bytes(key("a"), filled(0));
  expect([digits(folder), bytes.length, new Set(bytes).size]).toEqual([["a"], 100_000, 1]);
});

test("a cache that cannot be written still yields the bytes", async () => {
  const file = path.join(scratchFolder(), "file");
  writeFileSync(file, "");
  expect(await new Cache(path.join(file, "cache")).bytes(key("a"), filled(2))).toHaveLength(2);
});

test("a key cannot lead out of the folder", async () => {
  await expect(new Cache(scratchFolder()).open({ sha256: "../x", kind: "a" })).rejects.toThrow("Not a cache key");
});
