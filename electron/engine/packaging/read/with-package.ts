import { stat } from "node:fs/promises";
import path from "node:path";
import { latin1 } from "../../../../shared/io/text";
import { isSystemFile } from "../../../../shared/sip/system-files";
import { Failure } from "../../../../shared/io/failure";
import type { Job } from "../../../../shared/io/job";
import type { PackageFiles } from "../../../../shared/sip/verify/package-files";
import { recogniseProfile } from "../../../../shared/sip/verify/verify";
import { fileFailure } from "../../io/file-failure";
import { withSourceFile } from "../../io/source-file";
import { folderFiles } from "./folder-files";

type Container = "folder" | "zip";

interface OpenPackage {
  files: PackageFiles;
  container: Container;
}

export function notAPackage(packagePath: string): Failure {
  const message = `${packagePath} is not a BagIt, E-ARK, Rosetta or Archivematica package.`;
  return new Failure("invalid", message, "Choose the package's own folder, or its ZIP file.");
}

/** Opens a folder or a ZIP, whatever its name ends in. A ZIP that cannot be listed has one fault and no files. */
export async function withPackage<T>(
  packagePath: string,
  job: Job,
  use: (open: OpenPackage) => Promise<T>,
): Promise<T> {
  const stats = await stat(packagePath).catch((error) => Promise.reject(fileFailure(error, "read", packagePath)));
  if (stats.isDirectory()) return use({ files: await folderFiles(packagePath, job), container: "folder" });
  if (!stats.isFile()) throw notAPackage(packagePath);
  return withSourceFile(packagePath, async (file) => {
    const { zipFiles } = await import("./zip-files");
    const files = await zipFiles(file, job).then(insideTopFolder, async (error: unknown): Promise<PackageFiles> => {
      if (!(error instanceof Failure) || error.kind !== "damaged") throw error;
      if (latin1(await file.read(0, 2)) !== "PK") throw notAPackage(packagePath);
      const fault = { code: "package-zip-damaged", path: path.basename(packagePath), message: error.message } as const;
      return { sizes: new Map(), folders: new Set(), faults: [fault], chunks: async function* () {} };
    });
    return use({ files, container: "zip" });
  });
}

/** By custom a ZIP holds the package in one top folder, but some hold it directly. */
function insideTopFolder(files: PackageFiles): PackageFiles {
  if (recogniseProfile(files)) {
    // A top folder may itself be called "objects" or "representations".
    const tops = new Set([...files.sizes.keys()].map((place) => place.split("/")[0]));
    if (tops.size > 1) return files;
  }
  const tops = [...files.folders].filter((folder) => !folder.includes("/") && !isSystemFile(folder));
  const packages = tops.slice(0, 20).flatMap((top) => (recogniseProfile(below(files, top)) ? top : []));
  if (packages.length !== 1) return files;
  const [top] = packages;
  const beside = [...files.sizes.keys()].filter((place) => !place.startsWith(`${top}/`));
  const faults = beside
    .filter((place) => !isSystemFile(place.split("/")[0]))
    .map((place) => {
      const message = `${place} is extra. It lies in the ZIP beside the package's folder.`;
      return { code: "package-file-extra", path: place, message } as const;
    });
  return { ...below(files, top), faults: [...files.faults, ...faults] };
}

function below(files: PackageFiles, top: string): PackageFiles {
  const within = (place: string): string[] => (place.startsWith(`${top}/`) ? [place.slice(top.length + 1)] : []);
  return {
    sizes: new Map([...files.sizes].flatMap(([place, size]) => within(place).map((inner) => [inner, size] as const))),
    folders: new Set([...files.folders].flatMap(within)),
    faults: [],
    async *chunks(place) {
      try {
        yield* files.chunks(`${top}/${place}`);
      } catch (error) {
        throw error instanceof Failure
          ? Failure.from({ ...error, message: error.message.replace(`${top}/`, "") })
          : error;
      }
    },
  };
}
