import { existsSync } from "node:fs";
import path from "node:path";
import type { DepositFile } from "../../../shared/deposit";
import { msg } from "../../../shared/i18n";
import { Failure, forEachFile, throwIfCancelled, type Job } from "../../../shared/io";
import type { PackageFiles } from "../../../shared/sip";
import { fileFailure, makeFolders, removePath, userDataPath } from "../io";
import { folderSink } from "./write/folder-sink";
import { checkCopies } from "./write/resume";
import { requireSpace } from "./write/space";

/**
 * Unpacks the originals of an archive, whose sources are paths within it, among the user's data. Returns the folder. One
 * from an earlier opening serves again if it holds the same bytes; if not it is left alone, for someone may have edited it.
 */
export async function unpackOriginals(
  originals: DepositFile[],
  files: PackageFiles,
  archivePath: string,
  job: Job,
): Promise<string> {
  const copies = originals.map(({ source, bytes, inspection }) => ({
    path: source,
    bytes,
    sha256: inspection?.sha256 ?? "",
  }));
  for (let number = 1; ; number++) {
    const folder = userDataPath("unpacked", `${path.parse(archivePath).name.slice(0, 60)}-${number}`);
    if (existsSync(folder)) {
      if ((await checkCopies(folder, copies, [], job)).size === copies.length) return folder;
      continue;
    }
    try {
      await unpack(originals, files, folder, job);
      return folder;
    } catch (error) {
      await removePath(folder).catch(() => undefined);
      throw fileFailure(error, "write", folder);
    }
  }
}

async function unpack(originals: DepositFile[], files: PackageFiles, folder: string, job: Job): Promise<void> {
  const total = originals.reduce((sum, { bytes }) => sum + bytes, 0);
  await requireSpace(folder, total);
  await makeFolders(folder);
  const sink = folderSink(folder);
  await sink.prepare(originals.map(({ source }) => source));
  let done = 0;
  async function* chunks(place: string): AsyncGenerator<Uint8Array> {
    for await (const chunk of files.chunks(place)) {
      throwIfCancelled(job);
      yield chunk;
      done += chunk.length;
      job.report({ stage: msg("Unpacking the files"), done, total, unit: "bytes", subject: place });
    }
  }
  await forEachFile(originals, sink.width, async ({ source, bytes, modified }) => {
    await sink.add({ path: source, bytes, modified: new Date(modified) }, chunks(source)).catch((error: unknown) => {
      if (!(error instanceof Failure) || error.kind !== "damaged") throw error;
      // An entry that is damaged in the ZIP then shows as a missing file, and the others can still be seen.
      return removePath(path.join(folder, source));
    });
  });
  await sink.finish();
}
