import { expect, test } from "vitest";
import { fileOf, readerOf, scanOf, spiral, validate, type Column } from "../../scripts/testing/e57";
import { wordingOf } from "../i18n/message";
import { loadTranslator } from "../i18n/translator";
import { placesOf, type Finding } from "../inspection/finding";
import type { Failure } from "../io/failure";
import { colourNames } from "./format";

/** Each finding's wording and places in German, after the copy that takes it to another process. */
async function inGerman(file: Promise<Uint8Array>): Promise<string[][]> {
  const { tm } = await loadTranslator("de");
  const findings: Finding[] = structuredClone((await validate(file)).findings);
  return findings.map((finding) => [wordingOf(finding), ...placesOf(finding)].map(tm));
}

test.each(['12" pipe', "Hall 'A", "walls and doors", "the header", "Room 1.5", "{subject}"])(
  "German keeps the scan name %s",
  async (name) => {
    expect(await inGerman(fileOf({ scans: [scanOf(0, spiral, { name })] }))).toEqual([
      [`Scan 1 („${name}“) hat keine Punkte.`, `Scan 1 („${name}“)`],
    ]);
  },
);

test("German writes decimal commas, and keeps them apart from those of a list", async () => {
  const colours = colourNames.map((name): Column => [{ name, type: "Float64" }, () => 0.25]);
  const [[wording]] = await inGerman(fileOf({ scans: [scanOf(50, [...spiral, ...colours])] }));
  expect(wording).toBe("Scan 1 („Hall“) hat an jedem Punkt die Farbe 0,25; 0,25; 0,25.");
});

test("German keeps the point in a version", async () => {
  const [[wording]] = await inGerman(
    fileOf({}, [/(<versionMinor[^>]*?)(\/>|>0<\/versionMinor>)/, "$1>5</versionMinor>"]),
  );
  expect(wording).toBe("Die Datei nennt als Version 1.5.");
});

test("the finding inside a failure is translated with it", async () => {
  const { tm } = await loadTranslator("de");
  const failure: Failure = await readerOf(new Uint8Array()).catch((error) => error);
  expect(failure.message).toBe("test.e57 cannot be read. The file is empty (0 bytes).");
  expect(tm(failure.wording)).toBe("test.e57 lässt sich nicht lesen. Die Datei ist leer (0 Bytes).");
});
