import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { textAt } from "../../../scripts/testing/packages";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { removeFiles } from "../../../shared/deposit/files";
import { unattendedJob } from "../../../shared/io/job";
import { product } from "../../../shared/product";
import { profileNames } from "../../../shared/sip/layout";
import { inspectionEvents } from "../../../shared/sip/premis/file-events";
import { loadDeposit, saveDeposit } from "../deposit/store";
import { reopenPackage } from "../sip/reopen-package";

const described = [
  "asset.name=Mill",
  "asset.latitude=51",
  "asset.longitude=7",
  "object.dateCreated=2020-02-03",
].flatMap((setting) => ["--set", setting]);

function workplace(from = path.join(__dirname, "../../../e2e/fixtures/v1")) {
  const folder = scratchFolder();
  cpSync(from, folder, { recursive: true });
  const at = (name: string) => path.join(folder, name);
  const pack = (input: string, out: string, ...flags: string[]) =>
    datestone(["pack", at(input), "--out", at(out), ...flags], { DATESTONE_HOME: at("own") });
  return { at, pack };
}

const events = (premis: string, type: string) =>
  premis.split("<premis:event>").filter((event) => event.includes(`>${type}</premis:eventType>`));

test("an acceptance lists its findings, and does not pass those of a later policy", async () => {
  const { at, pack } = workplace();
  writeFileSync(at("first.json"), JSON.stringify({ allowedSchemas: ["IFC9"] }));
  writeFileSync(
    at("second.json"),
    JSON.stringify({ name: "first", allowedSchemas: ["IFC9"], allowedFormats: ["e57"] }),
  );
  const flags = [...described, "--set", "object.creator=Office", "--policy", at("first.json")];
  const first = pack("house/mill.ifc", "first", ...flags, "--accept-faults", "Agreed");
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining("allows IFC9") });
  const [appraisal] = events(textAt(at("first"), "data/metadata/premis.xml"), "appraisal");
  expect(appraisal).toMatch(/Accepted finding: error policy-schema: The model declares IFC\w+; the policy/);

  await saveDeposit(at("again.datestone"), (await reopenPackage(at("first"), new Set(), unattendedJob())).deposit);
  expect(pack("again.datestone", "same").status).toBe(0);
  const second = pack("again.datestone", "second", "--policy", at("second.json"));
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining("does not allow") });
  expect(second.stderr).not.toContain("allows IFC9");
});

test.skipIf(!hasReference)("an acceptance of format 1 does not pass a later IDS (reads ../shared)", () => {
  const { at, pack } = workplace(referencePath("faults/code/inputs/acceptance"));
  expect(pack("barn.datestone", "same").status).toBe(0);
  expect(pack("barn.datestone", "later", "--policy", at("second.json")).status).toBe(1);
});

test("events name the release that read a file, and an older reading is done again with what was typed kept", async () => {
  const { at, pack } = workplace();
  const { deposit } = await loadDeposit(at("house.datestone"));
  const [file] = deposit.files;
  const old = inspectionEvents({ ...file, inspection: file.inspection!, packedPath: "", number: 1 }, "", undefined);
  expect(new Set(old.map(({ agents }) => agents[0].agent.version))).toEqual(new Set(["0.1.0"]));

  expect(pack("house.datestone", "out").status).toBe(0);
  const packed = JSON.parse(textAt(at("out"), "data/metadata/datestone.json")).deposit;
  for (const [index, { inspection, inspected, description, modified }] of packed.files.entries()) {
    const before = deposit.files[index];
    expect([inspection.reader.release, inspected > before.inspected!]).toEqual([product.version, true]);
    expect([description.creator, modified]).toEqual([before.description.creator, before.modified]);
    expect(Boolean(inspection.e57?.quality)).toBe(Boolean(before.inspection!.e57?.quality));
  }
  expect(packed.asset.name).toEqual(deposit.asset.name);
  for (const event of events(textAt(at("out"), "data/metadata/premis.xml"), "format identification"))
    expect(event).toContain(`Datestone ${product.version}`);
});

test("reading again does not let other bytes in", () => {
  const { at, pack } = workplace();
  appendFileSync(at("house/mill.ifc"), "\n");
  expect(pack("house.datestone", "out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has changed since"),
  });
});

test("a new version says which file left, who took it out and why, and the next still does", async () => {
  const { at, pack } = workplace();
  expect(pack("house.datestone", "v1").status).toBe(0);
  const { deposit } = await reopenPackage(at("v1"), new Set(), unattendedJob());
  const model = deposit.files.find((file) => file.path.endsWith("mill.ifc"))!;
  await saveDeposit(at("v2.datestone"), removeFiles(deposit, new Set([model.id])));
  const complete = ["--set", "asset.latitude=51", "--set", "asset.longitude=7", "--submitter", "Archive desk"];
  expect(pack("v2.datestone", "v2", ...complete)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/removed: .*mill\.ifc/),
  });
  expect(pack("v2.datestone", "v2", ...complete, "--change-reason", "Not <ours>").status).toBe(0);
  const [, changes] = textAt(at("v2"), "data/report.html").split("</section>\n")[1].split("<h2>");
  expect(changes).toMatch(
    /^Changes since version 1.*Removed.*mill\.ifc.*Not &lt;ours&gt;.*Archive desk.*Latitude.*51/s,
  );

  await saveDeposit(at("v3.datestone"), (await reopenPackage(at("v2"), new Set(), unattendedJob())).deposit);
  expect(pack("v3.datestone", "v3").status).toBe(0);
  expect(textAt(at("v3"), "data/report.html")).toContain("No file was added, replaced or removed.");
  for (const version of ["v2", "v3"]) {
    const [event] = events(textAt(at(version), "data/metadata/premis.xml"), "deaccession");
    for (const part of ["mill.ifc", "version 2", model.inspection!.sha256, "Not &lt;ours", "Archive desk"])
      expect(event).toContain(part);
  }
});

function metadataOf(folder: string): string {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true });
  const documents = files.filter((entry) => entry.isFile() && !/\.(ifc|png)$/i.test(entry.name));
  return documents.map((entry) => readFileSync(path.join(entry.parentPath, entry.name), "utf8")).join("\n");
}

test.each(profileNames)("a package for %s holds what is withheld in its originals alone", (profile) => {
  const { at, pack } = workplace();
  const header = String.raw`FILE_NAME('C:\\Users\\desk7\\mill.ifc','2020-02-03T04:05:06',('desk7'),('post@example.org'),'','','');`;
  writeFileSync(at("mill.ifc"), textAt(at("house/mill.ifc")).replace(/FILE_NAME.*?;/s, header));
  const flags = [...described, "--set", "object.creator=Office", "--submitter", "Office", "--profile", profile];
  const open = pack("mill.ifc", "open", ...flags);
  expect(open.stderr).toMatch(/post@example\.org.*desk7.*C:\\Users\\desk7\\mill\.ifc/s);
  expect(metadataOf(at("open"))).toMatch(/desk7/);

  expect(pack("mill.ifc", "typo", ...flags, "--withhold", "emial").status).toBe(2);
  expect(pack("mill.ifc", "closed", ...flags, "--withhold", "all").status).toBe(0);
  expect(metadataOf(at("closed"))).not.toMatch(/desk7|post@|post%40/);
  expect(metadataOf(at("closed"))).toContain(">redaction<");
});

test.skipIf(!hasReference)("the accounts and paths in real models are listed and withheld (reads ../shared)", () => {
  const { at, pack } = workplace();
  const models = ["MULTICOM-balkons.ifc", "WILLEMSEN-Laagbouw.ifc"];
  for (const name of models)
    writeFileSync(
      at(`house/${name}`),
      gunzipSync(readFileSync(referencePath(`corpus/elements/schependomlaan/${name}.gz`))),
    );
  const flags = [...described, "--set", "object.creator=Office"];
  expect(pack("house", "open", ...flags).stderr).toMatch(/Account name: \w+-PC\\.*Local path: D:\\Tekeningen/s);
  expect(pack("house", "closed", ...flags, "--withhold", "account", "--withhold", "path").status).toBe(0);
  expect(metadataOf(at("closed"))).not.toMatch(/-PC\\|Tekeningen/);
});
