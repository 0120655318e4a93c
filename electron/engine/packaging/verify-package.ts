import { unattendedJob, type Job } from "../../../shared/io/job";
import type { Verification } from "../../../shared/sip/verify/verify";
import { readPackage } from "./read-package";

/** Checks a package of any of the four profiles, as a folder or an archive. Throws if it is none, or cannot be read. */
export function verifyPackage(path: string, job: Job = unattendedJob()): Promise<Verification> {
  return readPackage(path, job, (reader) => reader.verify());
}
