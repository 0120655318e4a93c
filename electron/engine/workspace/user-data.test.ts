import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { emptyDeposit } from "../../../shared/deposit/deposit";
import type { RecentDeposit } from "../../../shared/deposit/settings";
import { unattendedJob } from "../../../shared/io/job";
import { handlers } from "./handlers";
import { sampleFolder } from "./sample";
import { changeRecent, loadRecent } from "./user-data";

let home: string;
beforeEach(() => {
  home = path.join(scratchFolder(), "home");
  vi.stubEnv("DATESTONE_HOME", home);
});
afterEach(() => vi.unstubAllEnvs());

const entry = (name: string): RecentDeposit => ({ path: name, name, files: 0, saved: "" });

test("changes to the recent deposits that overlap are all kept", async () => {
  await Promise.all(["a", "b", "c"].map((name) => changeRecent([name], entry(name))));
  expect((await loadRecent()).map(({ name }) => name)).toEqual(["c", "b", "a"]);
});

test("a corrupt list is set aside once, however many ask for it", async () => {
  writeTree(home, { "recent.json": "{" });
  expect(await Promise.all([loadRecent(), loadRecent()])).toEqual([[], []]);
  expect(readdirSync(home)).toEqual([expect.stringMatching(/^recent\.json\.unreadable-/)]);
});

test("a deposit is saved and opened even if the list of recent ones cannot be written", async () => {
  mkdirSync(path.join(home, "recent.json"), { recursive: true });
  const context = { ...unattendedJob(), send: (): void => undefined, grant: async (): Promise<void> => undefined };
  const deposit = emptyDeposit(randomUUID(), "2026-01-01T00:00:00Z");
  const file = path.join(home, "house.datestone");
  const request = { path: file, writer: randomUUID(), revision: null, deposit, files: [] };
  expect(await handlers.saveDeposit(request, context)).toMatchObject({ path: file });
  expect(await handlers.openDeposit({ path: file, fromBackup: false }, context)).toMatchObject({ opened: { deposit } });
});

test("the sample that is asked for twice at once is whole for both", async () => {
  const [first, second] = await Promise.all([sampleFolder(unattendedJob()), sampleFolder(unattendedJob())]);
  expect([second, readdirSync(first).sort()]).toEqual([first, ["linden-house.e57", "linden-house.ifc"]]);
});
