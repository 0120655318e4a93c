import { spawnSync } from "node:child_process";
import { existsSync, linkSync, mkdirSync, renameSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { filesIn, requiredFlags, writeTree } from "../scripts/testing/packages";
import { sampleModel } from "../shared/sample/ifc-model";
import { profileNames } from "../shared/sip/layout";
import { benchE57 } from "./e57-files";
import { benchPath, datestoneCommand, measure, race, type Measurement, type Row, type Suite } from "./measure";

const scratch = benchPath("packaging-out");

async function input(name: string, make: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = benchPath(name);
  if (existsSync(folder)) return folder;
  mkdirSync(`${folder}.draft`, { recursive: true });
  await make(`${folder}.draft`);
  renameSync(`${folder}.draft`, folder);
  return folder;
}

/** A model, and three scan files of 40 million points each. */
async function makeSurvey(folder: string): Promise<void> {
  for (const scans of [8, 9, 10]) {
    const scan = path.join(folder, `${scans}-scans.e57`);
    if (!existsSync(scan)) linkSync(await benchE57("scaled", 40_000_000, scans), scan);
  }
  writeTree(folder, { "house.ifc": sampleModel() });
}

function smallFiles(count: number): Promise<string> {
  const tree = Array.from({ length: count }, (_, i) => [`folder-${i % 50}/note-${i}.txt`, `Note ${i}\n`.repeat(100)]);
  return input(`packaging-${count}-files`, async (folder) => writeTree(folder, Object.fromEntries(tree)));
}

/** Each run starts with no output, no cache and nothing left for the drive to write. */
function fresh(command: string[]): Measurement {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  spawnSync("sync");
  return measure(command);
}

function pack(source: string, out: string, ...flags: string[]): Measurement {
  const command = datestoneCommand(
    "pack",
    source,
    "--out",
    path.join(scratch, out),
    "--submitter",
    "Bench",
    ...requiredFlags,
    ...flags,
  );
  return fresh(["env", `DATESTONE_HOME=${path.join(scratch, "home")}`, ...command]);
}

const seconds = (...runs: Measurement[]): string => runs.map((run) => `${run.seconds.toFixed(2)} s`).join(" against ");
const memory = (name: string, { peakMB }: Measurement): Row => ({
  name: `${name}: peak memory`,
  value: peakMB,
  unit: "MB",
  target: 400,
});

async function survey(report: (row: Row) => void): Promise<void> {
  const source = await input("packaging-survey", makeSurvey);
  const gigabytes = filesIn(source).reduce((sum, name) => sum + statSync(path.join(source, name)).size, 0) / 1e9;
  const copy = 'cp -r "$0" "$1" && sync && openssl dgst -sha256 "$1"/*';
  const baseline = (): Measurement => fresh(["sh", "-c", copy, source, path.join(scratch, "copy")]);
  const cases = Object.entries({ folder: "bag", ZIP: "bag.zip" }).flatMap(([kind, out]) => [
    { way: `to a ${kind}`, target: 2, run: () => pack(source, out, "--no-previews") },
    { way: `to a ${kind}, with previews`, target: undefined, run: () => pack(source, out) },
  ]);
  const [plain, ...runs] = race([baseline, ...cases.map(({ run }) => run)]);
  cases.forEach(({ way, target }, index) => {
    const [name, run] = [`pack ${gigabytes.toFixed(1)} GB ${way}`, runs[index]];
    report({ name, value: run.seconds / plain.seconds, unit: "x cp, sync, dgst", target, detail: seconds(run, plain) });
    report(memory(name, run));
  });
}

async function manyFiles(report: (row: Row) => void, profile: string): Promise<void> {
  const sources = [await smallFiles(1_000), await smallFiles(10_000)];
  const [few, many] = sources.map((source) => pack(source, "package", "--profile", profile));
  const name = `pack 10,000 small files, ${profile}`;
  report({ name, value: many.seconds / few.seconds, unit: "x 1,000 files", target: 15, detail: seconds(many, few) });
  report(memory(name, many));
}

/** One entry is past 4 GiB, and others begin past it. `measure` fails unless unzip finds all of them sound. */
async function hugeZip(report: (row: Row) => void): Promise<void> {
  const source = await input("packaging-huge", async (folder) => {
    writeFileSync(path.join(folder, "huge.bin"), "start");
    truncateSync(path.join(folder, "huge.bin"), 2 ** 32 + 2 ** 20);
  });
  const run = pack(source, "huge.zip");
  measure(["unzip", "-tq", path.join(scratch, "huge.zip")]);
  report({ ...memory("pack a ZIP past 4 GiB", run), detail: "passes unzip -t" });
}

export const run: Suite = async (report, large) => {
  try {
    await survey(report);
    for (const profile of large ? profileNames : ["bagit"]) await manyFiles(report, profile);
    await hugeZip(report);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
