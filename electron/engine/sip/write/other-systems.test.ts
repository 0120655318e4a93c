import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { filesIn, jobThat, packed, textAt, writeTree } from "../../../../scripts/testing/packages";
import { allowRefusals, refusal } from "../../../../scripts/testing/refusal";
import { scratchFolder } from "../../../../scripts/testing/scratch";
import { english } from "../../../../shared/i18n";
import { verifyPackage } from "../read-package";
import { sweepSystemFiles } from "./folder-sink";
import { requireWritableName } from "./package-name";
import { draftPath, enterStage, hasUnfinishedDraft } from "./stage";

let scratch: string;
let project: string;
const isValid = async (out: string) =>
  (
    await verifyPackage(
      out,
      jobThat("", () => undefined),
    )
  ).valid;

beforeEach(() => {
  allowRefusals();
  scratch = scratchFolder();
  project = writeTree(path.join(scratch, "project"), { "notes.txt": "Measured in May.\n" });
  vi.stubEnv("DATESTONE_HOME", path.join(scratch, "home"));
});
afterEach(() => vi.unstubAllEnvs());

/** Refuses the first `times` renames of a package. */
function holdDraft(times: number, meanwhile = () => {}): void {
  vi.mocked(rename).mockImplementation(async (from, to) => {
    if (!String(from).includes(".datestone-partial") || times-- <= 0) return renameSync(from, to);
    meanwhile();
    throw refusal("EPERM");
  });
}

test("a package that a scanner holds for a while gets its name", async () => {
  const out = path.join(scratch, "out.zip");
  holdDraft(40);
  await packed(project, { out });
  expect([await isValid(out), existsSync(draftPath(out))]).toEqual([true, false]);
});

test.each(["out", "out.zip", "out.tar"])("%s is kept if it stays held, also from later exports", async (name) => {
  const out = path.join(scratch, name);
  holdDraft(Infinity);
  await expect(packed(project, { out })).rejects.toMatchObject({
    message: expect.stringContaining(`It is kept at ${draftPath(out)}`),
    advice: expect.stringContaining(`name it "${name}"`),
  });
  holdDraft(0);
  expect(hasUnfinishedDraft(out)).toBe(false);
  await expect(packed(project, { out })).rejects.toThrow(/earlier export left a complete and verified package/);
  await expect(enterStage(out)).rejects.toThrow(/earlier export/);

  const moved = path.join(scratch, `moved-${name}`);
  renameSync(draftPath(out), moved);
  expect(await isValid(moved)).toBe(true);
  await packed(project, { out });
  expect(existsSync(`${out}.datestone-partial`)).toBe(false);
});

test("a file that takes the name during the wait is not overwritten, and the package is kept", async () => {
  const out = path.join(scratch, "out.zip");
  holdDraft(1, () => writeFileSync(out, "another's"));
  await expect(packed(project, { out })).rejects.toThrow(/It is kept at[^]*exists already/);
  expect([textAt(out), await isValid(draftPath(out))]).toEqual(["another's", true]);
});

test("Cancel ends the wait, and the package is kept", async () => {
  const out = path.join(scratch, "out.zip");
  holdDraft(2);
  const job = jobThat("Waiting for another program to let go of the package", (cancel) => cancel());
  await expect(packed(project, { out }, job)).rejects.toThrow(/It is kept at/);
  expect(await isValid(draftPath(out))).toBe(true);
});

test("what macOS puts into a draft is removed, and a ZIP is advised", async () => {
  const out = path.join(scratch, "out");
  const litter = () => void writeTree(draftPath(out), { ".DS_Store": "x", "data/objects/._notes.txt": "x" });
  const { warnings } = await packed(project, { out }, jobThat("Copying the files", litter));
  expect(warnings.map(english).join()).toMatch(/A ZIP is safe/);
  expect(filesIn(out).filter((place) => /(^|\/)\./.test(place))).toEqual([]);
});

test("the sweep spares an original with a system file's name, and strangers that the check should find", async () => {
  const root = writeTree(path.join(scratch, "draft"), { "a/._kept": "x", "a/._swept": "x", "a/stranger": "x" });
  await sweepSystemFiles(root, new Set(["a/._kept"]));
  expect(readdirSync(path.join(root, "a")).sort()).toEqual(["._kept", "stranger"]);
});

test.skipIf(process.platform === "win32").each([
  ["Mill: east.zip", "Mill_ east"],
  ["Mill St..zip", "Mill St_"],
  ["con.zip", "con_"],
])("%s unpacks to the folder %s, and that is said", async (name, top) => {
  const out = path.join(scratch, name);
  const { warnings } = await packed(project, { out });
  expect(execFileSync("unzip", ["-Z1", out], { encoding: "utf8" }).split("\n")).toContain(`${top}/bagit.txt`);
  expect(warnings.map(english).join()).toContain(`is called "${top}"`);
});

test("Windows refuses the names that it cannot hold, and no others", () => {
  for (const name of ["con", "mill.", "what?.zip", "NUL.tar"])
    expect(() => requireWritableName(name, "win32")).toThrow(/Windows cannot hold/);
  for (const name of ["Mill St..zip", "concert", "Mühle 100%.zip"])
    expect(() => requireWritableName(name, "win32")).not.toThrow();
});
