import { sphericalNames } from "../../shared/e57/format";
import { colourFields, integerField } from "../../shared/e57/writer/draft";
import { identityPose } from "../../shared/geometry/frames";
import {
  fileOf,
  imageOf,
  readerOf,
  renewChecksums,
  scanOf,
  spiral,
  validate,
  vectorOf,
  type Column,
} from "../testing/e57";
import type { FuzzTarget } from "./target";

const grid: Column[] = [
  [integerField("rowIndex", 0, 9), (i) => i % 10],
  [integerField("columnIndex", 0, 99), (i) => Math.floor(i / 10)],
  [integerField("returnIndex", 0, 1), (i) => i % 2],
  [integerField("returnCount", 2, 2), () => 2],
  [integerField("cartesianInvalidState", 0, 2), (i) => i % 3],
];
const lines = vectorOf(10, [
  [integerField("idElementValue", 0, 99), (i) => i],
  [integerField("startPointIndex", 0, 99), (i) => 10 * i],
  [integerField("pointCount", 0, 10), () => 10],
]);
const polar: Column[] = [
  ...sphericalNames.map((name): Column => [{ name, type: "Float32" }, (i) => (i + 1) / 100]),
  ...colourFields.map((field): Column => [field, (i) => i]),
  [{ name: "intensity", type: "Float64" }, (i) => i],
  [{ name: "x:label", type: "String" }, (i) => "é".repeat(i % 7 ? 1 : 70)],
  [integerField("x:wide", 0, 2 ** 45), (i) => i * 2 ** 37],
];
const panorama = { kind: "spherical", pose: identityPose, parameters: { pixelWidth: 1, pixelHeight: 1 } } as const;

/** Everything that the product does with an E57 file. */
async function readEverything(bytes: Uint8Array): Promise<unknown> {
  const verdict = await validate(bytes, { sampleSize: () => 20 });
  JSON.stringify(verdict.summary, (key, value) => {
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value)))
      throw new Error(`${key} is ${value}`);
    return value;
  });
  const reader = await readerOf(bytes);
  await reader.sample({ points: 30, packets: 1, posed: true });
  for (const [index, { fields }] of reader.scans.entries()) {
    for await (const batch of reader.points(index)) void batch;
    for await (const records of reader.records(index)) for (const { name } of fields) records.column(name);
  }
  for (const index of reader.images.keys()) await reader.imageBytes(index);
  return verdict;
}

export const targets: FuzzTarget[] = [
  {
    name: "e57",
    seeds: () =>
      Promise.all([
        fileOf({
          scans: [
            scanOf(100, [...spiral, ...grid], {
              packetBytes: 200,
              lineGroups: { ...lines, idElementName: "columnIndex" },
            }),
          ],
        }),
        fileOf({
          extensions: { x: "urn:x" },
          created: new Date("2020-01-01"),
          scans: [scanOf(40, polar, { pose: identityPose, packetBytes: 300, fieldByField: true }), scanOf(0)],
        }),
        fileOf({ images: [imageOf({ format: "jpeg", mask: imageOf().bytes }), imageOf(panorama, 1500)] }),
      ]),
    repair: renewChecksums,
    run: readEverything,
  },
];
