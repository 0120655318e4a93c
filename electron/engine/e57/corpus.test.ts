import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { gpsToDate } from "../../../shared/e57/format";
import type { E57Reader } from "../../../shared/e57/reader";
import type { ScanSummary } from "../../../shared/e57/summary";
import type { Bounds } from "../../../shared/geometry/frames";
import { unattendedJob } from "../../../shared/io/job";
import { withSourceFile } from "../io/source-file";
import { inspectE57 } from "./inspect-e57";
import { openE57 } from "./open-e57";

// What libE57Format and e57validate made of each file.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Expected = Record<string, any>;
const corpus: Record<string, Expected> = hasReference
  ? JSON.parse(readFileSync(referencePath("corpus/e57/expected.json"), "utf8"))
  : {};

/** The files that libE57Format refuses: their status, and the finding that names the cause. */
const refused: Record<string, [string, string]> = {
  "libE57Format-test-data/InvalidCVHeader.e57": ["invalid", "e57-bad-section-header"],
  "libE57Format-test-data/ZeroPointsInvalid.e57": ["valid", "e57-empty-scan"],
  "libE57Format-test-data/bad-crc.e57": ["damaged", "e57-bad-checksum"],
  "cry-inc-e57/empty_pc.e57": ["valid", "e57-empty-scan"],
  "e57-python/empty.e57": ["damaged", "e57-not-e57"],
  "e57-python/invalid.e57": ["damaged", "e57-not-e57"],
  "e57-python/justxml.e57": ["damaged", "e57-not-e57"],
  "openlidarviewer/synthetic-normals.e57": ["invalid", "e57-bad-section-header"],
  "openlidarviewer/synthetic.e57": ["invalid", "e57-namespace"],
};
/** e57validate fails the first over float32 rounding, and the second for what are only warnings here. */
const wronglyFailed = ["cry-inc-e57/bunnyFloat.e57", "pye57/translationWithoutRotation.e57"];

const near = (value: number, digits = 12) =>
  expect.closeTo(value, digits - Math.max(0, Math.ceil(Math.log10(Math.abs(value)))));
const nearBounds = (bounds: Bounds | null) =>
  bounds && { min: bounds.min.map((n) => near(n)), max: bounds.max.map((n) => near(n)) };

async function expectScan(scan: ScanSummary, expected: Expected, reader: E57Reader, index: number) {
  const { declaredCartesianBounds: declared, pose } = expected;
  expect(scan).toMatchObject({
    name: expected.name || null,
    guid: expected.guid || null,
    sensor: { vendor: expected.sensorVendor || null, model: expected.sensorModel || null },
    points: expected.pointCount,
    declared: { cartesianBounds: declared && Math.abs(declared.max[0]) < 1e38 ? declared : null },
  });
  const [w, x, y, z] = (pose?.rotationWXYZ ?? [1, 0, 0, 0]).map((n: number) => near(n));
  expect(scan.pose).toEqual(pose && { rotation: { w, x, y, z }, translation: pose.translation ?? [0, 0, 0] });
  expect(scan.fields.map(({ name }) => name)).toEqual(expected.fields);
  if (expected.pointsRead === undefined) return;

  const { pointsRead, validPoints, coordinates, bounds } = expected;
  expect(scan).toMatchObject({
    pointsRead,
    validPoints,
    bounds: coordinates === "cartesian" ? bounds : nearBounds(bounds),
    posedBounds: nearBounds(expected.posedBounds),
  });
  if (pointsRead === 0) return;
  expect(scan.coordinates).toBe(coordinates);
  const sums = scan.fields.map(() => 0);
  for await (const records of reader.records(index)) {
    scan.fields.forEach(
      ({ name }, i) => (sums[i] += records.column(name)?.reduce((sum, value) => sum + value, 0) ?? 0),
    );
  }
  scan.fields.forEach(({ name, type, measured }, i) => {
    const stats = expected.fieldStats[name];
    expect({ type, min: measured?.min ?? null, max: measured?.max ?? null, sum: sums[i] }).toEqual({
      ...stats,
      sum: near(stats.sum, 8),
    });
  });
  let shown = 0;
  for await (const batch of reader.points(index)) shown += batch.count;
  expect(shown).toBe(validPoints);
}

async function expectImage(reader: E57Reader, index: number, expected: Expected) {
  const image = reader.images[index];
  expect(image).toMatchObject({
    name: expected.name || null,
    guid: expected.guid || null,
    scanGuid: expected.associatedData3DGuid || null,
  });
  for (const { path, width, height, length, first4, byteSum } of expected.blobs) {
    const representation = image.representations.findIndex(({ kind }) => path.startsWith(kind));
    expect(image.representations[representation]).toMatchObject({ width, height });
    const bytes = Buffer.from(
      (await reader.imageBytes(index, representation, path.endsWith("Mask") ? "mask" : "image"))!,
    );
    expect([bytes.length, bytes.toString("hex", 0, 4), bytes.reduce((sum, byte) => sum + byte, 0)]).toEqual([
      length,
      first4,
      byteSum,
    ]);
  }
}

describe.skipIf(!hasReference)("the E57 corpus in ../shared", () => {
  test.each(Object.entries(corpus))("%s gives its expected values", (name, expected) =>
    withSourceFile(referencePath("corpus/e57", name), async (file) => {
      const { sha256, status, findings, e57 } = await inspectE57(file, {}, unattendedJob());
      expect([file.size, sha256]).toEqual([expected.bytes, expected.sha256]);
      expect(e57!.damage.map(({ start }) => start / 1024)).toEqual(expected.badCrcPages ?? []);
      if (expected.readsWhole) {
        expect(status).toBe(expected.e57validate.errors > 0 && !wronglyFailed.includes(name) ? "invalid" : "valid");
      } else {
        expect(status).toBe(refused[name][0]);
        expect(findings.map(({ code }) => code)).toContain(refused[name][1]);
      }
      if (!expected.opens) return;

      expect(e57).toMatchObject({
        guid: expected.guid || null,
        version: `${expected.versionMajor}.${expected.versionMinor}`,
        libraryVersion: expected.libraryVersion || null,
        coordinateMetadata: expected.coordinateMetadata || null,
        created: expected.creationGpsTime ? gpsToDate(expected.creationGpsTime).toISOString() : null,
        scans: { length: expected.scanCount },
        images: { length: expected.imageCount },
      });
      expect(e57!.extensions).toEqual(expected.extensions);
      const reader = await openE57(file, unattendedJob());
      for (const [index, scan] of e57!.scans.entries()) await expectScan(scan, expected.scans[index], reader, index);
      for (const [index, image] of expected.images.entries()) await expectImage(reader, index, image);
    }),
  );
});
