import { randomUUID } from "node:crypto";
import path from "node:path";
import type { ReopenedPackage } from "../../../shared/contract";
import { previousPackageOf, statedOmissions, type DepositFile } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { resolveInside } from "../../../shared/paths";
import type { PackageFiles } from "../../../shared/sip";
import { readRecord } from "./read-package";
import { unpackOriginals } from "./unpack";
import { withPackage } from "./with-package";

/**
 * Makes a package of ours a deposit again, whose export will be its next version. The package is left as it is:
 * a folder's originals are read where they lie, and those of a ZIP or tar are unpacked among the user's data.
 * Files at the paths in `faulty` lose their inspection, because it is of other bytes.
 */
export function reopenPackage(packagePath: string, faulty: ReadonlySet<string>, job: Job): Promise<ReopenedPackage> {
  return withPackage(packagePath, job, async ({ files, container }) => {
    const record = await readRecord(files);
    if (!record) {
      const message = phrase("{path} was not made by Datestone, so it cannot be reopened.", { path: packagePath });
      throw new Failure("unsupported", message, "Add its files to a new deposit instead.");
    }
    const { id, version, created } = record.package;
    const placed = locate(record.deposit.files, files, faulty, packagePath);
    const present = placed.filter(({ source }) => files.sizes.has(source));
    const unpackedTo = container === "folder" ? null : await unpackOriginals(present, files, packagePath, job);
    const deposit = {
      ...record.deposit,
      id: randomUUID(),
      files: placed.map((file) => ({ ...file, source: path.resolve(unpackedTo ?? packagePath, file.source) })),
      omissions: statedOmissions(record.deposit),
      exports: [],
      previousPackage: previousPackageOf({ id, version, created }, record.deposit),
    };
    return { deposit, unpackedTo };
  });
}

/** Gives each file the name that it has in the package now, which a copy through macOS may have decomposed. */
function locate(
  recorded: DepositFile[],
  files: PackageFiles,
  faulty: ReadonlySet<string>,
  packagePath: string,
): DepositFile[] {
  const byComposedName = new Map([...files.sizes.keys()].map((place) => [place.normalize("NFC"), place]));
  const unsafe = files.faults.find(({ code }) => code === "package-link" || code === "package-path-outside");
  const outside = recorded.find(({ source }) => resolveInside("", source) !== source)?.source ?? unsafe?.path;
  if (outside !== undefined) {
    const message = phrase("{path} is not opened, because {outside} leads out of it.", { path: packagePath, outside });
    throw new Failure("invalid", message, "Ask its maker for a new package.");
  }
  return recorded.map((file) => {
    const source = files.sizes.has(file.source)
      ? file.source
      : (byComposedName.get(file.source.normalize("NFC")) ?? file.source);
    const bytes = files.sizes.get(source) ?? file.bytes;
    const altered = files.sizes.has(source) && (faulty.has(source) || bytes !== file.bytes);
    return { ...file, source, bytes, ...(altered ? { inspection: null, inspected: null } : {}) };
  });
}
