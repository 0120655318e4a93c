import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeEach, expect, test } from "vitest";
import { cliPath, datestone } from "../../scripts/testing/cli";
import { exifOf, jpegOf } from "../../scripts/testing/documents";
import { requiredFlags, smallScan, textAt, writeTree, type Tree } from "../../scripts/testing/packages";
import { scratchFolder } from "../../scripts/testing/scratch";
import type { Deposit } from "../../shared/deposit/deposit";
import { unattendedJob } from "../../shared/io/job";
import { saveDeposit } from "../engine/deposit/store";
import { reopenPackage } from "../engine/sip/reopen-package";

let scratch: string;
let out: string;
const project = (tree: Tree) => writeTree(path.join(scratch, "project"), tree);
const home = () => ({ DATESTONE_HOME: path.join(scratch, "home") });
const run = (...args: string[]) => datestone(args, home());
const cutScan = async () => (await smallScan()).subarray(0, 2048);

beforeEach(() => {
  scratch = scratchFolder();
  out = path.join(scratch, "out");
});

test("all that is missing is listed at once, with exit 1 and nothing written", async () => {
  const { status, stdout, stderr } = run(
    "pack",
    project({ "cut.e57": await cutScan() }),
    "--out",
    out,
    "--profile",
    "eark",
  );
  expect([status, stdout]).toEqual([1, ""]);
  for (const lack of [
    "cut.e57 is damaged",
    "--accept-faults",
    "asset.name",
    "asset.latitude",
    "asset.longitude",
    "object.creator",
    "--submitter",
  ]) {
    expect(stderr).toContain(lack);
  }
  expect(readdirSync(scratch)).toEqual(["project"]);
});

test("accepted damage becomes a PREMIS event with its agent; verify gives 0, then 1", async () => {
  const accepting = ["--accept-faults", "The only copy", "--submitter", "A. Surveyor", "--submitter-type", "person"];
  const made = run(
    "pack",
    project({ "cut.e57": await cutScan() }),
    "--out",
    out,
    ...requiredFlags,
    ...accepting,
    "--digest",
    "MD5,sha512",
  );
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining("Wrote and verified") });
  expect(textAt(out, "data/metadata/premis.xml")).toMatch(
    />accepted<.{0,200}The only copy.*?Accepted finding: error e57-.*?person: A\. Surveyor/s,
  );
  expect(readdirSync(out)).toEqual(expect.arrayContaining(["manifest-md5.txt", "tagmanifest-sha512.txt"]));
  expect(run("verify", out).status).toBe(0);

  appendFileSync(path.join(out, "data/objects/cut.e57"), "x");
  const { status, stdout } = run("verify", out, "--format", "json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ profile: "bagit", container: "folder", valid: false });
  expect(JSON.parse(stdout).findings).toContainEqual(
    expect.objectContaining({ code: "package-file-altered", path: "data/objects/cut.e57" }),
  );
});

test("--default fills what no file states, and --set says what it replaces", () => {
  const folder = project({
    "facade.jpg": jpegOf(exifOf({ taken: "2008:10:22 16:28:39", artist: "Photo Studio" })),
    "notes.txt": "a",
  });
  utimesSync(path.join(folder, "notes.txt"), new Date("2015-06-01T12:00Z"), new Date("2015-06-01T12:00Z"));
  const building = ["name=Mill", "latitude=52.37", "longitude=9.73"].flatMap((each) => ["--default", `asset.${each}`]);
  const packed = (name: string, ...flags: string[]) => {
    const { stderr } = run("pack", folder, "--out", out + name, ...building, ...flags);
    const { files } = JSON.parse(textAt(out + name, "data/metadata/datestone.json")).deposit as Deposit;
    return {
      stderr,
      said: files.map(({ description: { dateCreated, creator } }) => `${dateCreated[0].text} ${creator[0].text}`),
    };
  };

  const filled = packed("1", "--default", "object.creator=Office");
  expect(filled.said).toEqual(["2008-10-22T16:28:39 Photo Studio", "2015-06-01T12:00:00Z Office"]);
  expect(textAt(`${out}1`, "data/metadata/premis.xml").match(/time of last change, \S+ stands in/g)).toHaveLength(1);
  expect(textAt(`${out}1`, "data/metadata/buildm.xml").match(/<\?datestone-stand-in /g)).toHaveLength(1);

  const replaced = packed("2", "--set", "object.creator=Office", "--default", "object.dateCreated=2014");
  expect(replaced.said).toEqual(["2008-10-22T16:28:39 Office", "2014 Office"]);
  expect(replaced.stderr).toContain("--set object.creator replaces “Photo Studio” from facade.jpg.");
});

test.each([
  [["--default", "asset.colour=red"], "--default asset.colour"],
  [["--out", "."], "exists already"],
  [["--profile", "tar"], "Allowed choices"],
  [["--set", "asset.colour=red"], "colour"],
  [["--answer", "edm.rights=mine"], "creativecommons.org"],
  [["--accept-faults", " "], "needs a reason"],
  [["no-such-folder"], "does not exist"],
])("%j cannot be carried out: exit 2", (args, cause) => {
  const { status, stderr } = run("pack", project({ a: "a" }), "--out", out, ...requiredFlags, ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readdirSync(scratch)).toEqual(["project"]);
});

test("a deposit is packed as it was described, unless a source has changed since", async () => {
  expect(run("pack", project({ a: "a" }), "--out", out, ...requiredFlags).status).toBe(0);
  const file = path.join(scratch, "mill.datestone");
  await saveDeposit(file, (await reopenPackage(out, new Set(), unattendedJob())).deposit);
  const { stdout } = run("pack", file, "--out", `${out}.zip`, "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({ packed: true, container: "zip", version: 2 });
  writeTree(out, { "data/objects/a": "b" });
  expect(run("pack", file, "--out", `${out}2`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has changed"),
  });
});

// Windows cannot send one process a Ctrl+C.
const signals: NodeJS.Signals[] = process.platform === "win32" ? ["SIGKILL"] : ["SIGKILL", "SIGINT"];

test.each(signals)("after %s nothing stands at the name, and finished files are not copied again", async (signal) => {
  const source = project({ a: randomBytes(2 ** 20), b: Buffer.alloc(2 ** 26) });
  const args = ["pack", source, "--out", out, ...requiredFlags];
  const child = spawn(process.execPath, [cliPath, ...args], { env: { ...process.env, ...home() }, stdio: "ignore" });
  const ended = once(child, "exit");
  const objects = `${out}.datestone-partial/draft/data/objects`;
  while (!existsSync(`${objects}/b`) && child.exitCode === null) await setTimeout(1);
  child.kill(signal);
  expect(await ended).toEqual(signal === "SIGKILL" ? [null, signal] : [2, null]);
  expect(existsSync(out)).toBe(false);

  const { ino, ctimeMs } = statSync(`${objects}/a`);
  expect(run(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Resumed") });
  expect(statSync(path.join(out, "data/objects/a"))).toMatchObject({ ino, ctimeMs });
  expect(readdirSync(scratch)).toEqual(["home", "out", "project"]);
});
