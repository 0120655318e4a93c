import { createHash } from "node:crypto";
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fileOf, scanOf, spiral, type Column } from "../../../scripts/testing/e57";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { integerField } from "../../../shared/e57/writer/draft";
import type { InspectOptions } from "../../../shared/inspection/options";
import { unattendedJob, type Job } from "../../../shared/io/job";
import { withSourceFile } from "../io/source-file";
import { inspectE57 } from "./inspect-e57";
import { openE57 } from "./open-e57";
import { writeE57File } from "./write-e57-file";

const normals = ["x:a", "x:b", "x:c"].map((name): Column => [
  { name, type: "Float64", minimum: 0, maximum: 250_000 },
  (i) => i,
]);
const state: Column = [integerField("cartesianInvalidState", 0, 2), (i) => (i % 7 ? 0 : 2)];
const large = await fileOf({
  extensions: { x: "urn:x" },
  scans: [scanOf(300_001, [...spiral, state, ...normals]), scanOf()],
});

function saved(bytes: Uint8Array) {
  const file = path.join(scratchFolder(), "scan.e57");
  writeFileSync(file, bytes);
  return file;
}

const inspect = (file: string, threads?: number, options: InspectOptions = {}, job = unattendedJob()) =>
  withSourceFile(file, (source) => inspectE57(source, options, job, threads));

test("any number of threads gives the same inspection, with the file's digest", async () => {
  const damaged = large.slice(0, -3).fill(0, 5_000_000, 5_000_100);
  for (const bytes of [large, damaged]) {
    const file = saved(bytes);
    const alone = await inspect(file, 1, { quality: true });
    expect(alone.sha256).toBe(createHash("sha256").update(bytes).digest("hex"));
    expect(alone.findings).toContainEqual(
      expect.objectContaining({ code: "e57-value-outside-limits", count: 3 * 42_857 }),
    );
    expect(alone.e57?.quality).toBeDefined();
    for (const threads of [2, 4]) expect(await inspect(file, threads, { quality: true })).toEqual(alone);
  }
});

test.each([1, 4])("a cancelled inspection on %i threads stops, and the next one is right", async (threads) => {
  const file = saved(large);
  const controller = new AbortController();
  const reported: number[] = [];
  const job: Job = { signal: controller.signal, report: ({ done }) => reported.push(done) > 12 && controller.abort() };
  await expect(inspect(file, threads, {}, job)).rejects.toMatchObject({ kind: "cancelled" });
  expect(reported.at(-1)).toBeLessThan(large.length / 2);
  expect((await inspect(file, threads)).sha256).toBe(createHash("sha256").update(large).digest("hex"));
});

test.each([1, 2])(
  "a file that shrinks under %i threads is a failure, not a digest of something else",
  async (threads) => {
    const file = saved(large);
    const inspection = withSourceFile(file, (source) => {
      truncateSync(file, 3_000_000);
      return inspectE57(source, {}, unattendedJob(), threads);
    });
    await expect(inspection).rejects.toMatchObject({
      kind: "unreadable",
      message: `${file} became shorter while it was read.`,
    });
  },
);

test("scans on a map are placed on the globe", async () => {
  const pose = {
    rotation: { w: 1, x: 0, y: 0, z: 0 },
    translation: [499_997, 5_538_630, 0] as [number, number, number],
  };
  const { e57 } = await inspect(
    saved(await fileOf({ coordinateMetadata: "EPSG:25832", scans: [scanOf(50, spiral, { pose })] })),
  );
  expect(e57?.position).toEqual({ latitude: expect.closeTo(50, 4), longitude: expect.closeTo(9, 4) });
});

test("reading points ends when the job is cancelled", async () => {
  const controller = new AbortController();
  await withSourceFile(saved(large), async (source) => {
    const batches = (await openE57(source, { signal: controller.signal, report: () => undefined })).points(0);
    expect((await batches.next()).value.count).toBeGreaterThan(0);
    controller.abort();
    await expect(async () => {
      for await (const batch of batches) void batch;
    }).rejects.toMatchObject({ kind: "cancelled" });
  });
});

test("a file is written whole or not at all", async () => {
  const folder = scratchFolder();
  const file = path.join(folder, "scan.e57");
  await writeE57File(file, { coordinateMetadata: 'LOCAL_CS["Site"]', scans: [scanOf()] });
  const unwritable = scanOf(1, [[integerField("cartesianX", 0, 1), () => 5]]);
  await expect(writeE57File(file, { scans: [unwritable] })).rejects.toMatchObject({ kind: "invalid" });
  expect([readdirSync(folder), new Uint8Array(readFileSync(file))]).toEqual([["scan.e57"], await fileOf()]);
});
