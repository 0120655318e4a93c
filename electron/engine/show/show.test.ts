import fc from "fast-check";
import { zipSync } from "fflate";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { dwgWith, jpegMarkers, tiffOf, withOrientation } from "../../../scripts/testing/shown-files";
import { writeTree } from "../../../scripts/testing/tree";
import type { Shown } from "../../../shared/contract";
import { memorySource } from "../../../shared/io/byte-source";
import { withSourceFile } from "../io";
import { largestJpeg } from "./preview-bytes";
import { showFile } from "./show-file";
import { requireDrawableSvg } from "./svg";
import { readText } from "./text";
import { decodeTiff } from "./tiff";

function show(name: string, bytes: Uint8Array, mediaType = "application/octet-stream"): Promise<Shown> {
  const file = path.join(writeTree(scratchFolder(), { [name]: bytes }), name);
  const request = { path: file, mediaType, page: 1, thumbnail: false };
  return withSourceFile(file, (source) => showFile(source, request, new AbortController().signal));
}

const png = new Uint8Array(Buffer.from("\x89PNG\r\n\x1a\n....IEND....", "latin1"));
const grey = { width: 4, height: 2, pixels: [0, 0, 200, 200, 100, 100, 0, 0] };

test.each([
  ["UTF-8", Buffer.from("Küche;12 m²"), "Küche;12 m²", false],
  ["UTF-16 with a mark", Buffer.from("\ufeffKüche", "utf16le"), "Küche", false],
  ["UTF-16 without one", Buffer.from("Küche", "utf16le").swap16(), "Küche", false],
  ["Windows-1252", Buffer.from("K\xfcche und T\xfcr;12 \x80", "latin1"), "Küche und Tür;12 €", true],
  ["what XML declares", Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?>\xa3', "latin1"), /Ł$/, false],
])("text is read in %s", async (_name, bytes, text, guessed) => {
  const shown = await readText(memorySource(bytes), 1000);
  expect(shown?.text).toMatch(text);
  expect(shown).toMatchObject({ guessed, cutAt: null });
});

test("text that is cut off ends between two characters", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(..."aé 窓🏠\n"), { minLength: 30 }), async (characters) => {
      const text = characters.join("");
      const shown = await readText(memorySource(Buffer.from(text)), 24);
      expect(shown).toMatchObject({ encoding: "utf-8", cutAt: 24 });
      expect(shown!.text !== "" && text.startsWith(shown!.text)).toBe(true);
    }),
    { seed: 61 },
  ));

test("a binary file has nothing to show", async () => {
  expect(await show("site.laz", Buffer.from("LASF\0\0\x01\x02"))).toEqual({ kind: "none" });
  expect(await show("cut.docx", Buffer.from("PK\x03\x04\0\0"))).toEqual({ kind: "none" });
});

test("a TIFF is scaled by averages, page by page, and its overviews are no pages", () => {
  const pages = [grey, { ...grey, tags: { 254: 1 } }, { width: 1, height: 1, pixels: [9], tags: { 274: 6 } }];
  const first = decodeTiff(tiffOf(pages), 1, 2);
  expect(first).toMatchObject({ width: 2, height: 1, full: { width: 4, height: 2 }, pages: 2 });
  expect([...first.rgba]).toEqual([50, 50, 50, 255, 100, 100, 100, 255]);
  expect(decodeTiff(tiffOf(pages), 2, 2)).toMatchObject({ rgba: Uint8ClampedArray.of(9, 9, 9, 255), orientation: 6 });
});

test("a TIFF may store each byte's low bits first", () => {
  const bytes = tiffOf([{ width: 1, height: 1, pixels: [0b00000011], tags: { 266: 2 } }]);
  expect(decodeTiff(bytes, 1, 1).rgba[0]).toBe(0b11000000);
});

test("a TIFF whose directory leads back to itself has one page", () => {
  const bytes = tiffOf([grey]);
  bytes[bytes.length - grey.pixels.length - 4] = 8;
  expect(decodeTiff(bytes, 1, 4).pages).toBe(1);
});

test.each([
  ["is cut off", tiffOf([grey]).slice(0, -1), /damaged/],
  ["claims too many pixels", tiffOf([{ ...grey, width: 90_000, height: 90_000 }]), /too many/],
  ["has an unknown compression", tiffOf([{ ...grey, tags: { 259: 50000 } }]), /cannot decode/],
  ["holds signed heights", tiffOf([{ ...grey, tags: { 339: 2 } }]), /cannot decode/],
])("a TIFF that %s is refused", (_name, bytes, message) => {
  expect(() => decodeTiff(bytes, 1, 4)).toThrow(message);
});

test("an SVG is counted with all that it repeats", () => {
  const level = (i: number): string => `<g id="g${i + 1}">${`<use xlink:href="#g${i}"/>`.repeat(10)}</g>`;
  const svg = (levels: number): Buffer =>
    Buffer.from(
      `<svg xmlns="&ns;"><path id="g0"/>${Array.from({ length: levels }, (_, i) => level(i)).join("")}</svg>`,
    );
  expect(() => requireDrawableSvg(svg(2), 1000)).not.toThrow();
  expect(() => requireDrawableSvg(svg(9), 1000)).toThrow(/more than 1,?000 elements/);
});

test("the largest JPEG that is not the sensor's is found among any other bytes", () => {
  const filler = fc.uint8Array({ max: 0xfe });
  fc.assert(
    fc.property(filler, filler, fc.integer({ min: 17, max: 4000 }), (before, between, side) => {
      const parts = [before, jpegMarkers(16), between, jpegMarkers(side), jpegMarkers(5000, 0xc3)];
      expect(largestJpeg(Buffer.concat(parts))).toEqual(jpegMarkers(side));
    }),
    { seed: 61 },
  );
});

test("a raw file's preview is turned as the camera was held, and only once", async () => {
  const tags = tiffOf([{ ...grey, tags: { 274: 8 } }]);
  const raw = (jpeg: Buffer): Promise<Shown> => show("a.NEF", Buffer.concat([tags, jpeg]), "image/tiff");
  expect(await raw(jpegMarkers(16))).toMatchObject({ mediaType: "image/jpeg", embedded: true, orientation: 8 });
  expect(await raw(withOrientation(jpegMarkers(16), 8))).toMatchObject({ orientation: 1 });
});

test("documents and drawings show their own preview, and no other picture in them", async () => {
  const preview = { bytes: png, mediaType: "image/png", embedded: true };
  expect(await show("a.odt", zipSync({ "Thumbnails/thumbnail.png": png }))).toMatchObject(preview);
  expect(await show("a.dwg", dwgWith(6, png))).toMatchObject(preview);
  expect(await show("a.docx", zipSync({ "word/media/image1.png": png }))).toEqual({ kind: "none" });
});
