// The command line's main job, for Node on Windows. Its arguments are the tops of two empty drives.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/project.mjs";

const [field, archive] = process.argv.slice(2);
const survey = path.join(field, "My survey");
const notes = path.join(field, "notes");
const described = [
  "asset.name=Mühle",
  "asset.latitude=52.5",
  "asset.longitude=9.75",
  "object.creator=Survey office",
  "object.dateCreated=2024-05-06",
].flatMap((setting) => ["--set", setting]);

/**
 * Runs the command, and requires its exit code. With `verbatim`, Windows gets the arguments as a shell would pass them.
 * @param {string[]} args
 * @param {{ status?: number, holdMs?: number, verbatim?: boolean }} [options]
 * @returns {{ stdout: string, stderr: string }}
 */
function datestone(args, { status = 0, holdMs, verbatim = false } = {}) {
  const scanner = holdMs ? ["-r", path.join(root, "scripts/windows/hold-draft.cjs")] : [];
  const cli = path.join(root, "dist/node/cli.cjs");
  const result = spawnSync(process.execPath, [...scanner, verbatim ? `"${cli}"` : cli, ...args], {
    argv0: "node",
    cwd: field,
    encoding: "utf8",
    env: { ...process.env, DATESTONE_HOME: path.join(field, "home"), HOLD_MS: String(holdMs) },
    maxBuffer: 2 ** 28,
    windowsVerbatimArguments: verbatim,
  });
  assert.equal(result.status, status, `${args.join(" ")} ended with ${result.status}:\n${result.stderr}`);
  return result;
}

/** @type {(name: string, check: () => void) => void} */
function step(name, check) {
  try {
    check();
    console.log(`passed: ${name}`);
  } catch (error) {
    console.log(`FAILED: ${name}\n${error instanceof Error ? error.stack : error}`);
    process.exitCode = 1;
  }
}

/** @type {(file: string) => string} */
const digestOf = (file) => createHash("sha256").update(readFileSync(file)).digest("hex");
/** @type {(...paths: string[]) => { sha256: string }[]} */
const inspected = (...paths) =>
  datestone(["inspect", "--format", "json", ...paths])
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));

assert.equal(process.platform, "win32");
console.log(`Node ${process.version} for Windows`);
mkdirSync(notes);
writeFileSync(path.join(notes, "Tür [1].txt"), "Measured in May.\r\n");

step("sample, and inspect with wildcards", () => {
  datestone(["sample", survey, "--density", "0.02"]);
  assert.deepEqual(
    inspected(path.join(field, "my*", "*.E57"), "My survey\\*.if?", `\\\\?\\${notes}\\*.*`).map(({ sha256 }) => sha256),
    [`${survey}\\linden-house.e57`, `${survey}\\linden-house.ifc`, `${notes}\\Tür [1].txt`].map(digestOf),
  );
});

const profiles = ["bagit", "eark", "rosetta", "archivematica"];
const packages = [...profiles.flatMap((profile) => [profile, `${profile}.zip`]), "bagit.tar"];
for (const name of packages) {
  step(`pack and verify ${name} on another drive`, () => {
    const [out, profile] = [path.join(archive, name), path.parse(name).name];
    datestone(["pack", `${survey}\\`, "--out", out, "--profile", profile, "--submitter", "Office", ...described]);
    assert.match(datestone(["verify", out]).stdout, /is a valid/);
  });
}

step("catalogue snapshot, and restore to the top of a drive", () => {
  const snapshot = path.join(field, "snapshot.zip");
  datestone(["catalogue", "snapshot", "--out", snapshot]);
  const { stdout } = datestone(["catalogue", "--catalogue", archive, "restore", snapshot, "--format", "json"]);
  assert.equal(JSON.parse(stdout).packages, packages.length);
  const previews = readdirSync(path.join(field, "home", "catalogue", "previews"));
  assert.ok(previews.length > 0);
  assert.deepEqual(readdirSync(path.join(archive, "previews")), previews);
  assert.match(datestone(["catalogue", "--catalogue", archive, "search", "Mühle"]).stdout, /Mühle/);
});

step("verify notices an altered file", () => {
  writeFileSync(path.join(archive, "bagit", "data", "objects", "linden-house.ifc"), "altered");
  assert.match(datestone(["verify", path.join(archive, "bagit")], { status: 1 }).stdout, /linden-house\.ifc/);
});

step("a package that is held open for a second gets its name", () => {
  const out = path.join(archive, "held.zip");
  assert.match(datestone(["pack", notes, "--out", out, ...described], { holdMs: 1000 }).stderr, /rename refused/);
  datestone(["verify", out]);
});

step("a package that stays held open is kept, and is valid", () => {
  const out = path.join(archive, "kept.zip");
  const draft = `${out}.datestone-partial\\draft`;
  const { stderr } = datestone(["pack", notes, "--out", out, ...described], { holdMs: 600_000, status: 2 });
  assert.ok(stderr.includes(`It is kept at ${draft}`), stderr);
  renameSync(draft, out);
  datestone(["verify", out]);
});

step("a stray quotation mark is explained", () => {
  for (const line of ['inspect "My survey\\"', 'pack "My survey\\" --out q', 'pack notes --out "q r\\"']) {
    assert.match(datestone([line], { verbatim: true, status: 2 }).stderr, /leave out the backslash/);
  }
});

step("a name that Windows cannot hold is refused", () => {
  for (const name of ["con", "mill.", "what?.zip", "Mill: east.zip"]) {
    const { stderr } = datestone(["pack", notes, "--out", `${archive}${name}`, ...described], { status: 2 });
    assert.match(stderr, /Windows cannot hold this name/);
    assert.ok(!existsSync(`${archive}${name}.datestone-partial`));
  }
});
