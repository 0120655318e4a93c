import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  docOf,
  documentSamples,
  docxOf,
  exifOf,
  jpegOf,
  pdfOf,
  xmpOf,
  type ExifFacts,
} from "../../scripts/testing/documents";
import { hasReference, referencePath } from "../../scripts/testing/reference";
import { readExcerpt } from "../identify/format";
import { memorySource } from "../io/byte-source";
import { isoDate } from "./dates";
import { readDocument } from "./read-document";
import { documentDoubts, type DocumentValue } from "./summary";

const read = async (bytes: Uint8Array) => readDocument(await readExcerpt(memorySource(bytes), ""));
const photograph = (facts: ExifFacts) => read(jpegOf(exifOf(facts)));
const trusted = (values: DocumentValue[] = []) => values.filter(({ doubt }) => !doubt).map(({ text }) => text);
const samples = documentSamples();

test.each(samples)("reads the date and the author of %s", async (_, content) => {
  expect(await read(content)).toMatchObject({
    dates: [{ text: expect.stringMatching(/^2008-10-22T16:28:39Z?$/), doubt: null }],
    authors: [{ text: "Büro Süd", doubt: null }],
  });
});

test("does not read the pixels of a large TIFF", async () => {
  const source = memorySource(exifOf({ taken: "2008:10:22 16:28:39", offset: "+02:00" }, 5_000_000));
  let bytesRead = 0;
  const counted = {
    ...source,
    read: (offset: number, length: number) => ((bytesRead += length), source.read(offset, length)),
  };
  expect(trusted((await readDocument(await readExcerpt(counted, "")))?.dates)).toEqual(["2008-10-22T16:28:39+02:00"]);
  expect(bytesRead).toBeLessThan(200_000);
});

test("reads a position with its sides, and none from zeros", async () => {
  expect(
    (
      await photograph({
        position: [
          [33, 30, "S"],
          [70, 45, "W"],
        ],
      })
    )?.position,
  ).toMatchObject({ latitude: -33.5, longitude: -70.75 });
  expect(
    await photograph({
      position: [
        [0, 0, "N"],
        [0, 0, "E"],
      ],
    }),
  ).toBeUndefined();
  expect(
    await photograph({
      position: [
        [33, 30, ""],
        [70, 45, ""],
      ],
    }),
  ).toBeUndefined();
});

describe("dates", () => {
  test.each([
    ["D:20060628162229-06'00'", "2006-06-28T16:22:29-06:00"],
    ["D:200606", "2006-06"],
    ["2006-06-28T16:22+0200", "2006-06-28T16:22:00+02:00"],
    ["2006:02:30 10:00:00", null],
    [": : : :", null],
    ["06/07/2008", null],
  ])("%s is %s", (text, iso) => expect(isoDate(text)).toBe(iso));

  test.each(["2000:01:01 00:00:07", "2000:01:19 03:10:00", "2013:01:01 12:04:00", "1970:01:02 01:00:00"])(
    "%s is an unset clock's",
    async (taken) => expect((await photograph({ taken }))?.dates).toMatchObject([{ doubt: documentDoubts.unsetClock }]),
  );

  test("one that came with a template or an older file is only offered, as is the last save", async () => {
    const doubts = async (created: string) =>
      (await read(docxOf(created, "", "2021-03-04T10:00:00Z")))?.dates.map(({ doubt }) => doubt);
    expect(await doubts("2015-06-05T18:17:20Z")).toEqual([documentDoubts.template, documentDoubts.saved]);
    expect(await doubts("2011-05-06T09:00:00Z")).toEqual([documentDoubts.inherited, documentDoubts.saved]);
    expect(await doubts("2020-05-06T09:00:00Z")).toEqual([null]);
  });
});

describe("authors", () => {
  test.each([
    "Administrator",
    "User",
    "python-docx",
    "Microsoft Office User",
    "Apache POI",
    "Valued Acer Customer",
    "OFFICE\\desk7",
    "desk7",
  ])("%s is only offered", async (artist) =>
    expect((await photograph({ artist }))?.authors).toMatchObject([{ text: artist, doubt: expect.any(String) }]),
  );

  test("the first place that names someone is believed", async () => {
    const xmp = xmpOf("", "North Studio", "Other Office");
    const { authors } = (await read(pdfOf("/Author (North Studio; South Studio)", { xmp })))!;
    expect([trusted(authors), authors.length]).toEqual([["North Studio", "South Studio"], 3]);
  });

  test("a compound file's code page is heeded", async () => {
    const { authors } = (await read(docOf("2008-10-22", "Biuro \xa3\xf3d\x9f", 1250)))!;
    expect(trusted(authors)).toEqual(["Biuro Łódź"]);
  });

  test("any name survives a PDF's UTF-16", () =>
    fc.assert(
      fc.asyncProperty(fc.stringMatching(/^[A-Za-zÀ-ž一-龥()\\]{1,30}$/), async (name) => {
        const hex = Buffer.from(`\ufeff${name}`, "utf16le").swap16().toString("hex");
        expect((await read(pdfOf(`/Author <${hex}>`)))?.authors[0].text).toBe(name);
      }),
    ));

  test("an encrypted PDF's strings are not taken for names", async () => {
    expect(await read(pdfOf("/Author (Qx Zt)", { trailer: "/Encrypt 9 0 R" }))).toBeUndefined();
  });
});

test("a file that is cut or altered anywhere gives only true ISO dates, and never an error", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.nat(255),
      fc.boolean(),
      async ([, whole], at, byte, isCut) => {
        const bytes = Uint8Array.from(whole);
        bytes[at % bytes.length] = byte;
        const summary = await read(isCut ? bytes.subarray(0, at % bytes.length) : bytes);
        for (const { text } of summary?.dates ?? []) expect(Date.parse(text)).not.toBeNaN();
      },
    ),
    { numRuns: 600 },
  ));

// The expected values are ExifTool's.
test.skipIf(!hasReference).each([
  ["ft.jpg", "2010-12-31T02:06:26", 1],
  ["ft.cr3", "2019-12-05T13:32:49+08:00", 0],
  ["ft-big-endian.tif", "2014-01-19T04:04:26+01:00", 0],
  ["ft-itxt.png", "2020-01-27T14:08:33+01:00", 0],
  ["ft.pdf", "2000-06-29T10:21:08+11:00", 1],
  ["fc-Neddy_Flyer.pdf", "2006-06-28T16:22:29Z", 0],
  ["fc-lorem-ipsum.pdf", "2012-04-17T15:42:00Z", 1],
  ["ft-adobe-illustrator.pdf", "2020-05-13T13:22:12+02:00", 0],
  ["report.doc", "2017-08-02T09:09:18Z", 0],
  ["costs.xls", "2017-08-03T09:50:34Z", 0],
])("%s in ../shared was made at %s", async (name, date, authors) => {
  const summary = await read(readFileSync(referencePath("corpus/identify", name)));
  expect([trusted(summary?.dates)[0], summary?.authors.length]).toEqual([date, authors]);
});
