import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  filesIn,
  jobThat,
  packed,
  requiredSettings,
  textAt,
  writeTree,
  type Tree,
} from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { Progress } from "../../../shared/io/job";
import { profileNames } from "../../../shared/sip/layout";
import { verifyPackage } from "../sip/read-package";
import { draftPath, enterStage } from "../sip/write/stage";
import { pack } from "./pack";

const [copying, writing, checking] = ["Copying the files", "Writing the metadata", "Checking the package"];
const mebibyte = 2 ** 20;
const large = (): Tree => ({
  "a.bin": randomBytes(mebibyte),
  "b.bin": randomBytes(5 * mebibyte),
  "c.bin": randomBytes(mebibyte),
});
const atB = (subject: string) => subject.endsWith("b.bin");
let scratch: string;
let out: string;
const project = (tree: Tree) => writeTree(path.join(scratch, "project"), tree);

beforeEach(() => {
  scratch = scratchFolder();
  out = path.join(scratch, "out");
  vi.stubEnv("DATESTONE_HOME", path.join(scratch, "home"));
});
afterEach(() => vi.unstubAllEnvs());

// Windows refuses most of these names, and macOS takes the two spellings of café for one.
describe.runIf(process.platform === "linux")("names", () => {
  const kept = ["100% a+b #1.txt", "%25.txt", "Núñez/Tür.txt", "cafe\u0301.txt", "図面 'x' & y;z.txt", "~old/-1.txt"];
  const changed = ['what? "a:b"|*.txt', "aux.txt", "back\\slash", "two\nlines\u0001", "café.txt", "END."];
  const tree = Object.fromEntries([...kept, ...changed].map((name) => [name, `content of ${name}`]));

  test.each(profileNames.flatMap((profile) => [[profile, ""] as const, [profile, ".zip"] as const]))(
    "%s%s holds every file; each rename is shown first and recorded in PREMIS",
    async (profile, ending) => {
      const shownFirst: string[] = [];
      const onNotice = (text: string) => void (readdirSync(scratch).length === 1 && shownFirst.push(text));
      const { renames } = await packed(project(tree), { profile, out: out + ending, onNotice });
      const into = profile === "archivematica" ? out : scratch;
      if (ending)
        execFileSync("unzip", ["-q", out + ending, "-d", into], { env: { ...process.env, LC_ALL: "C.UTF-8" } });
      expect(renames.map(({ from }) => from).sort()).toEqual(
        (profile === "rosetta" ? Object.keys(tree) : changed).sort(),
      );

      const names = filesIn(out);
      const premis = textAt(
        out,
        names.find((name) => name.endsWith("premis.xml"))!,
      );
      expect(premis.match(/>filename change</g)).toHaveLength(renames.length);
      for (const [name, content] of Object.entries(tree)) {
        const to = renames.find(({ from }) => from === name)?.to;
        expect(
          textAt(
            out,
            names.find((each) => each.endsWith(`/${to ?? name}`))!,
          ),
        ).toBe(content);
        if (to) expect(shownFirst.join("\n")).toContain(`${JSON.stringify(name)} to "${to}"`);
        if (to) expect(premis).toContain(JSON.stringify(name).replace("&", "&amp;"));
      }
    },
  );

  test("a percent sign is written as RFC 8493 says, with a warning; safe names please sha256sum too", async () => {
    const notices: string[] = [];
    const source = project({ "100%.txt": "x" });
    await packed(source, { out, onNotice: (text) => notices.push(text) });
    expect(textAt(out, "manifest-sha256.txt")).toContain("  data/objects/100%25.txt\n");
    expect(notices.join()).toContain("--safe-names");
    await packed(source, { out: `${out}2`, safeNames: true });
    expect(String(execFileSync("sha256sum", ["-c", "manifest-sha256.txt"], { cwd: `${out}2` }))).toContain(
      "100_.txt: OK",
    );
  });

  test("two loose files of one name are both packed, and the number that one gets is recorded", async () => {
    const source = project({ "a/scan.bin": "a", "b/scan.bin": "b" });
    await pack(
      ["a", "b"].map((folder) => path.join(source, folder, "scan.bin")),
      { out, set: requiredSettings },
    );
    expect(
      filesIn(path.join(out, "data/objects"))
        .map((name) => textAt(out, "data/objects", name))
        .sort(),
    ).toEqual(["a", "b"]);
    expect(textAt(out, "data/metadata/premis.xml")).toContain('Original name: "scan.bin"; new name: "scan (2).bin"');
  });

  test("a line break in a value cannot add a label to bag-info.txt", async () => {
    await packed(project({ a: "a" }), { out, submitter: { name: "Office\nPayload-Oxum: 1.1", type: "organization" } });
    expect(textAt(out, "bag-info.txt").match(/^Payload-Oxum/gm)).toHaveLength(1);
  });
});

test.each(["", ".zip"])("a package%s keeps modification times", async (ending) => {
  const source = project({ new: "n", old: "o" });
  const times = { new: new Date("2019-07-08T09:10:11Z"), old: new Date("1975-01-02T03:04:05Z") };
  for (const [name, time] of Object.entries(times)) utimesSync(path.join(source, name), time, time);
  await packed(source, { out: out + ending });
  if (ending) execFileSync("unzip", ["-q", out + ending, "-d", scratch], { env: { ...process.env, TZ: "Asia/Tokyo" } });
  for (const [name, time] of Object.entries(times)) {
    expect(statSync(path.join(out, "data/objects", name)).mtime).toEqual(time);
    expect(textAt(out, "data/METS.xml")).toContain(`CREATED="${time.toISOString()}"`);
  }
});

test("empty folders, links and system files are reported and recorded; hidden files are packed", async () => {
  const source = project({ ".notes": "x", "empty.txt": "", ".DS_Store": "x", "sub/Thumbs.db": "x" });
  mkdirSync(path.join(source, "drawings"));
  symlinkSync(".notes", path.join(source, "link"));
  const notices: string[] = [];
  await packed(source, { out, onNotice: (text) => notices.push(text) });
  expect(filesIn(path.join(out, "data/objects"))).toEqual([".notes", "empty.txt"]);
  for (const name of ["drawings", "link", ".DS_Store", "sub/Thumbs.db"]) {
    expect(notices.join("\n")).toContain(`Left out: ${name} (`);
    expect(textAt(out, "data/metadata/premis.xml")).toContain(`Left out: ${name} (`);
  }
});

describe("success is never reported for work that failed", () => {
  const sameSizeAndTime = (file: string) => {
    const [{ mtime }, bytes] = [statSync(file), readFileSync(file)];
    bytes[bytes.length - 1] ^= 1;
    writeFileSync(file, bytes);
    utimesSync(file, mtime, mtime);
  };

  test.each([
    ["grows after inspection", "Inspecting the files", "c.bin", (file: string) => appendFileSync(file, "x")],
    ["changes unseen after inspection", "Inspecting the files", "c.bin", sameSizeAndTime],
    ["grows during the copy", copying, "b.bin", (file: string) => appendFileSync(file, "x")],
    ["is cut during the copy", copying, "b.bin", (file: string) => writeFileSync(file, "x")],
    ["changes unseen during the copy", copying, "b.bin", sameSizeAndTime],
  ])("a source that %s", async (_, stage, subject, change) => {
    for (const target of [out, `${out}.zip`]) {
      const source = project(large());
      const job = jobThat(
        stage,
        () => change(path.join(source, "b.bin")),
        (name) => name.endsWith(subject),
      );
      const result = await pack([source], { out: target, set: requiredSettings }, job);
      expect(result).toEqual({ packed: false, obstacles: [expect.stringMatching(/b\.bin has changed/)] });
      expect(existsSync(target)).toBe(false);
    }
  });

  test("a copy that the drive has spoilt", async () => {
    const job = jobThat(writing, () => sameSizeAndTime(path.join(draftPath(out), "data/objects/b.bin")));
    await expect(packed(project(large()), { out }, job)).rejects.toThrow("data/objects/b.bin is altered");
    expect(existsSync(out)).toBe(false);
    expect(await packed(path.join(scratch, "project"), { out })).toMatchObject({ valid: true, resumedFiles: 2 });
  });

  test("but a catalogue that cannot be written is only a warning", async () => {
    writeFileSync(path.join(scratch, "home"), "not a folder");
    expect(await packed(project({ a: "a" }), { out })).toMatchObject({
      valid: true,
      warnings: [{ text: expect.stringContaining("catalogue") }],
    });
  });
});

test("each stage's progress only rises, and reaches its total", async () => {
  const seen: Progress[] = [];
  await packed(
    project(large()),
    { out },
    { signal: new AbortController().signal, report: (progress) => seen.push(progress) },
  );
  for (const stage of ["Inspecting the files", copying, checking]) {
    const steps = seen.filter((progress) => progress.stage === stage);
    const done = steps.map((progress) => progress.done);
    expect(done).toEqual([...done].sort((a, b) => a - b));
    expect(new Set(done).size).toBeGreaterThan(3);
    expect(new Set(steps.map(({ total }) => total))).toEqual(new Set([done.at(-1)]));
  }
});

test("the copy of a file is written once and read back once, whatever the number of digests", async () => {
  const totals = new Map<string, number>();
  const job = { signal: new AbortController().signal, report: ({ stage, done }: Progress) => totals.set(stage, done) };
  const { bytes } = await packed(project(large()), { out, furtherDigests: ["md5", "sha512"] }, job);
  expect(totals.get(copying)).toBe(7 * mebibyte);
  expect(totals.get(checking)).toBe(bytes);
});

test("a file that is saved again after the listing, and before its inspection, is packed with its new time", async () => {
  const source = project(large());
  const saved = new Date("2031-02-03T04:05:06Z");
  const job = jobThat("Inspecting the files", () => utimesSync(path.join(source, "c.bin"), saved, saved));
  await packed(source, { out }, job);
  expect(statSync(path.join(out, "data/objects/c.bin")).mtime).toEqual(saved);
});

describe.each(["", ".zip", ".tar"])("large copies are read back while the rest is written%s", (ending) => {
  const source = () => project({ "a.bin": randomBytes(mebibyte), "b.bin": randomBytes(66 * mebibyte + 5), c: "c" });

  test("and the package is whole", async () => {
    const totals = new Set<number>();
    const report = ({ stage, total }: Progress) => void (stage === checking && totals.add(total));
    const job = { signal: new AbortController().signal, report };
    const { bytes } = await packed(source(), { out: out + ending, furtherDigests: ["md5"] }, job);
    expect([...totals]).toEqual([66 * mebibyte + 5, bytes]);
    expect(await verifyPackage(out + ending)).toMatchObject({ valid: true, findings: [] });
  });

  test("and a copy that the drive has spoiled is found", async () => {
    const report = ({ stage, done, total }: Progress) => {
      if (stage !== copying || done < total) return;
      const fd = openSync(ending ? draftPath(out + ending) : path.join(draftPath(out), "data/objects/b.bin"), "r+");
      writeSync(fd, "spoiled by the drive", 66 * mebibyte - 99);
      closeSync(fd);
    };
    const packing = packed(source(), { out: out + ending }, { signal: new AbortController().signal, report });
    await expect(packing).rejects.toThrow(/not the same when it was read back.*b\.bin is altered/s);
    expect(existsSync(out + ending)).toBe(false);
  });
});

test("a ZIP header that the drive has spoiled is found, though the copy behind it is whole", async () => {
  const zip = `${out}.zip`;
  const report = ({ stage, done }: Progress) => {
    if (stage !== writing || done > 0) return;
    const [bytesBeforeName, placeOfCrc] = [30, 14];
    const header = readFileSync(draftPath(zip)).indexOf("out/data/objects/b.bin") - bytesBeforeName;
    const fd = openSync(draftPath(zip), "r+");
    writeSync(fd, "XXXX", header + placeOfCrc);
    closeSync(fd);
  };
  const packing = packed(project(large()), { out: zip }, { signal: new AbortController().signal, report });
  await expect(packing).rejects.toThrow(/not the same when it was read back.*header of .*b\.bin is altered/s);
  expect(existsSync(zip)).toBe(false);
});

describe("nothing is overwritten or deleted", () => {
  test("an output that exists, or appears during the export", async () => {
    const source = project({ a: "a" });
    const job = jobThat(checking, () => writeFileSync(`${out}.zip`, "theirs"));
    await expect(packed(source, { out: `${out}.zip` }, job)).rejects.toThrow("exists already");
    await expect(packed(source, { out: `${out}.zip` })).rejects.toThrow("exists already");
    expect(textAt(`${out}.zip`)).toBe("theirs");
  });

  test("an output inside the source, also by way of a link", async () => {
    const source = project({ a: "a" });
    symlinkSync(source, path.join(scratch, "way"));
    for (const inside of [path.join(source, "new/out"), path.join(scratch, "way/out.zip")]) {
      await expect(packed(source, { out: inside })).rejects.toThrow("which is being packed");
    }
    expect(readdirSync(source)).toEqual(["a"]);
  });

  test("an output that another export is writing", async () => {
    const stage = await enterStage(out);
    await expect(packed(project({ a: "a" }), { out })).rejects.toThrow("Another export is writing");
    const lock = textAt(`${out}.datestone-partial/lock`);
    await stage.leave({ keepDraft: true });
    // As after a drive was pulled out and put back.
    writeFileSync(`${out}.datestone-partial/lock`, lock);
    expect(await packed(project({ a: "a" }), { out })).toMatchObject({ valid: true });
  });
});

describe("Cancel", () => {
  test.each([
    [copying, 1],
    [writing, 3],
    [checking, 3],
  ])("while %s leaves no package, and the next run goes on", async (stage, finished) => {
    const source = project(large());
    const cancelled = () => jobThat(stage, (cancel) => cancel(), stage === copying ? atB : undefined);
    await expect(packed(source, { out: `${out}.zip` }, cancelled())).rejects.toMatchObject({ kind: "cancelled" });
    await expect(packed(source, { out }, cancelled())).rejects.toMatchObject({ kind: "cancelled" });
    expect(readdirSync(scratch)).toEqual(["out.datestone-partial", "project"]);
    const before = statSync(path.join(draftPath(out), "data/objects/a.bin"));
    expect(await packed(source, { out, furtherDigests: ["md5"] })).toMatchObject({
      valid: true,
      resumedFiles: finished,
    });
    expect(statSync(path.join(out, "data/objects/a.bin"))).toMatchObject({ ino: before.ino, ctimeMs: before.ctimeMs });
    expect(existsSync(`${out}.datestone-partial`)).toBe(false);
  });

  test("what has changed or left since then is not taken over", async () => {
    const source = project(large());
    await expect(
      packed(
        source,
        { out },
        jobThat(checking, (cancel) => cancel()),
      ),
    ).rejects.toThrow("Cancelled");
    rmSync(path.join(source, "a.bin"));
    writeFileSync(path.join(source, "c.bin"), randomBytes(mebibyte));
    expect(await packed(source, { out })).toMatchObject({ valid: true, resumedFiles: 1 });
    expect(filesIn(path.join(out, "data/objects"))).toEqual(["b.bin", "c.bin"]);
  });
});

describe("on a small drive of its own, where the system lets a test mount one", () => {
  function drive(megabytes: number, skip: () => never): string {
    const folder = path.join(scratch, "drive");
    mkdirSync(folder);
    if (spawnSync("mount", ["-t", "tmpfs", "-o", `size=${megabytes}m`, "tmpfs", folder]).status !== 0) skip();
    onTestFinished(() => void spawnSync("umount", ["-l", folder]));
    return folder;
  }

  test("too little space is refused before anything is copied", async ({ skip }) => {
    const folder = drive(4, skip);
    await expect(packed(project(large()), { out: path.join(folder, "out") })).rejects.toThrow("not enough free space");
    expect(readdirSync(folder)).toEqual([]);
  });

  test.for(["out", "out.zip"])(
    "a disk that fills up leaves no %s, and a second run succeeds",
    async (name, { skip }) => {
      const [folder, source] = [drive(9, skip), project(large())];
      const [target, filler] = [path.join(folder, name), path.join(folder, "filler")];
      const job = jobThat(copying, () => writeFileSync(filler, Buffer.alloc(4 * mebibyte)), atB);
      await expect(packed(source, { out: target }, job)).rejects.toThrow("the drive is full");
      expect(existsSync(target)).toBe(false);
      rmSync(filler);
      expect(await packed(source, { out: target })).toMatchObject({
        valid: true,
        resumedFiles: name === "out" ? 1 : 0,
      });
    },
  );

  test.for(["out", "out.zip"])("a drive that vanishes leaves no %s in its place", async (name, { skip }) => {
    const folder = drive(9, skip);
    const job = jobThat(copying, () => execFileSync("umount", ["-l", folder]), atB);
    await expect(packed(project(large()), { out: path.join(folder, name) }, job)).rejects.toThrow(
      "its drive or folder has gone",
    );
    expect(readdirSync(folder)).toEqual([]);
  });
});
