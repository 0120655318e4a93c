import { createHash } from "node:crypto";
import { scanProperties, type SamplePlan, type SignificantProperties } from "../../../shared/compare";
import type { Inspection } from "../../../shared/formats";
import type { Job } from "../../../shared/io";
import { withSourceFile } from "../io";
import { openE57 } from "./open-e57";

export async function readScanProperties(
  { path, e57 }: Inspection,
  plans: SamplePlan[],
  job: Job,
): Promise<Partial<SignificantProperties>> {
  if (!e57) return {};
  return withSourceFile(path, async (file) => {
    const reader = e57.scans.length + e57.images.length > 0 ? await openE57(file, job) : null;
    return scanProperties(reader, e57, plans, sha256OfParts, job);
  });
}

function sha256OfParts(parts: Uint8Array[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}
