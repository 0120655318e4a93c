import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeEach, expect, test } from "vitest";
import { cliPath, datestone } from "../../scripts/testing/cli";
import { writeTree } from "../../scripts/testing/packages";
import { scratchFolder } from "../../scripts/testing/scratch";

let scratch: string;
let packing: string[];
const home = () => ({ DATESTONE_HOME: path.join(scratch, "home") });
const record = () => path.join(scratch, "out/data/metadata/buildm.xml");

beforeEach(() => {
  scratch = scratchFolder();
  const sheet = path.join(scratch, "hall.csv");
  // Byte E6 is ć in Windows-1250 and æ in Windows-1252.
  const text =
    "asset.name;Latitude;Longitude;Creator;Date created;Notes\nVije\xe6nica;43,86;18,43;An office;2024-03-28;x";
  writeFileSync(sheet, text, "latin1");
  const project = writeTree(path.join(scratch, "project"), { "plan.txt": "A plan" });
  packing = ["pack", project, "--out", path.join(scratch, "out"), "--metadata", sheet];
});

test("a sheet that fits several code pages is not packed, and its readings are shown", () => {
  const { status, stderr } = datestone(packing, home());
  expect([status, existsSync(record())]).toEqual([2, false]);
  expect(stderr).toMatch(/windows-1252 +Vijeænica\n +windows-1250 +Vijećnica\n[^]*--encoding/);
});

test("it is packed in the code page that is named, even if nobody reads the notes", async () => {
  const child = spawn(process.execPath, [cliPath, ...packing, "--encoding", "windows-1250"], {
    env: { ...process.env, ...home() },
  });
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(readFileSync(record(), "utf8")).toContain("<name>Vijećnica</name>");
});

test.skipIf(!existsSync("/dev/full"))("results that do not fit on the drive are a named fault", () => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [cliPath, "inspect", path.join(scratch, "hall.csv")], {
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
    env: { ...process.env, ...home() },
  });
  closeSync(full);
  expect([status, stderr]).toEqual([2, expect.stringContaining("the drive is full")]);
});
