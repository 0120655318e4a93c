import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { pack, type PackRequest } from "../../electron/engine/export/pack";
import { cartesianFields } from "../../shared/e57/writer/draft";
import { e57Bytes } from "../../shared/e57/writer/write-e57";
import type { Job } from "../../shared/io/job";
import { sampleModel } from "../../shared/sample/ifc-model";
import type { ExportedPackage } from "../../shared/sip/exported";
import type { Tree } from "./tree";

export { writeTree, type Tree } from "./tree";

/** What no file says of itself. */
export const requiredSettings: string[] = [
  "asset.name=Mill & <House>",
  "asset.latitude=52.5",
  "asset.longitude=9.75",
  "object.creator=Survey office",
  "object.dateCreated=2024-05-06",
];

export const requiredFlags: string[] = requiredSettings.flatMap((setting) => ["--set", setting]);

/** Every file below a folder, with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .flatMap((name) =>
      statSync(path.join(folder, name)).isDirectory()
        ? filesIn(path.join(folder, name)).map((inner) => `${name}/${inner}`)
        : name,
    )
    .sort();
}

export function textAt(...parts: string[]): string {
  return readFileSync(path.join(...parts), "utf8");
}

export function digestOf(content: string | Uint8Array, algorithm = "sha256"): string {
  return createHash(algorithm).update(content).digest("hex");
}

export function smallScan(points = 300): Promise<Uint8Array> {
  const along = (step: number): Float64Array => Float64Array.from({ length: points }, (_, i) => (i * step) % 7);
  const batches = [{ cartesianX: along(0.37), cartesianY: along(0.11), cartesianZ: along(0.05) }];
  return e57Bytes({
    created: new Date("2024-05-06T10:00:00Z"),
    scans: [{ name: "Hall", fields: cartesianFields(10, 0.001), batches }],
  });
}

/** A scan, a model and a document. */
export async function smallProject(): Promise<Tree> {
  return { "scans/hall.e57": await smallScan(), "house.ifc": sampleModel(), "notes.txt": "Measured in May.\n" };
}

/** Packs with all that is required given, and fails on an obstacle. */
export async function packed(input: string, options: PackRequest, job?: Job): Promise<ExportedPackage> {
  const submitter = { name: "Survey office", type: "organization" } as const;
  const result = await pack([input], { set: requiredSettings, submitter, ...options }, job);
  if (!result.packed) throw new Error(result.obstacles.join("\n"));
  return result;
}

/** A job that lets a test step in at a stage of the work, once. */
export function jobThat(
  stage: string,
  act: (cancel: () => void) => void,
  when = (_subject: string): boolean => true,
): Job {
  const controller = new AbortController();
  let acted = false;
  return {
    signal: controller.signal,
    report(progress) {
      if (acted || progress.stage !== stage || !when(progress.subject ?? "")) return;
      acted = true;
      act(() => controller.abort());
    },
  };
}
