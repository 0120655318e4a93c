import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, linkSync, readFileSync, statSync, symlinkSync, truncateSync, utimesSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { digestOf, filesIn, packed, textAt, writeTree, type Tree } from "../../../scripts/testing/packages";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { tarOf, withHeaderField } from "../../../scripts/testing/tar";
import { memorySource } from "../../../shared/io/byte-source";
import { unattendedJob } from "../../../shared/io/job";
import { packagingLimits } from "../../../shared/limits";
import { profileNames } from "../../../shared/sip/layout";
import { tarEntries } from "../containers/tar-entries";
import { verifyPackage } from "./read-package";
import { reopenPackage } from "./reopen-package";

const hasGnuTar = String(spawnSync("tar", ["--version"]).stdout).includes("GNU tar");
const hasPython = spawnSync("python3", ["--version"]).status === 0;
const longName = `${"folder-".repeat(10)}/${"Tür-".repeat(12)}.txt`;
let scratch: string;

beforeEach(() => {
  scratch = scratchFolder();
  vi.stubEnv("DATESTONE_HOME", path.join(scratch, "home"));
});
afterEach(() => vi.unstubAllEnvs());

function bag(payload: Tree = { a: "a" }): Tree {
  const files = Object.entries(payload).map(([name, data]) => [`data/${name}`, data] as const);
  return {
    "bagit.txt": "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
    "bag-info.txt": `Payload-Oxum: ${files.reduce((sum, [, data]) => sum + data.length, 0)}.${files.length}\n`,
    "manifest-sha256.txt": files.map(([name, data]) => `${digestOf(data)}  ${name}\n`).join(""),
    ...Object.fromEntries(files),
  };
}

const saved = (bytes: Uint8Array) => path.join(writeTree(scratch, { archive: bytes }), "archive");
const tar = (...args: string[]) =>
  execFileSync("tar", args, { cwd: scratch, env: { ...process.env, LC_ALL: "C.UTF-8" } });

async function faults(file: string): Promise<string[]> {
  const { findings } = await verifyPackage(file);
  return findings.map(({ code, path }) => `${code.replace("package-", "")} ${path}`);
}

describe.skipIf(!hasGnuTar)("what GNU tar writes", () => {
  test.each(["gnu", "oldgnu", "ustar", "pax", "v7"])("in the format %s is read, plain and gzipped", async (format) => {
    writeTree(path.join(scratch, "bag"), bag({ [format === "v7" ? "Tür" : longName]: "x".repeat(512), empty: "" }));
    tar("-cf", "plain.dat", `--format=${format}`, "./bag");
    tar("-czf", "misnamed.zip", `--format=${format}`, "-C", "bag", ".");
    for (const [name, container] of Object.entries({ "plain.dat": "tar", "misnamed.zip": "tar.gz" })) {
      const expected = { container, valid: true, checkedFiles: 2, findings: [] };
      expect(await verifyPackage(path.join(scratch, name))).toMatchObject(expected);
    }
  });

  test("links are findings, behind a global pax header too", async () => {
    const folder = writeTree(path.join(scratch, "bag"), bag());
    symlinkSync("../".repeat(50), path.join(folder, "data/soft"));
    linkSync(path.join(folder, "data/a"), path.join(folder, "data/hard"));
    tar("-cf", "bag.tar", "--sort=name", "--format=pax", "--pax-option=comment=x", "bag");
    expect(await faults(path.join(scratch, "bag.tar"))).toEqual(["link bag/data/hard", "link bag/data/soft"]);
  });

  test.each(["gnu", "pax"])(
    "a sparse file in the format %s is not supported, and not called altered",
    async (format) => {
      truncateSync(path.join(writeTree(path.join(scratch, "bag"), bag()), "data/a"), 2 ** 24);
      tar("-cSf", "bag.tar", `--format=${format}`, "bag");
      await expect(verifyPackage(path.join(scratch, "bag.tar"))).rejects.toThrow(/bag\/data\/a in .* sparse/);
    },
  );
});

describe("a tar", () => {
  test.skipIf(!hasReference)("of another maker, in ../shared, is valid", async () => {
    expect(await verifyPackage(referencePath("faults/packages/inputs/bag.tar"))).toMatchObject({ valid: true });
  });

  test("may give a size in base 256", async () => {
    const one = Uint8Array.of(0x80, ...Array<number>(9).fill(0), 1, 2);
    const tree = { "data/a": "", ...bag({ a: "a".repeat(258) }) };
    expect(await faults(saved(withHeaderField(tarOf(tree), 124, one)))).toEqual([]);
  });

  test("that ends in a ZIP is not taken for one", async () => {
    const file = saved(tarOf(bag({ "a.zip": zipSync({ "bagit.txt": Buffer.from("x") }) })));
    expect(await verifyPackage(file)).toMatchObject({ container: "tar", valid: true });
  });

  test("from macOS is valid with one warning, but a ._ file that is listed or of other content counts", async () => {
    const attributes = "\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X";
    const added = { "._bagit.txt": attributes, "data/._a": attributes };
    const file = saved(tarOf({ ...bag({ a: "a", "._listed": attributes }), ...added }));
    expect(await faults(file)).toEqual(["irregular data/._a", "name-risk data/._listed"]);
    expect(await faults(saved(tarOf({ ...bag(), "data/._a": "other" })))).toContain("system-file data/._a");
  });

  test.each([
    ["/etc/x", "path-outside /etc/x"],
    ["package/../../x", "path-outside package/../../x"],
    ["./package/data/a", "structure ./package/data/a"],
    ["package/data", "structure package/data"],
    ["beside", "file-extra beside"],
  ])("with the entry %s has a fault", async (name, fault) => {
    const file = saved(Buffer.concat([tarOf(bag()).subarray(0, -1024), tarOf({ [name]: "a" }, "")]));
    expect(await faults(file)).toEqual([fault]);
  });

  test("that is cut short anywhere, or has a damaged header, is not valid", async () => {
    const whole = tarOf(bag());
    const lastHeader = whole.length - 2048;
    const damaged = [Buffer.from(whole).fill("X", 3, 4), Buffer.from(whole).fill(0, lastHeader, lastHeader + 512)];
    for (let end = 300; end < whole.length - 1024; end += 106) damaged.push(whole.subarray(0, end));
    damaged.push(whole.subarray(0, -1024));
    for (const bytes of damaged) expect(await faults(saved(bytes))).toContain("tar-damaged archive");
  });

  test("whose gzip is cut short or fails its checksum is not valid", async () => {
    const whole = gzipSync(tarOf(bag()));
    const wrongChecksum = Buffer.from(whole).fill(0, whole.length - 8, whole.length - 4);
    for (const bytes of [whole.subarray(0, 40), whole.subarray(0, -1), wrongChecksum]) {
      expect(await faults(saved(bytes))).toEqual(["tar-damaged archive"]);
    }
  });

  test("is refused past the limits of a header and of a path", async () => {
    const header = withHeaderField(
      tarOf({ ü: "" }),
      124,
      (packagingLimits.tarHeaderBytes + 1).toString(8).padStart(11, "0"),
    );
    for (const bytes of [header, tarOf({ ["a".repeat(packagingLimits.tarPathLength)]: "" })]) {
      await expect(verifyPackage(saved(bytes))).rejects.toMatchObject({ kind: "limit" });
    }
  });

  test("is told from other compressed files", async () => {
    await expect(verifyPackage(saved(gzipSync("text ".repeat(999))))).rejects.toThrow("is not a BagIt");
    await expect(verifyPackage(saved(Buffer.from("BZh91AY&SY")))).rejects.toThrow("is packed with bzip2");
  });

  test("gives back any names and contents that were written", async () => {
    const names = fc.string({ unit: "grapheme", minLength: 1, maxLength: 130, size: "max" });
    const trees = fc.dictionary(
      names.map((name) => `${name}.`),
      fc.uint8Array({ maxLength: 1100, size: "max" }),
      { maxKeys: 4 },
    );
    const property = fc.asyncProperty(trees, async (tree) => {
      const [bytes, found]: [Buffer, Tree] = [tarOf(tree, ""), {}];
      for await (const entry of tarEntries(memorySource(bytes), "a.tar")) {
        found[entry.name] = new Uint8Array(bytes.subarray(entry.start, entry.start + entry.bytes));
      }
      expect(found).toEqual(tree);
    });
    await fc.assert(property, { seed: 8, numRuns: 60 });
  });
});

describe("pack to a tar", () => {
  const tree = { "a.txt": "a", [`${"x".repeat(120)}.txt`]: "long", "Tür.txt": "b".repeat(512) };
  const project = () => writeTree(path.join(scratch, "project"), tree);

  test.skipIf(!hasGnuTar).each(profileNames)(
    "%s unpacks with GNU tar to a valid folder, and reopens",
    async (profile) => {
      const [source, out, time] = [project(), path.join(scratch, "mill.tar"), new Date("2019-07-08T09:10:11Z")];
      utimesSync(path.join(source, "a.txt"), time, time);
      expect(await packed(source, { profile, out })).toMatchObject({ container: "tar", valid: true, findings: [] });
      const unpacked = writeTree(path.join(scratch, "unpacked"), { ".keep": "" });
      tar("-xf", out, "-C", unpacked);
      const folder = profile === "archivematica" ? unpacked : path.join(unpacked, "mill");
      expect(await verifyPackage(folder)).toMatchObject({ profile, valid: true });
      const copy = filesIn(folder).find((name) => name.endsWith("/a.txt"))!;
      expect(statSync(path.join(folder, copy)).mtime).toEqual(time);

      const { deposit } = await reopenPackage(saved(gzipSync(readFileSync(out))), new Set(), unattendedJob());
      expect(deposit.files.map(({ source }) => textAt(source)).sort()).toEqual(Object.values(tree).sort());
    },
  );

  test.skipIf(!hasPython)("Python's tarfile finds the same names and contents", async () => {
    const out = path.join(scratch, "mill.tar");
    await packed(project(), { out });
    const script = `import json, sys, tarfile
tar = tarfile.open(sys.argv[1])
print(json.dumps({m.name[18:]: tar.extractfile(m).read().decode() for m in tar if m.name.startswith("mill/data/objects/")}))`;
    expect(JSON.parse(String(execFileSync("python3", ["-c", script, out])))).toEqual(tree);
  });

  test.each(["a.tar.gz", "a.TGZ", "a.tar.xz"])("the name %s is refused, and does not become a folder", async (name) => {
    const out = path.join(scratch, name);
    await expect(packed(project(), { out })).rejects.toThrow("does not compress packages");
    expect(existsSync(out)).toBe(false);
  });
});
