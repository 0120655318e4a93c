import { unattendedJob, type Job } from "../../../shared/io";
import { packagingLimits } from "../../../shared/limits";
import {
  packageRecordPath,
  readPackageFile,
  recogniseProfile,
  verifyFiles,
  type PackageFiles,
  type PackageRecord,
  type Verification,
} from "../../../shared/sip";
import { newDigester } from "./digester";
import { notAPackage, withPackage } from "./with-package";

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

/** Checks a package of any of the four profiles, as a folder or an archive. Throws if it is none, or cannot be read. */
export function verifyPackage(path: string, job: Job = unattendedJob()): Promise<Verification> {
  return readPackage(path, job, (reader) => reader.verify());
}
