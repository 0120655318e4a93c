import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { filesIn, packed, requiredFlags, requiredSettings, textAt, writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { addFiles, emptyDeposit, leaveOutFiles, putBack } from "../../../shared/deposit";
import { unattendedJob } from "../../../shared/io";
import { profileNames } from "../../../shared/sip";
import { gatherFiles } from "../deposit";
import { loadDeposit, saveDeposit } from "../deposit/store";
import { reopenPackage } from "../sip/reopen-package";
import { checkSources, relink } from "../workspace/sources";

const job = unattendedJob();
const empty = emptyDeposit("00000000-0000-4000-8000-000000000000", "2024-01-01T00:00:00Z");
const depositOf = async (folder: string) => addFiles(empty, await gatherFiles([folder], job)).deposit;
const options = { set: requiredSettings, submitter: { name: "Archive desk", type: "person" as const } };

function workplace(tree: Record<string, string>) {
  const folder = scratchFolder();
  const at = (...names: string[]) => path.join(folder, ...names);
  writeTree(at("project"), tree);
  return at;
}

test("pack names needless files and packs them, and with its flag records that it left them out", () => {
  const tree = { "a.txt": "a", "a - Copy.txt": "a", "a.txt.bak": "earlier", "~$a.docx": "desk 7", "b.bak": "b" };
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"1".repeat(64)}\nsize 412000000\n`;
  const at = workplace(tree);
  const pack = (out: string, ...flags: string[]) =>
    datestone(["pack", at("project"), "--out", at(out), ...requiredFlags, ...flags]);
  const reasons = ["a - Copy.txt (a duplicate of a.txt)", "a.txt.bak (a backup)", "~$a.docx (a lock file)"];
  const all = pack("all");
  for (const reason of [...reasons, "--leave-out needless"]) expect(all.stderr).toContain(reason);
  expect(filesIn(at("all", "data/objects"))).toHaveLength(5);

  writeFileSync(at("project", "design.pla"), pointer);
  expect(pack("few", "--leave-out", "needless")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--leave-out stub"),
  });
  expect(pack("few", "--leave-out", "needless,stub").status).toBe(0);
  expect(filesIn(at("few", "data/objects"))).toEqual(["a.txt", "b.bak"]);
  for (const reason of [...reasons, "design.pla (only a stub"]) {
    expect(textAt(at("few"), "data/metadata/premis.xml")).toContain(`Left out: ${reason}`);
  }
  const texts = filesIn(at("few")).map((name) => textAt(at("few"), name));
  expect(texts.join()).toContain("<td>a duplicate of a.txt</td>");
  expect(texts.join()).not.toContain(at("project"));
  expect(filesIn(at("project"))).toHaveLength(6);
});

test("a file that was left out can be put back after the folder has moved with its deposit", async () => {
  const at = workplace({ "a.txt": "a", "b.txt": "b" });
  const deposit = await depositOf(at("project"));
  await saveDeposit(at("project", "work.datestone"), leaveOutFiles(deposit, new Set([deposit.files[1].id])));
  renameSync(at("project"), at("moved"));
  const opened = (await loadDeposit(at("moved", "work.datestone"))).deposit;
  const { files, omissions } = putBack(opened, opened.omissions);
  expect([files.map(({ source }) => readFileSync(source, "utf8")), omissions]).toEqual([["a", "b"], []]);
});

test.skipIf(process.platform === "win32")("bins are left out, but a deposit that holds one keeps it", async () => {
  const litter = [".Trash-1000/a", ".git/HEAD", ".localized", "@eaDir/a", "Icon\r", "a.txt:Zone.Identifier"];
  const at = workplace(Object.fromEntries([".gitignore", "Icon", ...litter].map((name) => [name, name])));
  const deposit = await depositOf(at("project"));
  expect(deposit.files.map((file) => file.path)).toEqual([".gitignore", "Icon"]);
  expect(deposit.omissions).toEqual(litter.map((name) => ({ path: name.split("/")[0], reason: "system-file" })));

  const earlier = addFiles(empty, await gatherFiles([at("project", ".git"), at("project", ".localized")], job)).deposit;
  const wanted = earlier.files.map((file) => ({ ...file, sha256: null }));
  expect(await relink(at("project"), wanted, job)).toHaveLength(2);
  await saveDeposit(at("earlier.datestone"), earlier);
  await packed(at("earlier.datestone"), { ...options, out: at("earlier.zip") });
  const verified = datestone(["verify", at("earlier.zip"), "--format", "json"]);
  expect([verified.status, verified.stdout]).toEqual([0, expect.not.stringContaining(".localized")]);
  await packed(at("earlier.datestone"), { ...options, out: at("earlier") });
  const reopened = (await reopenPackage(at("earlier"), new Set(), job)).deposit;
  expect(reopened.files.map((file) => file.path)).toEqual([".git/HEAD", ".localized"]);
});

test.skipIf(process.platform !== "linux").each(profileNames)(
  "%s: names in Latin-1 are saved, packed under fit names, recorded and reopened",
  async (profile) => {
    const at = workplace({ "notes.txt": "notes" });
    const latin1 = (name: string) => Buffer.concat([Buffer.from(at("project")), Buffer.from(`/${name}`, "latin1")]);
    mkdirSync(latin1("Pläne"));
    writeFileSync(latin1("Pläne/Grundriß.txt"), "one");
    writeFileSync(latin1("Pläne/Grundrié.txt"), "two");
    await saveDeposit(at("work.datestone"), await depositOf(at("project")));
    expect(await checkSources((await loadDeposit(at("work.datestone"))).deposit.files)).toEqual([]);

    await packed(at("work.datestone"), { ...options, profile, out: at("out") });
    const { files } = (await reopenPackage(at("out"), new Set(), job)).deposit;
    expect(files.map(({ source }) => [path.basename(source), readFileSync(source, "utf8")])).toEqual([
      ["Grundri_.txt", "one"],
      ["Grundri__2.txt", "two"],
      ["notes.txt", "notes"],
    ]);
    const records = filesIn(at("out")).filter((name) => name.endsWith(".xml"));
    expect(records.map((name) => textAt(at("out"), name)).join()).toContain(String.raw`Pl\udce4ne/Grundri\udcdf.txt`);
  },
);
