import { stat } from "node:fs/promises";
import path from "node:path";
import { anyOf, phrase } from "../../../shared/i18n";
import { Failure, latin1, type Job } from "../../../shared/io";
import {
  containerFault,
  profileLabels,
  type Container,
  type PackageFiles,
  type PackageFindingCode,
} from "../../../shared/sip";
import { beginsAsTar, blockBytes, folderFiles, tarFiles } from "../containers";
import { fileFailure, withSourceFile, type SourceFile } from "../io";
import { insideTopFolder } from "./top-folder";

type UsePackage<T> = (open: { files: PackageFiles; container: Container }) => Promise<T>;

const gzipMark = "\x1f\x8b";
const unsupportedMarks = {
  bzip2: "BZh",
  xz: "\xfd7zXZ",
  Zstandard: "\x28\xb5\x2f\xfd",
  "7z": "7z\xbc\xaf",
  RAR: "Rar!",
};

export function notAPackage(path: string): Failure {
  const message = phrase("{path} is not a {profiles} package.", {
    path,
    profiles: anyOf(Object.values(profileLabels)),
  });
  return new Failure("invalid", message, "Choose the package's own folder, or its ZIP or tar file.");
}

/**
 * Opens a folder, a ZIP, a tar or a gzipped tar, whatever its name ends in. An archive that cannot be listed has one
 * fault and no files.
 */
export async function withPackage<T>(packagePath: string, job: Job, use: UsePackage<T>): Promise<T> {
  const stats = await stat(packagePath).catch((error) => Promise.reject(fileFailure(error, "read", packagePath)));
  if (stats.isDirectory()) return use({ files: await folderFiles(packagePath, job), container: "folder" });
  if (!stats.isFile()) throw notAPackage(packagePath);
  return withSourceFile(packagePath, async (file) => {
    const start = await file.read(0, blockBytes);
    // Tar comes first: a ZIP is known by its end, and so a tar whose last file is a ZIP would pass for one.
    if (beginsAsTar(start)) {
      return use({ files: insideTopFolder(await tarFiles(file, packagePath, job)), container: "tar" });
    }
    if (latin1(start).startsWith(gzipMark)) return withGzippedTar(file, job, use);
    requireSupported(latin1(start), packagePath);
    const { zipFiles } = await import("../containers/zip-files");
    const files = await zipFiles(file, job).then(insideTopFolder, (error: unknown) => {
      const unlisted = withoutFiles("package-zip-damaged", file, error);
      if (!latin1(start).startsWith("PK")) throw notAPackage(packagePath);
      return unlisted;
    });
    return use({ files, container: "zip" });
  });
}

/** Gzip can be read only from its start, and a package's files are read in any order. So the tar is set aside whole. */
async function withGzippedTar<T>(file: SourceFile, job: Job, use: UsePackage<T>): Promise<T> {
  const [{ gunzipped }, { spool }] = await Promise.all([import("../containers/inflate"), import("../io/spool")]);
  async function* tarChunks(): AsyncGenerator<Uint8Array> {
    let start = Buffer.alloc(0);
    for await (const chunk of gunzipped(file, job)) {
      if (start.length < blockBytes) start = Buffer.concat([start, chunk.subarray(0, blockBytes)]);
      if (start.length >= blockBytes && !beginsAsTar(start)) break;
      yield chunk;
    }
    if (!beginsAsTar(start)) throw notAPackage(file.path);
  }
  let tar;
  try {
    tar = await spool(tarChunks());
  } catch (error) {
    return use({ files: withoutFiles("package-tar-damaged", file, error), container: "tar.gz" });
  }
  try {
    return await use({ files: insideTopFolder(await tarFiles(tar, file.path, job)), container: "tar.gz" });
  } finally {
    await tar.close();
  }
}

function requireSupported(start: string, path: string): void {
  const [format] = Object.entries(unsupportedMarks).find(([, mark]) => start.startsWith(mark)) ?? [];
  if (!format) return;
  const message = phrase("{path} is packed with {format}, which Datestone does not read.", { path, format });
  throw new Failure("unsupported", message, "Unpack it, and verify the folder.");
}

/** What is left of an archive that `error` calls damaged. Any other error is thrown again. */
function withoutFiles(code: PackageFindingCode, file: SourceFile, error: unknown): PackageFiles {
  if (!(error instanceof Failure) || error.kind !== "damaged") throw error;
  const faults = [containerFault(code, path.basename(file.path), error.wording)];
  return { sizes: new Map(), folders: new Set(), faults, chunks: async function* () {} };
}
