import type { Job } from "../../../shared/io/job";
import { packagingLimits } from "../../../shared/limits";
import { packageRecordPath } from "../../../shared/sip/layout";
import type { PackageRecord } from "../../../shared/sip/record/record";
import { readPackageFile, type PackageFiles } from "../../../shared/sip/verify/package-files";
import { recogniseProfile, verifyFiles, type Verification } from "../../../shared/sip/verify/verify";
import { newDigester } from "./digester";
import { notAPackage, withPackage } from "./read/with-package";

/** A package of any maker, open for reading. Paths run from its root, with forward slashes. */
export interface PackageReader {
  /** The size of every file. */
  sizes: ReadonlyMap<string, number>;
  verify(): Promise<Verification>;
  /** A whole document or preview. */
  read(path: string): Promise<Uint8Array>;
  /** The identity, deposit and previews of a package of ours; null for anyone else's. */
  record(): Promise<PackageRecord | null>;
}

/** Opens a folder or an archive for as long as `use` takes. Throws if it is no package of the four profiles. */
export function readPackage<T>(path: string, job: Job, use: (reader: PackageReader) => Promise<T>): Promise<T> {
  return withPackage(path, job, ({ files, container }) => {
    if (!recogniseProfile(files) && (container === "folder" || files.faults.length === 0)) throw notAPackage(path);
    return use({
      sizes: files.sizes,
      verify: async () => ({ path, container, ...(await verifyFiles(files, newDigester, job)) }),
      read: (place) => readPackageFile(files, place, packagingLimits.packageRecordBytes),
      record: () => readRecord(files),
    });
  });
}

export async function readRecord(files: PackageFiles): Promise<PackageRecord | null> {
  const profile = recogniseProfile(files);
  const path = profile && packageRecordPath(profile, files.sizes);
  if (!path) return null;
  const { parsePackageRecord } = await import("../../../shared/sip/record/parse");
  return parsePackageRecord(await readPackageFile(files, path, packagingLimits.packageRecordBytes), path);
}
