import { createHash, randomUUID } from "node:crypto";
import { mkdir, rm } from "node:fs/promises";
import path from "node:path";
import type { ReopenedPackage } from "../../../shared/contract/packaging";
import type { DepositFile } from "../../../shared/deposit/deposit";
import { msg } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../shared/io/job";
import { forEachFile } from "../../../shared/sip/at-once";
import { resolveInside } from "../../../shared/sip/paths";
import type { PackageFiles } from "../../../shared/sip/verify/package-files";
import { fileFailure } from "../io/file-failure";
import { userDataPath } from "../locations";
import { readRecord } from "./read-package";
import { withPackage } from "./read/with-package";
import { folderSink } from "./write/folder-sink";
import { adoptFinishedCopies } from "./write/resume";
import { requireSpace } from "./write/space";

/**
 * Makes a package of ours a deposit again, whose export will be its next version. The package is left as it is:
 * a folder's originals are read where they lie, and those of a ZIP are unpacked among the user's data.
 * Files at the paths in `faulty` lose their inspection, because it is of other bytes.
 */
export function reopenPackage(packagePath: string, faulty: ReadonlySet<string>, job: Job): Promise<ReopenedPackage> {
  return withPackage(packagePath, job, async ({ files, container }) => {
    const record = await readRecord(files);
    if (!record) {
      const message = `${packagePath} was not made by Datestone, so it cannot be reopened.`;
      throw new Failure("unsupported", message, "Add its files to a new deposit instead.");
    }
    const { id, version, created } = record.package;
    const placed = locate(record.deposit.files, files, faulty, packagePath);
    const unpackedTo = container === "zip" ? unpackFolder(packagePath, id) : null;
    if (unpackedTo) {
      const present = placed.filter(({ source }) => files.sizes.has(source));
      await unpack(present, files, unpackedTo, job).catch((e) => Promise.reject(fileFailure(e, "write", unpackedTo)));
    }
    const deposit = {
      ...record.deposit,
      id: randomUUID(),
      files: placed.map((file) => ({ ...file, source: path.resolve(unpackedTo ?? packagePath, file.source) })),
      exports: [],
      previousPackage: { id, version, created },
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
    const message = `${packagePath} is not opened, because ${outside} leads out of it.`;
    throw new Failure("invalid", message, "Ask its maker for a new package.");
  }
  return recorded.map((file) => {
    const source = byComposedName.get(file.source.normalize("NFC")) ?? file.source;
    const bytes = files.sizes.get(source) ?? file.bytes;
    const altered = files.sizes.has(source) && (faulty.has(source) || bytes !== file.bytes);
    return { ...file, source, bytes, ...(altered ? { inspection: null, inspected: null } : {}) };
  });
}

function unpackFolder(packagePath: string, packageId: string): string {
  const key = createHash("sha256").update(packageId).digest("hex").slice(0, 12);
  return userDataPath("unpacked", `${path.parse(packagePath).name.slice(0, 60)}-${key}`);
}

/** What an earlier opening unpacked is used again if its digest is right. */
async function unpack(originals: DepositFile[], files: PackageFiles, folder: string, job: Job): Promise<void> {
  const copies = originals.map(({ source, bytes, modified, inspection }) => {
    return { path: source, source, bytes, modified, sha256: inspection?.sha256 ?? "" };
  });
  await mkdir(path.dirname(folder), { recursive: true });
  const present = await adoptFinishedCopies(folder, { furtherAlgorithms: [], copies, documents: [] }, job);
  const wanted = [...new Map(copies.map((copy) => [copy.path, copy])).values()].filter(
    (copy) => !present.has(copy.path),
  );
  const total = wanted.reduce((sum, { bytes }) => sum + bytes, 0);
  await requireSpace(folder, total);
  const sink = folderSink(folder);
  await sink.prepare(wanted.map((copy) => copy.path));
  let done = 0;
  async function* chunks(place: string): AsyncGenerator<Uint8Array> {
    for await (const chunk of files.chunks(place)) {
      throwIfCancelled(job);
      yield chunk;
      done += chunk.length;
      job.report({ stage: msg("Unpacking the files"), done, total, unit: "bytes", subject: place });
    }
  }
  await forEachFile(wanted, sink.width, async ({ path: place, bytes, modified }) => {
    await sink
      .add({ path: place, bytes, modified: new Date(modified) }, chunks(place))
      .catch(async (error: unknown) => {
        await rm(path.join(folder, place), { force: true });
        // An entry that is damaged in the ZIP shows as a missing file, and the others can still be seen.
        if (!(error instanceof Failure) || error.kind !== "damaged") throw error;
      });
  });
  await sink.finish();
}
