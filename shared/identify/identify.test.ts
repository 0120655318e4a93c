import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { formatSamples, stepText, textSamples } from "../../scripts/testing/format-samples";
import { hasReference, referencePath } from "../../scripts/testing/reference";
import { memorySource } from "../io/byte-source";
import { identify } from "./identify";

const run = (name: string, content: Uint8Array | string) =>
  identify(memorySource(typeof content === "string" ? Buffer.from(content) : content), name);
const sample = (name: string) => formatSamples.find(([candidate]) => candidate === name)![1];
const codes = async (name: string, content: Uint8Array | string) =>
  (await run(name, content)).findings.map((f) => f.code);

/** PRONOM's pattern language, as a test of a whole file. */
function matchesPronom(signature: string, content: Uint8Array): boolean {
  const text = Buffer.from(content).toString("latin1");
  const holds = (sequence: string) => {
    const [, anchor, offset, slack = "0", pattern] = /^(BOF|EOF|VAR)@(\d+)(?:\+(\d+))?:(.*)$/.exec(sequence)!;
    const body = pattern.replace(/\{(\d+)(?:-(\d+))?\}|\?\?|\*|:|[0-9A-F]{2}/g, (token, min, max) => {
      if (min) return `.{${min},${max ?? min}}`;
      return { "??": ".", "*": ".*", ":": "-" }[token] ?? `\\x${token}`;
    });
    const gap = `.{${offset},${Number(offset) + Number(slack)}}`;
    return new RegExp({ BOF: `^${gap}${body}`, EOF: `${body}${gap}$`, VAR: body }[anchor]!, "s").test(text);
  };
  return signature.split(" || ").some((alternative) => alternative.split(" && ").every(holds));
}

describe("identify", () => {
  it("tells every sample apart by signature, with no finding", async () => {
    const puids = new Set<string | null>();
    for (const [name, content] of formatSamples) {
      const { format, findings } = await run(name, content);
      expect({ name, basis: format.basis, findings }).toEqual({ name, basis: "signature", findings: [] });
      if (name.startsWith("fmt-")) expect(format.puid).toBe(name.slice(0, 8).replace("-", "/"));
      puids.add(format.puid);
    }
    expect(puids.size).toBe(formatSamples.length);
  });

  it.skipIf(!hasReference)("agrees with PRONOM's patterns, priorities and names in ../shared", async () => {
    const lines = readFileSync(referencePath("schemas/pronom-subset.tsv"), "utf8").trim().split("\n").slice(1);
    const entries = lines.map((line) => {
      const [puid, name, version, , , signature, , beats = ""] = line.split("\t");
      return { puid, name, version: version || null, signature, beats: beats.split(",") };
    });
    for (const [file, content] of formatSamples) {
      const { format } = await run(file, content);
      const { puid, name, version, signature } = entries.find((entry) => entry.puid === format.puid)!;
      expect(format).toMatchObject({ name, version });
      if (signature === "[container signature]") continue;
      const hits = entries.filter((entry) => entry.signature.includes("@") && matchesPronom(entry.signature, content));
      const winners = hits.filter((hit) => !hits.some((other) => other.beats.includes(hit.puid)));
      expect(
        winners.map((entry) => entry.puid),
        file,
      ).toContain(puid);
    }
  });

  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${stepText("IFC4")}`)],
    ["UTF-16", Buffer.from(`\ufeff${stepText("IFC4")}`, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(stepText("IFC4"), "utf16le").swap16()],
    ["a leading comment", `/* was FILE_SCHEMA(('IFC2X3')) */\n${stepText("IFC4")}`],
    ["spaces", stepText("ifc4").replace("(('", " ( (\n'")],
  ])("finds an IFC model that PRONOM misses because of %s", async (_, content) => {
    expect((await run("a.ifc", content)).format).toMatchObject({ puid: "fmt/700", basis: "content", family: "ifc" });
  });

  it("invents no PUID", async () => {
    const las14 = sample("1.2.las").map((byte, at) => (at === 25 ? 4 : byte));
    expect((await run("a.las", las14)).format).toMatchObject({ puid: null, version: "1.4", basis: "content" });
    expect((await run("a.ifc", stepText("IFC2X_FINAL"))).format).toMatchObject({ puid: "fmt/698", family: "ifc" });
    const word = zipSync({ "[Content_Types].xml": new Uint8Array(1) });
    expect(await run("a.docx", word)).toMatchObject({ format: { puid: null }, findings: [] });
    expect(await run("notes.txt", "AC1015 is old")).toMatchObject({ format: { puid: "x-fmt/111" }, findings: [] });
  });

  it("sends cut-off scans and models to their readers", async () => {
    const zipped = zipSync({ "a.ifc": Buffer.from(stepText("IFC4")) });
    const whole = { "a.e57": sample("scan.e57"), "a.ifc": sample("IFC4.ifc"), "a.ifczip": zipped };
    for (const [name, content] of Object.entries(whole)) {
      for (let length = 0; length <= content.length; length++) {
        expect((await run(name, content.subarray(0, length))).format.family).toBe(name.slice(2));
      }
    }
    expect((await run("a.zip", zipped)).format.family).toBe("ifczip");
    expect((await run("a.zip", sample("papers.zip"))).format.family).toBe("other");
  });

  it("does not take a ZIP64 folder for a model because one comes first in it", async () => {
    const plain = Buffer.from(zipSync({ "a.ifc": Buffer.from(stepText("IFC4")), "b.e57": sample("scan.e57") }));
    const [body, end] = [plain.subarray(0, -22), plain.subarray(-22)];
    const record = Buffer.alloc(56 + 20);
    record.write("PK\x06\x06");
    record.writeUInt32LE(44, 4);
    record.writeUInt32LE(end.readUInt32LE(16), 48);
    record.write("PK\x06\x07", 56);
    record.writeUInt32LE(body.length, 56 + 8);
    end.writeUInt32LE(0xffffffff, 16);
    const { format } = await run("project.zip", Buffer.concat([body, record, end]));
    expect(format).toMatchObject({ name: "ZIP Format", family: "other" });
  });

  it.each([
    ["", "empty"],
    ["\0".repeat(2048), "zero bytes"],
    ["<!DOCTYPE html><html>", "web page"],
    ["hello", '"hello"'],
  ])("says why a file named as a scan or model is none (%#)", async (content, cause) => {
    for (const name of ["a.E57", "a.ifc"]) {
      const { format, findings } = await run(name, content);
      expect(format).toMatchObject({ puid: null, basis: "extension" });
      expect(findings).toMatchObject([{ severity: "error", message: expect.stringContaining(cause) }]);
    }
  });

  it("reports a wrong extension, a false one and a lost end", async () => {
    expect(await run("a.ifc", sample("scan.e57"))).toMatchObject({
      format: { family: "e57" },
      findings: [{ code: "wrong-extension" }],
    });
    expect(await codes("photo.jpg", sample("IDAT.png"))).toEqual(["wrong-extension"]);
    expect(await codes("some.folder/model", sample("IFC4.ifc"))).toEqual(["wrong-extension"]);
    expect(await codes("earth.kmz", sample("papers.zip"))).toEqual([]);
    expect(await codes("a.pdf", "plain text")).toEqual(["extension-not-confirmed"]);
    expect(await codes("a.pdf", "%PDF-1.4\ncut")).toEqual(["end-marker-missing"]);
    expect(await codes("a.constructor", "")).toEqual(["empty-file"]);
  });

  it("is not stalled by a start that nearly matches", async () => {
    for (const text of [`ply\n${"comment  \n".repeat(200)}`, "999\n\n\n".repeat(500)]) {
      expect((await run("a", text)).format.basis).toBe("none");
    }
  });

  it("reads only the ends of a large file", async () => {
    let bytesRead = 0;
    const read = async (_offset: number, length: number) => new Uint8Array(((bytesRead += length), length));
    await identify({ size: 2 ** 40, read, readInto: async () => 0 }, "huge.bin");
    expect(bytesRead).toBeLessThan(2 ** 18);
  });
});

describe("text files, meshes and point lists", () => {
  it.each(textSamples)("%s", async (name, text, puid, basis, mimeType) => {
    expect(await run(name, text)).toMatchObject({ format: { puid, basis, mimeType, family: "other" }, findings: [] });
  });

  it.each(textSamples)("%s keeps its id as Windows saves it", async (name, text, puid) => {
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    for (const content of [Buffer.from(windows), Buffer.from(windows, "utf16le")]) {
      expect((await run(name.toUpperCase(), content)).format).toMatchObject({
        puid,
        name: (await run(name, text)).format.name,
      });
    }
  });

  it.each([
    ["a.txt", "\0\x01\x02\x03\x04"],
    ["a.csv", "<!DOCTYPE html><html>Not found"],
    ["a.json", "Not found"],
    ["a.xml", "Not found"],
    ["a.svg", "Not found"],
    ["a.stl", "solid walls, says the survey\nand no more"],
    ["water.xyz", "3\nwater\nO 0 0 0\nH 0.9 0 0\nH -0.2 0.9 0\n"],
    ["a.ptx", "1 2 3\n4 5 6\n"],
  ])("does not believe the name of %s (%#)", async (name, content) => {
    expect((await run(name, content)).format).toMatchObject({ puid: null, basis: "none" });
  });

  it("still calls a server's XML error a fault when it is named as a model", async () => {
    expect(await codes("a.ifc", '<?xml version="1.0"?><Error/>')).toEqual(["not-the-named-format"]);
  });

  it("tells a binary STL by its length, though it begins with solid", async () => {
    const content = Buffer.alloc(84 + 2 * 50);
    content.write("solid cube");
    content.writeUInt32LE(2, 80);
    expect((await run("a.stl", content)).format).toMatchObject({ puid: "fmt/865", basis: "content" });
    expect((await run("a.stl", content.subarray(0, -1))).format.puid).toBeNull();
  });

  it("finds the root behind any comment", async () => {
    const comments = fc
      .array(fc.constantFrom("<svg>", "<kml ", "?>", "]>", "\n", "ü", '"'))
      .map((parts) => parts.join(""));
    const property = fc.asyncProperty(comments, async (comment) => {
      const { format } = await run("a.xml", `<?xml version="1.0"?><!--${comment}--><COLLADA/>`);
      expect(format.puid).toBe("fmt/1209");
    });
    await fc.assert(property, { seed: 1 });
  });

  it.skipIf(!hasReference)("have PRONOM's names and versions in ../shared", async () => {
    const registry = readFileSync(referencePath("schemas/pronom/DROID_SignatureFile_V122.xml"), "utf8");
    for (const [file, text] of textSamples.filter(([, , puid]) => puid)) {
      const { puid, name, version } = (await run(file, text)).format;
      const [tag] = new RegExp(`<FileFormat [^>]*PUID="${puid}"[^>]*>`).exec(registry)!;
      expect([name, version]).toEqual([/Name="(.*?)"/.exec(tag)![1], /Version="(.*?)"/.exec(tag)?.[1] ?? null]);
    }
  });

  it.skipIf(!hasReference)("get the expected id and basis in ../shared", async () => {
    const rows = readFileSync(referencePath("corpus/identify/expected.tsv"), "utf8").split("\n");
    const texts = rows.map((row) => row.split("\t")).filter(([file]) => /\.(txt|csv|json|xml|svg|kml|stl)$/.test(file));
    expect(texts).toHaveLength(7);
    for (const [file, puid, basis] of texts) {
      const identified = await run(file, readFileSync(referencePath("corpus/identify", file)));
      expect(identified, file).toMatchObject({ format: { puid, basis }, findings: [] });
    }
  });

  it.skipIf(!hasReference).each([
    ["meshes", /\.stl$/i, /^STL/],
    ["meshes", /\.dae$/, /^COLLADA/],
    ["clouds", /\.pts$/, /^PTS/],
    ["clouds", /\.ptx$/, /^PTX/],
    ["clouds", /\.xyz$/, /^XYZ/],
  ])("are recognised among the %s in ../shared: %s", async (folder, extension, name) => {
    const files = readdirSync(referencePath("corpus", folder)).filter((file) => extension.test(file));
    expect(files).not.toEqual([]);
    for (const file of files) {
      const { format } = await run(file, readFileSync(referencePath("corpus", folder, file)));
      expect(format.name, file).toMatch(name);
    }
  });
});
