import type { E57Reader, E57Summary } from "../e57";
import { msg } from "../i18n";
import { throwIfCancelled, type Job } from "../io";
import { compareLimits } from "../limits";
import { PointSampler } from "./point-sampler";
import type { PropertyValues, PointSample, SignificantProperties } from "./properties";
import type { SamplePlan } from "./sample-plans";
import { e57FileFacts, imageFacts, isAttribute, scanFacts } from "./scan-facts";

type Digest = (parts: Uint8Array[]) => string;

/** `reader` is null for a file in which no scan or image was found. */
export async function scanProperties(
  reader: E57Reader | null,
  e57: E57Summary,
  plans: SamplePlan[],
  digest: Digest,
  job: Job,
): Promise<Pick<SignificantProperties, "file" | "scans" | "images" | "samples">> {
  return {
    file: e57FileFacts(e57),
    scans: e57.scans.map(scanFacts),
    samples: await samples(reader, e57, plans, job),
    images: reader ? await images(reader, digest, job) : [],
  };
}

async function samples(
  reader: E57Reader | null,
  e57: E57Summary,
  plans: SamplePlan[],
  job: Job,
): Promise<PointSample[]> {
  const fields = e57.scans.flatMap((scan) =>
    scan.fields.filter((field) => isAttribute(field) && field.type !== "String"),
  );
  const attributes = [...new Set(fields.map(({ name }) => name))].slice(0, compareLimits.pointAttributes).sort();
  const samplers = plans.map((plan) => new PointSampler(plan, attributes));
  let done = 0;
  for (const scan of e57.scans.keys()) {
    for await (const batch of reader?.records(scan) ?? []) {
      throwIfCancelled(job);
      for (const sampler of samplers) sampler.add(batch, scan);
      done += batch.count;
      job.report({
        stage: msg("Sampling the points"),
        done,
        total: e57.points,
        unit: "points",
      });
    }
  }
  return samplers.map((sampler) => sampler.finish());
}

async function images(reader: E57Reader, digest: Digest, job: Job): Promise<PropertyValues[]> {
  const all: PropertyValues[] = [];
  for (const [index, image] of reader.images.entries()) {
    throwIfCancelled(job);
    job.report({ stage: msg("Reading the images"), done: index, total: reader.images.length, unit: "items" });
    const blobs: Uint8Array[] = [];
    let isRead = true;
    for (const [at, { bytes, maskBytes }] of image.representations.entries()) {
      const picture = await reader.imageBytes(index, at);
      const mask = maskBytes ? await reader.imageBytes(index, at, "mask") : undefined;
      // A picture that is too large to be read is known by its length alone.
      blobs.push(picture ?? new TextEncoder().encode(`${bytes} bytes`));
      if (mask) blobs.push(mask);
      if ((bytes && !picture) || mask === null) isRead = false;
    }
    all.push({ ...imageFacts(image, digest(blobs)), ...(!isRead && { unread: 1 }) });
  }
  return all;
}
