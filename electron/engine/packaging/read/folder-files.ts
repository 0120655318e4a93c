import { lstat, readdir } from "node:fs/promises";
import path from "node:path";
import { msg } from "../../../../shared/i18n/message";
import { Failure, toFailureData } from "../../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../../shared/io/job";
import { packagingLimits } from "../../../../shared/limits";
import type { ContainerFault, PackageFiles } from "../../../../shared/sip/verify/package-files";
import { fileFailure } from "../../io/file-failure";
import { fileChunks } from "../chunks";

export function requireFewEntries(count: number, packagePath: string): void {
  if (count <= packagingLimits.packageEntries) return;
  const message = `${packagePath} holds more than ${packagingLimits.packageEntries} files and folders.`;
  throw new Failure("limit", message, "Check that it is the package you meant.");
}

/** Lists a folder's tree. Links are reported, never followed. */
export async function folderFiles(root: string, job: Job): Promise<PackageFiles> {
  const sizes = new Map<string, number>();
  const folders = new Set<string>();
  const faults: ContainerFault[] = [];
  const unreadable = (place: string, error: unknown): undefined => {
    const failure = fileFailure(error, "read", path.join(root, place));
    if (place === "") throw failure;
    faults.push({ code: "package-file-unreadable", path: place, message: toFailureData(failure).message });
  };

  const visit = async (folder: string): Promise<void> => {
    throwIfCancelled(job);
    if (folder) folders.add(folder);
    job.report({ stage: msg("Finding files"), done: sizes.size, total: 0, unit: "items", subject: folder });
    const names = (await readdir(path.join(root, folder)).catch((error) => unreadable(folder, error))) ?? [];
    requireFewEntries(sizes.size + folders.size + names.length, root);
    const places = names.sort().map((name) => (folder ? `${folder}/${name}` : name));
    const found = await Promise.all(places.map((at) => lstat(path.join(root, at)).catch((e) => unreadable(at, e))));
    for (const [index, place] of places.entries()) {
      const stats = found[index];
      if (stats?.isFile()) sizes.set(place, stats.size);
      else if (stats?.isDirectory()) await visit(place);
      else if (stats) faults.push({ code: "package-link", path: place, message: `${place} is not an ordinary file.` });
    }
  };
  await visit("");

  async function* chunks(place: string): AsyncGenerator<Uint8Array> {
    let left = sizes.get(place);
    if (left === undefined) throw new Failure("unreadable", `${place} is not in the package.`);
    for await (const chunk of fileChunks(path.join(root, place))) {
      if ((left -= chunk.length) < 0) break;
      yield chunk;
    }
    if (left !== 0) throw new Failure("damaged", `${place} changed while it was being read.`);
  }
  return { sizes, folders, faults, chunks };
}
