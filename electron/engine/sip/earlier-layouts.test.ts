// The fixtures were written by the first release. Never change them.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { datestone } from "../../../scripts/testing/cli";
import { ingestProblems } from "../../../scripts/testing/ingest";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { verifyPackage } from "./read-package";
import { reopenPackage } from "./reopen-package";

const fixtures = path.join(__dirname, "../../../e2e/fixtures");

test.each(["eark", "rosetta", "archivematica"] as const)(
  "a package of the first layout for %s verifies, reopens and enters the catalogue",
  async (profile) => {
    const scratch = scratchFolder();
    vi.stubEnv("DATESTONE_HOME", path.join(scratch, "home"));
    onTestFinished(() => void vi.unstubAllEnvs());
    const zip = path.join(fixtures, "v1-packages", `${profile}.zip`);
    expect(await verifyPackage(zip)).toMatchObject({ profile, valid: true });

    const stored = JSON.parse(readFileSync(path.join(fixtures, "v1/house.datestone"), "utf8")).deposit;
    const { deposit } = await reopenPackage(zip, new Set(), unattendedJob());
    const { asset, decisions, relations, alignments } = stored;
    expect(deposit).toMatchObject({ asset, decisions, relations, alignments, previousPackage: { version: 1 } });
    expect(deposit.files.map(({ path }) => path)).toEqual(["mill.ifc", "notes & 100%.txt", "scans/hall.e57"]);
    for (const file of deposit.files) {
      expect(readFileSync(file.source)).toEqual(readFileSync(path.join(fixtures, "v1/house", file.path)));
    }

    expect(datestone(["catalogue", "add", zip]).status).toBe(0);
    expect(datestone(["catalogue", "search", "mühle", "--style", "gothic"]).stdout).toContain("Mühle & <Haus>");
  },
);

test("a deposit of the first format, with its decisions and activities, packs into what RODA ingests", () => {
  const scratch = scratchFolder();
  const out = path.join(scratch, "house.zip");
  const args = ["pack", path.join(fixtures, "v1/house.datestone"), "--profile", "eark", "--out", out];
  expect(datestone(args, { DATESTONE_HOME: path.join(scratch, "home") }).status).toBe(0);
  expect(ingestProblems("eark", out)).toEqual([]);
});
