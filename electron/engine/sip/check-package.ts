import type { CheckedPackage, PackageSummary } from "../../../shared/contract";
import { Failure, toFailureData, type Job } from "../../../shared/io";
import { readPackage, type PackageReader } from "./read-package";

/** Verifies a package, and tells whether it is one of ours that can be reopened. */
export function checkPackage(path: string, job: Job): Promise<CheckedPackage> {
  return readPackage(path, job, async (reader) => {
    const verification = await reader.verify();
    try {
      return { verification, summary: await summaryOf(reader), unopenable: null };
    } catch (error) {
      if (!(error instanceof Failure) || error.kind === "cancelled") throw error;
      return { verification, summary: null, unopenable: toFailureData(error) };
    }
  });
}

async function summaryOf(reader: PackageReader): Promise<PackageSummary | null> {
  const record = await reader.record();
  if (!record) return null;
  const { previews, ...identity } = record.package;
  const { asset, submitter, files, previousPackage } = record.deposit;
  return {
    ...identity,
    building: asset.name?.[0]?.text ?? null,
    submitter: submitter?.name ?? null,
    originals: files.length,
    previousId: previousPackage?.id ?? null,
    // A preview that is missing or damaged is among the findings already.
    preview: previews.length > 0 ? await reader.read(previews[0]).catch(() => null) : null,
  };
}
