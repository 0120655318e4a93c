import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { digestOf, writeTree, type Tree } from "../../../scripts/testing/packages";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { loadTranslator } from "../../../shared/i18n/translator";
import { tableCrc32 } from "../../../shared/io/crc32";
import { crc32 } from "../containers/crc32";
import { verifyPackage } from "./read-package";

const declaration = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";
const line = (name: string, content = "a") => `${digestOf(content)}  ${name}\n`;
const bag = (more: Tree = {}): Tree => ({
  "bagit.txt": declaration,
  "data/a": "a",
  "manifest-sha256.txt": line("data/a"),
  ...more,
});
/** Such a METS is not held to CSIP, and so can be short. */
const earlyEark = 'PROFILE="http://www.eark-project.com/METS/IP.xml"';
const folderOf = (tree: Tree) => writeTree(path.join(scratchFolder(), "package"), tree);

function zipOf(tree: Tree, top = "package/"): string {
  const file = path.join(scratchFolder(), "package.zip");
  writeFileSync(
    file,
    zipSync(Object.fromEntries(Object.entries(tree).map(([name, data]) => [top + name, Buffer.from(data)]))),
  );
  return file;
}

async function faults(packagePath: string): Promise<string[]> {
  const { findings, valid } = await verifyPackage(packagePath);
  const errors = findings.filter(({ severity }) => severity === "error");
  expect(valid).toBe(errors.length === 0);
  return errors.map(({ code, path }) => `${code.replace("package-", "")} ${path}`);
}

const messages = async (tree: Tree) => (await verifyPackage(folderOf(tree))).findings.map(({ message }) => message);

describe("bags of other makers", () => {
  test("a percent sign is understood both as RFC 8493 and as bagit-python write it", async () => {
    const manifest = line("data/100%25.txt") + line("data/50%25") + line("data/two%0Alines");
    const files = { "data/100%.txt": "a", "data/50%25": "a", "data/two\nlines": "a" };
    expect(await faults(folderOf({ "bagit.txt": declaration, "manifest-sha256.txt": manifest, ...files }))).toEqual([]);
  });

  test("a name that a copy has decomposed is still found", async () => {
    const folder = folderOf(bag({ "data/ü": "a", "manifest-sha256.txt": line("data/a") + line("data/ü") }));
    renameSync(path.join(folder, "data/ü"), path.join(folder, "data/u\u0308"));
    expect(await faults(folder)).toEqual([]);
  });

  test("a file beside its listed twin in the other Unicode form is extra", async () => {
    const tree = bag({ "data/ü": "a", "data/u\u0308": "b", "manifest-sha256.txt": line("data/a") + line("data/ü") });
    expect(await faults(folderOf(tree))).toEqual(["file-extra data/u\u0308"]);
  });

  test("a change of case is a missing and an extra file", async () => {
    expect(await faults(folderOf(bag({ "manifest-sha256.txt": line("data/A") })))).toEqual([
      "file-missing data/A",
      "file-extra data/a",
    ]);
  });

  test.each([
    ["CRLF and upper case", `${digestOf("a").toUpperCase()}\tdata/a\r\n`, []],
    ["a byte-order mark", `\ufeff${line("data/a")}`, ["byte-order mark"]],
    ["spaces after the path", line("data/a  "), ["spaces after a path"]],
  ])("a manifest with %s is valid", async (_, manifest, warnings) => {
    const { valid, findings } = await verifyPackage(folderOf(bag({ "manifest-sha256.txt": manifest })));
    expect([valid, ...findings.map(({ message }) => message)]).toEqual([
      true,
      ...warnings.map((text) => expect.stringContaining(text)),
    ]);
  });

  test("every manifest counts", async () => {
    expect(await faults(folderOf(bag({ "manifest-md5.txt": `${digestOf("b", "md5")} data/a\n` })))).toEqual([
      "file-altered data/a",
    ]);
  });

  test("a system file that a file manager left is named as such", async () => {
    expect(await faults(folderOf(bag({ "data/.DS_Store": "x" })))).toEqual(["system-file data/.DS_Store"]);
  });
});

describe("a path that leads out of the package is refused", () => {
  test("in a manifest, in fetch.txt and in METS, even if the file is there and its digest right", async () => {
    const folder = folderOf(
      bag({ "../outside": "a", "manifest-sha256.txt": line("data/a") + line("data/../../outside") }),
    );
    expect(await faults(folder)).toEqual(["path-outside data/../../outside"]);
    expect(await faults(folderOf(bag({ "fetch.txt": "http://example.org/x - ../x\n" })))).toEqual([
      "path-outside ../x",
    ]);
    const mets = `<mets ${earlyEark} xmlns:x="http://www.w3.org/1999/xlink"><file><FLocat x:href="%2E%2E/outside"/></file></mets>`;
    expect(await faults(folderOf({ "METS.xml": mets, "../outside": "a" }))).toEqual(["path-outside ../outside"]);
  });

  test("as a link", async () => {
    const folder = folderOf(bag({ "../outside": "a" }));
    rmSync(path.join(folder, "data/a"));
    symlinkSync("../../outside", path.join(folder, "data/a"));
    expect(await faults(folder)).toEqual(["file-missing data/a", "link data/a"]);
  });

  test("as an entry of a ZIP", async () => {
    expect(await faults(zipOf(bag({ "../../x": "a" })))).toEqual(["path-outside package/../../x"]);
  });
});

describe("ZIPs of other makers", () => {
  test("compressed, with or without a top folder, and with what macOS adds", async () => {
    expect(await faults(zipOf(bag()))).toEqual([]);
    expect(await faults(zipOf(bag(), ""))).toEqual([]);
    expect(await faults(zipOf(bag(), "objects/"))).toEqual([]);
    const inFolder = Object.fromEntries(Object.entries(bag()).map(([name, data]) => [`p/${name}`, data]));
    expect(await faults(zipOf({ ...inFolder, "__MACOSX/p/._bagit.txt": "x" }, ""))).toEqual([]);
    expect(await faults(zipOf({ ...inFolder, "stray.txt": "x" }, ""))).toEqual(["file-extra stray.txt"]);
  });

  test("one that is cut short is a fault of the package", async () => {
    const file = zipOf(bag());
    writeFileSync(file, readFileSync(file).subarray(0, -30));
    expect(await faults(file)).toEqual(["zip-damaged package.zip"]);
  });

  test("a flipped bit in compressed data names its file", async () => {
    const content = "abc".repeat(999);
    const file = zipOf(bag({ "data/a": content, "manifest-sha256.txt": line("data/a", content) }));
    const bytes = readFileSync(file);
    bytes[bytes.indexOf("package/data/a") + 18] ^= 0x10;
    writeFileSync(file, bytes);
    expect(await faults(file)).toEqual(["file-altered data/a"]);
  });

  test("both CRC-32 routines give the standard's check value, in pieces too", () => {
    for (const crc of [crc32, tableCrc32])
      expect(crc(Buffer.from("6789"), crc(Buffer.from("12345"), 0))).toBe(0xcbf43926);
  });
});

test("what is no package cannot be verified", async () => {
  const folder = folderOf({ "plan.pdf": "x" });
  for (const given of [folder, path.join(folder, "plan.pdf"), zipOf({ "plan.pdf": "x" })]) {
    await expect(verifyPackage(given)).rejects.toThrow("is not a BagIt, E-ARK, Rosetta or Archivematica package");
  }
});

describe("METS", () => {
  const mets = (file: string, rest = "") =>
    `<mets ${earlyEark} xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink"><file ID="f" ${file}><FLocat x:href="data/a+b"/></file>${rest}</mets>`;
  const sound = `SIZE="1" CHECKSUMTYPE="SHA-1" CHECKSUM="${digestOf("a", "sha1").toUpperCase()}"`;

  test.each([
    [mets(sound), []],
    [mets(sound.replace('"1"', '"2"')), ["file-altered data/a b"]],
    [mets(sound, '<fptr FILEID="g"/>'), ["mets-reference METS.xml"]],
    [mets(sound, '<div ID="f"/>'), ["mets-reference METS.xml"]],
    [mets(sound, '<xmlData><file ID="f"><FLocat x:href="elsewhere"/></file></xmlData>'), []],
    [mets(sound).slice(0, -3), ["mets-malformed METS.xml"]],
    [`<!DOCTYPE mets [<!ENTITY e "x">]>${mets(sound, "&e;")}`, ["mets-malformed METS.xml"]],
    ["<other/>", ["mets-malformed METS.xml"]],
  ])("case %#", async (text, expected) => {
    expect(await faults(folderOf({ "METS.xml": text, "data/a b": "a" }))).toEqual(expected);
  });

  test("a file without a usable digest is not passed off as checked", async () => {
    const tree = { "METS.xml": mets('CHECKSUMTYPE="TIGER" CHECKSUM="00"'), "data/a b": "a" };
    expect(await verifyPackage(folderOf(tree))).toMatchObject({
      valid: false,
      outcome: "cannot-tell",
      checkedFiles: 0,
      findings: [{ code: "package-not-checked" }],
    });
  });
});

describe("a hand-made CSV or checksum file fails with its line and cause", () => {
  const transfer = (more: Tree): Tree => ({ "objects/a": "a", "metadata/checksum.sha256": line("a"), ...more });

  test.each([
    ["metadata/checksum.sha256", line("objects/a"), 'leave out "objects/"'],
    ["metadata/checksum.sha256", `${line("a")}\n`, "has an empty line"],
    ["metadata/checksum.sha256", `\ufeff${line("a")}`, "begins with a byte-order mark"],
    ["metadata/checksum.sha256", `${line("a")}# by hand\n`, "Line 2 of metadata/checksum.sha256 is not a digest"],
    ["metadata/checksum.sha256", `${digestOf("a", "md5")}  a\n`, "is not a SHA-256 digest"],
    ["metadata/metadata.csv", "filename;dc.title\nobjects/a;A\n", "must be separated by commas"],
    ["metadata/metadata.csv", "filename,dc.title\na,A\n", 'Row 2 of metadata/metadata.csv names "a"'],
    ["metadata/metadata.csv", "filename,dc.title\nobjects/b,B\n", "objects/b is missing"],
    [
      "metadata/metadata.csv",
      "filename,dc.title\nobjects/a,Mill, old\n",
      "Row 2 of metadata/metadata.csv has more cells",
    ],
    ["metadata/metadata.csv", Buffer.from("filename,dc.title\nobjects/a,Tür\n", "latin1"), "is not UTF-8 text"],
    ["metadata/source-metadata.csv", "filename,metadata,type\nobjects,x.xml,x\n", "metadata/x.xml is missing"],
  ])("%s, case %#", async (name, content, expected) => {
    expect(await messages(transfer({ [name]: content }))).toContainEqual(expect.stringContaining(expected));
  });

  test("a name that begins with a space is read as sha256sum reads it", async () => {
    const checksums = line("a") + line(" a", "b") + line(" c", "c");
    const tree = transfer({ "objects/ a": "b", "objects/ c": "c", "metadata/checksum.sha256": checksums });
    expect(await messages(tree)).toEqual([]);
  });

  test.each(["objects/a", "a"])("%s is not passed off as checked in a transfer without checksums", async (name) => {
    expect(await messages({ [name]: "a", "metadata/metadata.csv": "filename,dc.title\nobjects,A\n" })).toEqual([
      `The package gives no digest of a known kind for ${name}.`,
    ]);
  });

  test("and a sound one passes", async () => {
    expect(
      await messages(transfer({ "metadata/metadata.csv": 'filename,dc.title\r\nobjects,"A, B"\r\nobjects/a,\r\n' })),
    ).toEqual([]);
  });
});

describe("a transfer is judged without the files that Archivematica deletes", () => {
  const transfer = (name: string, listed: boolean): Tree => ({
    "objects/a": "a",
    [`objects/${name}`]: "a",
    "metadata/checksum.sha256": line("a") + (listed ? line(name) : ""),
  });

  test.each([".project", ".git/config", "sub/notes.txt~", "Thumbs.db", "sub/Icon", ".DS_Store"])("%s", async (name) => {
    expect(await faults(folderOf(transfer(name, true)))).toEqual([`listed-file-dropped objects/${name}`]);
    const { valid, findings } = await verifyPackage(folderOf(transfer(name, false)));
    expect([valid, ...findings.map(({ path }) => path)]).toEqual([true, `objects/${name}`]);
  });

  test.each(["old~/a", "~a", "thumbs.db", "Icon.png", "desktop.ini"])("but with %s, which it keeps", async (name) => {
    expect(await messages(transfer(name, true))).toEqual([]);
    expect(await faults(folderOf(transfer(name, false)))).toHaveLength(1);
  });

  test("and one inside a top folder is valid, with a warning", async () => {
    const tree = transfer("b", true);
    expect(await verifyPackage(zipOf(tree))).toMatchObject({ valid: true, findings: [{ code: "package-top-folder" }] });
    expect(await verifyPackage(zipOf(tree, ""))).toMatchObject({ valid: true, findings: [] });
  });
});

describe("the verdict", () => {
  const tagManifest = line("bagit.txt", declaration) + line("manifest-sha256.txt", "");

  test.each<[string, Tree]>([
    [
      "an empty bag",
      { "bagit.txt": declaration, "data/": "", "manifest-sha256.txt": "", "tagmanifest-sha256.txt": tagManifest },
    ],
    ["a transfer without checksums", { "objects/a": "a", "metadata/metadata.csv": "filename\n" }],
    ["a deposit that lists nothing", { "content/ie1.xml": "<mets/>" }],
    ["an early E-ARK package that lists nothing", { "METS.xml": `<mets ${earlyEark}/>` }],
  ])("cannot tell of %s, and says why", async (_, tree) => {
    const { outcome, valid, notChecked } = await verifyPackage(zipOf(tree));
    expect([outcome, valid, notChecked[0].message]).toEqual([
      "cannot-tell",
      false,
      expect.stringContaining("the content"),
    ]);
  });

  test.each(['<mets><file><FLocat href="https://example.org/a.jpg"/></file><fptr FILEID="x"/></mets>', "<mets"])(
    "of a bag does not depend on a METS in its payload: %s",
    async (mets) => {
      const manifest = line("data/a") + line("data/METS.xml", mets) + line("data/metadata/datestone.json");
      const tree = bag({ "data/METS.xml": mets, "data/metadata/datestone.json": "a", "manifest-sha256.txt": manifest });
      expect(await verifyPackage(folderOf(tree))).toMatchObject({ valid: true, findings: [] });
      expect(await faults(folderOf({ ...tree, "bag-info.txt": "Bag-Software-Agent: Datestone 0.1.0\n" }))).not.toEqual(
        [],
      );
    },
  );

  test("is not given for a Rosetta deposit with a CSV file in place of METS", async () => {
    const folder = folderOf({ "content/values.csv": "Object Type\nSIP\n", "content/streams/a": "a" });
    await expect(verifyPackage(folder)).rejects.toMatchObject({ kind: "unsupported" });
  });
});

test("German leaves the names in a finding as they are", async () => {
  const [missing, altered] = ["data/front or back.txt", "data/walls and doors 1.125 {by}.txt"];
  const tree = bag({ [altered]: "b", "manifest-sha256.txt": line("data/a") + line(missing) + line(altered) });
  const { findings } = await verifyPackage(folderOf(tree));
  const { tm } = await loadTranslator("de");
  expect(findings.map(({ wording }) => tm(wording))).toEqual([
    expect.stringContaining(`${missing} fehlt`),
    expect.stringContaining(`${altered} ist verändert`),
  ]);
});

describe.skipIf(!hasReference)("the template packages in ../shared", () => {
  test.each([
    ["eark/own-sip", "eark", "representations/rep1/data/house 1+2.ifc"],
    ["rosetta/own-deposit", "rosetta", "content/streams/house.ifc"],
  ])("%s is valid, also zipped, until a byte is added", async (example, profile, original) => {
    const scratch = scratchFolder();
    execFileSync("cp", ["-r", "--no-preserve=mode", referencePath("examples", example), path.join(scratch, "p")]);
    execFileSync("zip", ["-qr", "p.zip", "p"], { cwd: scratch });
    for (const name of ["p", "p.zip"]) {
      expect(await verifyPackage(path.join(scratch, name))).toMatchObject({ profile, valid: true, findings: [] });
    }
    appendFileSync(path.join(scratch, "p", original), "x");
    expect(await faults(path.join(scratch, "p"))).toEqual([`file-altered ${original}`]);
  });
});
