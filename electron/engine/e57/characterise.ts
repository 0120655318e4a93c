import path from "node:path";
import { qualitySampleSize, type LengthUnit } from "../../../shared/cloud";
import { storedStepOf, validateE57, type E57Summary } from "../../../shared/e57";
import type { Characterisation } from "../../../shared/formats";
import { msg } from "../../../shared/i18n";
import { gravestFirst, type InspectOptions } from "../../../shared/inspection";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { directSource, type HashingReader, type SourceFile } from "../io";
import { ValidatorThreads } from "./validator-threads";

export async function characterise(
  file: SourceFile,
  supply: HashingReader,
  spareThreads: number,
  options: InspectOptions,
  job: Job,
): Promise<Characterisation> {
  const subject = path.basename(file.path);
  const fill: HashingReader["fill"] = (target, offset) => {
    throwIfCancelled(job);
    job.report({ stage: msg("Checking the scans"), done: offset, total: file.size, unit: "bytes", subject });
    return supply.fill(target, offset);
  };
  const validators = spareThreads > 0 ? new ValidatorThreads(spareThreads) : undefined;
  const sampleSize = options.quality ? qualitySampleSize : undefined;
  const { status, findings, summary, samples } = await validateE57(directSource(file, job), {
    now: new Date(),
    fill,
    validators,
    sampleSize,
  }).finally(() => validators?.close());

  summary.position = await locate(summary);
  if (options.quality) {
    job.report({ stage: msg("Estimating the quality"), done: file.size, total: file.size, unit: "bytes", subject });
    const { estimateQuality } = await import("../../../shared/cloud/quality/estimate-quality");
    const withSteps = samples.map((sample, i) => ({ ...sample, stepMetres: storedStepOf(summary.scans[i]) }));
    const estimate = estimateQuality(withSteps, await unitOf(summary));
    summary.quality = estimate.quality;
    findings.push(...estimate.findings);
  }
  return { sha256: supply.sha256(), status, findings: gravestFirst(findings), e57: summary };
}

async function unitOf({ coordinateMetadata }: E57Summary): Promise<LengthUnit | null> {
  if (!coordinateMetadata) return null;
  const { declaredUnitOf } = await import("../../../shared/cloud/quality/declared-unit");
  return declaredUnitOf(coordinateMetadata);
}

async function locate({ coordinateMetadata, posedBounds }: E57Summary): Promise<E57Summary["position"]> {
  if (!coordinateMetadata || !posedBounds) return null;
  const { locateMetres } = await import("../../../shared/geo/reference-system");
  const [east, north] = [0, 1].map((axis) => (posedBounds.min[axis] + posedBounds.max[axis]) / 2);
  return locateMetres(coordinateMetadata, east, north);
}
