import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { ingestProblems } from "../../../scripts/testing/ingest";
import { filesIn, packed, requiredFlags, requiredSettings, textAt, writeTree } from "../../../scripts/testing/packages";
import { messyProject, writeRealProject } from "../../../scripts/testing/projects";
import { hasReference, officialSchemaFaults } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { profileNames, type ProfileName } from "../../../shared/sip/layout";
import type { PackOptions } from "../../cli/options";

const fixture = (name: string) => path.join(__dirname, "../../../e2e/fixtures", name);
const root = mkdtempSync(path.join(tmpdir(), "datestone-ingest-test-"));
const messy = path.join(root, "messy");
const rights = ["object.license=CC BY-NC-ND 4.0", 'asset.rightsDetails=Listed, as "grade II"'];
const answers = {
  "edm.dataProvider": "City archive",
  "edm.provider": "City archive",
  "edm.rights": "http://creativecommons.org/publicdomain/zero/1.0/",
  "edm.isShownAt": "https://example.org/mill",
  "publication.filesUrl": "https://example.org/files",
};

const problems = (profile: ProfileName, place: string) =>
  ingestProblems(profile, place).map(({ code, subject }) => `${code} ${subject}`);
const codes = (profile: ProfileName, place: string) =>
  [...new Set(ingestProblems(profile, place).map(({ code }) => code))].sort();
/** RODA takes no folder, whatever is in it. */
const ofContainer = (profile: ProfileName, ending: string) =>
  profile === "eark" && ending === "" ? ["not-a-zip folder"] : [];

async function packMessy(profile: ProfileName, name: string, options: Partial<PackOptions> = {}) {
  const notices: string[] = [];
  const out = path.join(scratchFolder(), name);
  const onNotice = (text: string) => void notices.push(text);
  const result = await packed(messy, {
    profile,
    out,
    set: [...requiredSettings, ...rights],
    answers,
    onNotice,
    ...options,
  });
  return { ...result, out, notices: notices.join("\n") };
}

function unzipped(name: string): string {
  const folder = scratchFolder();
  const zip = fixture(`v1-packages/${name}.zip`);
  execFileSync("unzip", ["-q", zip, "-d", folder], { env: { ...process.env, LC_ALL: "C.UTF-8" } });
  return path.join(folder, name);
}

beforeAll(() => {
  vi.stubEnv("DATESTONE_HOME", path.join(root, "home"));
  const [scan, model] = ["scans/hall.e57", "mill.ifc"].map((name) => readFileSync(fixture(`v1/house/${name}`)));
  writeTree(messy, messyProject(scan, model));
});

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

describe.each(["", ".zip"])("a messy folder, packed as mill%s", (ending) => {
  test.each(profileNames)("goes whole into the archive of %s with safe names", async (profile) => {
    const { out } = await packMessy(profile, `mill${ending}`, { safeNames: true });
    expect(problems(profile, out)).toEqual(ofContainer(profile, ending));
  });

  test("without them, a transfer loses only what the warning names", async () => {
    const { out, notices } = await packMessy("archivematica", `mill${ending}`);
    expect(problems("archivematica", out)).toEqual([
      "taken-for-a-copy objects/access/ramp.txt",
      "technical-record-skipped objects/Räume 1+2/Große Halle.e57",
    ]);
    for (const text of ["access/ramp.txt", "Große Halle.e57", "skips its technical"]) expect(notices).toContain(text);
  });

  test("without them, a bag fails only by what the warning names", async () => {
    const { out, notices } = await packMessy("bagit", `mill${ending}`);
    expect(problems("bagit", out)).toEqual([
      "bag-file-missing data/objects/100%25 done.txt",
      "bag-file-unlisted data/objects/100% done.txt",
      "taken-for-a-copy data/objects/access/ramp.txt",
    ]);
    for (const text of ["access/ramp.txt", "100% done.txt", "refuses such a bag"]) expect(notices).toContain(text);
  });
});

test("what Archivematica would delete is always renamed, and PREMIS has the old name", async () => {
  const { out, renames } = await packMessy("archivematica", "mill");
  expect(Object.fromEntries(renames.map(({ from, to }) => [from, to]))).toEqual({
    ".project": "_project",
    ".settings/view.ini": "_settings/view.ini",
    "house.ifc~": "house.ifc_",
    "notes\u00a0": "notes_",
    "photos/Icon": "photos/Icon_",
    'points, "final".csv': "points, _final_.csv",
  });
  for (const { from } of renames)
    expect(textAt(out, "metadata/premis.xml")).toContain(`Original name: ${JSON.stringify(from)}`);
});

test("a licence that is stricter than the Europeana record's, and a name with a space, are warned of", async () => {
  const { out, notices } = await packMessy("eark", "Mill 2024.zip");
  expect(problems("eark", out)).toEqual(["identifier-split Mill 2024"]);
  expect(notices).toContain("each word of the name “Mill 2024”");
  expect(notices).toContain("14 files have a stricter licence");
});

describe("the checks find the faults of the first release", () => {
  test("in its E-ARK package", () => {
    expect(problems("eark", fixture("v1-packages/eark.zip"))).toEqual(
      expect.arrayContaining([
        "preservation-not-premis metadata/other/datestone.json",
        "descriptive-not-xml metadata/descriptive/buildm.ttl",
        "dc-not-simpledc metadata/descriptive/dc.xml",
        "no-original-representation METS.xml",
        "premis-dropped metadata/preservation/premis.xml",
      ]),
    );
    expect(codes("eark", unzipped("eark"))).toContain("not-a-zip");
  });

  test("in its transfer", () => {
    expect(codes("archivematica", fixture("v1-packages/archivematica.zip"))).toEqual(["metadata-ignored"]);
    expect(codes("archivematica", unzipped("archivematica"))).toEqual([]);
    expect(problems("archivematica", unzipped("messy-archivematica"))).toEqual(
      expect.arrayContaining([
        ...[".project", ".settings/view.ini", "house.ifc~", "photos/Icon"].map(
          (name) => `file-deleted objects/${name}`,
        ),
        "checksum-count 14 lines, 10 files",
        "premis-name-unknown objects/.project",
        "rights-not-imported https://creativecommons.org/licenses/by-nc-nd/4.0/",
        "rights-not-imported Listed building",
        "technical-record-skipped objects/Räume 1+2/Große Halle.e57",
        "edm-licence-overridden https://example.org/files/house.ifc",
      ]),
    );
  });

  test("in its bag", () => {
    expect(problems("bagit", fixture("v1-packages/messy-bagit.zip"))).toEqual(
      expect.arrayContaining([
        "bag-file-missing data/objects/notes",
        "premis-name-unknown house.ifc",
        expect.stringMatching(/^premis-link-dangling URI /),
        "rights-not-imported Listed building",
      ]),
    );
  });

  test("and none in its Rosetta deposit", () => {
    expect(problems("rosetta", fixture("v1-packages/rosetta.zip"))).toEqual([]);
  });
});

test.each<[ProfileName, string, string | RegExp, string, string]>([
  ["rosetta", "content/streams/mill.ifc", "IFC4", "IFC5", "checksum"],
  ["rosetta", "content/ie1.xml", 'href="mill.ifc"', 'href="mill%20.ifc"', "href-not-plain"],
  ["rosetta", "content/ie1.xml", 'href="mill.ifc"', 'href="scans/hall.e57"', "file-not-ingested"],
  ["rosetta", "content/ie1.xml", ">PRESERVATION_MASTER<", ">DERIVATIVE_COPY<", "masters"],
  ["rosetta", "content/ie1.xml", 'ID="rep1-1"', 'ID="map"', "structure"],
  ["rosetta", "content/ie1.xml", /dc:title/g, "dc:subject", "entity-without-title"],
  ["eark", "METS.xml", 'LABEL="Schemas"', 'LABEL="Other"', "file-not-ingested"],
  ["eark", "representations/rep1/data/mill.ifc", "IFC4", "IFC5", "checksum"],
  ["archivematica", "objects/mill.ifc", "IFC4", "IFC5", "checksum"],
  ["archivematica", "metadata/metadata.csv", "objects/mill.ifc", "mill.ifc", "description-unmatched"],
  ["archivematica", "metadata/source-metadata.csv", "technical/", "", "technical-record-unreadable"],
  ["archivematica", "metadata/premis.xml", /(agentIdentifierValue>)software/, "$1other", "premis-unlinked"],
])("a fault planted for %s in %s (%s to %s) is found as %s", (profile, name, from, to, code) => {
  const folder = unzipped(profile);
  expect(codes(profile, folder)).not.toContain(code);
  writeTree(folder, { [name]: textAt(folder, name).replace(from, to) });
  expect(codes(profile, folder)).toContain(code);
});

test("rows of rights that Archivematica would refuse or skip are found", () => {
  const rows = ["file,basis", "objects/mill.ifc,other", "objects/mill.ifc,Other", "mill.ifc,license"];
  const folder = writeTree(unzipped("archivematica"), { "metadata/rights.csv": rows.join("\n") });
  expect(problems("archivematica", folder)).toEqual([
    "rights-row-skipped objects/mill.ifc",
    "rights-row-refused mill.ifc",
  ]);
});

test.skipIf(!hasReference)("real models and scans of ../shared go by command line into all four archives", () => {
  const scratch = scratchFolder();
  const project = writeRealProject(path.join(scratch, "project"));
  const flags = [...requiredFlags, ...rights.flatMap((each) => ["--set", each]), "--submitter", "Survey office"];
  for (const profile of profileNames) {
    const out = path.join(scratch, profile === "archivematica" ? profile : `${profile}.zip`);
    const run = datestone(["pack", project, "--out", out, "--profile", profile, "--safe-names", ...flags]);
    expect(run.status, run.stderr).toBe(0);
    expect(problems(profile, out)).toEqual([]);
  }
  const transfer = path.join(scratch, "archivematica");
  expect(filesIn(path.join(transfer, "objects"))).toHaveLength(filesIn(project).length);
  expect(officialSchemaFaults([path.join(transfer, "metadata/premis.xml")])).toBe("");
});
