import { lstat, readdir } from "node:fs/promises";
import path from "node:path";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, toFailureData, type Job } from "../../../shared/io";
import { containerFault, type ContainerFault, type PackageFiles } from "../../../shared/sip";
import { fileChunks, fileFailure } from "../io";
import { notInPackage, requireFewEntries } from "./listing";

/** Lists a folder's tree. Links are reported, never followed. */
export async function folderFiles(root: string, job: Job): Promise<PackageFiles> {
  const sizes = new Map<string, number>();
  const folders = new Set<string>();
  const faults: ContainerFault[] = [];
  const unreadable = (place: string, error: unknown): undefined => {
    const failure = fileFailure(error, "read", path.join(root, place));
    if (place === "") throw failure;
    faults.push(containerFault("package-file-unreadable", place, toFailureData(failure).wording));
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
      else if (stats) {
        faults.push(containerFault("package-link", place, phrase("{path} is not an ordinary file.", { path: place })));
      }
    }
  };
  await visit("");

  async function* chunks(place: string): AsyncGenerator<Uint8Array> {
    let left = sizes.get(place);
    if (left === undefined) throw notInPackage(place);
    for await (const chunk of fileChunks(path.join(root, place))) {
      if ((left -= chunk.length) < 0) break;
      yield chunk;
    }
    if (left !== 0) throw new Failure("damaged", phrase("{path} changed while it was being read.", { path: place }));
  }
  return { sizes, folders, faults, chunks };
}
