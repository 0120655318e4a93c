import { rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inflateSync } from "node:zlib";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { wallScan } from "../../../scripts/testing/compare-files";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { DepositFile } from "../../../shared/deposit/deposit";
import { e57Bytes } from "../../../shared/e57/writer/write-e57";
import { unattendedJob } from "../../../shared/io/job";
import { subjectOf } from "../../../shared/preview/subject";
import { sampleModel } from "../../../shared/sample/ifc-model";
import { inspectFile } from "../inspection/inspect-file";
import { threadWorthyBytes } from "../io/thread";
import { drawFile } from "./draw-file";
import { previewOf, previewsOf } from "./preview-of";

const job = unattendedJob();
const scanBytes = (offsetMetres = 0) => e57Bytes({ scans: [wallScan({ name: "Wall", points: 20_000, offsetMetres })] });

async function depositFile(name: string, content: string | Uint8Array): Promise<DepositFile> {
  const source = path.join(scratchFolder(), name);
  writeFileSync(source, content);
  const { size: bytes, mtime } = statSync(source);
  const inspection = await inspectFile(source, {}, job);
  return {
    id: "1",
    path: name,
    source,
    bytes,
    modified: mtime.toISOString(),
    inspection,
    inspected: null,
    description: {},
  };
}

/** The share of pixels that are drawn, from the PNG's one data chunk, whose rows hold differences. */
function coverage(png: Uint8Array | null): number {
  const file = Buffer.from(png!);
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const rows = inflateSync(file.subarray(41, -16));
  let drawn = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0, alpha = 0; x < width; x++)
      if ((alpha = (alpha + rows[y * (4 * width + 1) + 4 * x + 4]) & 255)) drawn++;
  }
  return drawn / (width * height);
}

describe("previewOf", () => {
  beforeEach(() => void vi.stubEnv("DATESTONE_HOME", scratchFolder()));

  it("draws a model, and a scan as well at a northing of five million as at the origin", async () => {
    expect(coverage(await previewOf(await depositFile("a.ifc", sampleModel()), job))).toBeGreaterThan(0.2);
    const near = coverage(await previewOf(await depositFile("a.e57", await scanBytes()), job));
    expect(near).toBeGreaterThan(0.15);
    expect(near).toBeLessThan(0.7);
    expect(coverage(await previewOf(await depositFile("a.e57", await scanBytes(5e6)), job))).toBeCloseTo(near, 2);
  });

  it("comes from the cache the second time, and gives way to a saved view", async () => {
    const file = await depositFile("a.e57", await scanBytes());
    const first = await previewOf(file, job);
    rmSync(file.source);
    expect(Buffer.from((await previewOf(file, job))!).equals(first!)).toBe(true);
    expect(Buffer.from((await previewOf({ ...file, savedView: btoa("view") }, job))!).toString()).toBe("view");
  });

  it("draws the later scans of an export small, unless they were drawn before", async () => {
    const files: DepositFile[] = [];
    for (const id of [0, 1, 2, 3]) files.push({ ...(await depositFile("a.e57", await scanBytes(id))), id: `${id}` });
    await previewOf(files[3], job);
    const previews = [...(await previewsOf(files, job)).values()];
    expect(previews.map((png) => Buffer.from(png).readUInt32BE(16))).toEqual([640, 640, 320, 640]);
    expect(coverage(previews[2])).toBeCloseTo(coverage(previews[0]), 1);
  });

  it("draws a large scan file on a thread, alike, and a cancellation ends that", async () => {
    const file = await depositFile("a.e57", await scanBytes());
    const subject = subjectOf(file)!;
    const large = { ...subject, bytes: threadWorthyBytes };
    const cancel = new AbortController();
    const cancelled = drawFile(large, "small", { ...job, signal: cancel.signal });
    cancel.abort();
    await expect(cancelled).rejects.toThrow("ended");
    const [there, here] = [await drawFile(large, "small", job), await drawFile(subject, "small", job)];
    expect(Buffer.from(there!).equals(here!)).toBe(true);
  });

  it("has none for other files, broken ones, and one that has changed since it was read", async () => {
    expect(await previewOf(await depositFile("a.txt", "text"), job)).toBeNull();
    expect(await previewOf(await depositFile("a.e57", "ASTM-E57 and no more"), job)).toBeNull();
    const file = await depositFile("a.e57", await scanBytes());
    writeFileSync(file.source, await e57Bytes({ scans: [wallScan({ name: "Other", points: 100 })] }));
    expect(await previewOf(file, job)).toBeNull();
  });
});
