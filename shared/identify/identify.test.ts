import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { compoundFile } from "../../scripts/testing/compound-file";
import { formatSamples, stepText, textSamples } from "../../scripts/testing/format-samples";
import { hasReference, referencePath } from "../../scripts/testing/reference";
import { memorySource } from "../io/byte-source";
import { identify } from "./identify";

const run = (name: string, content: Uint8Array | string) =>
  identify(memorySource(typeof content === "string" ? Buffer.from(content) : content), name);
const sample = (name: string) => formatSamples.find(([candidate]) => candidate === name)![1];
const codes = async (name: string, content: Uint8Array | string) =>
  (await run(name, content)).findings.map((f) => f.code);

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

  it.each([
    ["IDAT.png", "fmt/11"],
    ["0221.jpg", "fmt/645"],
    ["1.7.pdf", "fmt/276"],
    ["AC1015.dxf", "fmt/78"],
    ["papers.zip", "x-fmt/263"],
  ])("keeps the id of %s when it is cut off, and tells that from bytes behind its end", async (name, puid) => {
    const [whole, format] = [sample(name), { puid, basis: "content" }];
    const cut = whole.subarray(0, name.endsWith("zip") ? -30 : -2);
    expect(await run(name, cut)).toMatchObject({ format, findings: [{ code: "end-marker-missing" }] });
    expect(await run(name, Buffer.concat([whole, Buffer.alloc(2000)]))).toMatchObject({
      format: { puid },
      findings: [],
    });
  });

  it("names no id where several fit, and keeps what they have in common", async () => {
    expect(await run("points.asc", "1 2 3\n")).toMatchObject({
      format: { puid: null, candidates: ["x-fmt/22", "x-fmt/283"], mimeType: "text/plain" },
      findings: [{ code: "format-ambiguous", severity: "info" }],
    });
  });

  it("looks into ZIP and OLE2 files, but not into what is embedded in them", async () => {
    const type = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    const word = zipSync({ "[Content_Types].xml": Buffer.from(`<Override ContentType="${type}.main+xml"/>`) });
    expect(await run("a.docx", word)).toMatchObject({ format: { puid: "fmt/412", mimeType: type }, findings: [] });
    expect(await codes("a.docx", word.subarray(0, -30))).toEqual(["end-marker-missing"]);
    expect(await codes("a.xlsx", word)).toEqual(["wrong-extension"]);
    const empty = new Uint8Array();
    expect((await run("a", compoundFile({ Formats: empty, Contents: empty }))).format.puid).toBe("fmt/1346");
    expect((await run("a", compoundFile({ "1/Formats": empty, "1/Contents": empty }))).format.puid).toBe("fmt/111");
  });

  it("survives any damage to a container", async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 0xfe, 0xff)), { maxLength: 30 });
    const property = fc.asyncProperty(fc.constantFrom("papers.zip", "fmt-1351.rfa"), changes, async (name, edits) => {
      const bytes = Uint8Array.from(sample(name));
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      expect((await run(name, bytes)).format.name).not.toBe("");
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("does not take notes for what they quote, nor an error page for a table", async () => {
    const notes = "The page began with <html> and ended with </html>";
    expect(await run("notes.txt", notes)).toMatchObject({ format: { puid: "x-fmt/111" }, findings: [] });
    const stock = '{"asset": {"id": 1}, "tool": {"version": "1.0"}}';
    expect((await run("stock.json", stock)).format.puid).toBe("fmt/817");
    expect(await codes("a.csv", "<!DOCTYPE html><html>Not found")).toEqual(["wrong-extension"]);
  });

  it("does not call a camera's raw file TIFF", async () => {
    const { format } = await run("a.PEF", sample("plain.tif"));
    expect(format).toMatchObject({ puid: null, name: "Camera raw image (PEF)", mimeType: "application/octet-stream" });
  });

  it.each([
    ["a.ifcx", '[{"def": "class"}]'],
    ["a.json", '{\n"header": {"id": "a", "ifcxVersion": "ifcx_alpha"}, "data": []}'],
  ])("names IFC5 in %s, and says that it is not checked", async (name, content) => {
    const findings = [{ code: "ifc5-not-checked" }];
    expect(await run(name, content)).toMatchObject({ format: { puid: null, version: "5", family: "other" }, findings });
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
