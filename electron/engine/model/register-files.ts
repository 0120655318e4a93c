import {
  ModelSurface,
  registerScan,
  ScanSurface,
  type Registration,
  type SampledCloud,
} from "../../../shared/alignment";
import { families, type FileView } from "../../../shared/formats";
import { phrase } from "../../../shared/i18n";
import { identify } from "../../../shared/identify";
import { Failure, type Job } from "../../../shared/io";
import type { ModelGeometry } from "../../../shared/model";
import { readShapes } from "../formats";
import { withSourceFile } from "../io";
import { readScanPoints } from "./scan-points";

/** The window passes readers that remember the files which it has open. */
interface Readers {
  scan(path: string, job: Job): Promise<SampledCloud>;
  model(path: string, job: Job): Promise<ModelSurface>;
}

const fromDisk: Readers = {
  scan: readScanPoints,
  model: async (path, job) => modelSurfaceOf(path, await readShapes(path, job)),
};

/** Finds where a scan lies in a model or in another scan. Both files are only read. */
export async function registerFiles(
  fixedPath: string,
  movingPath: string,
  job: Job,
  read: Readers = fromDisk,
): Promise<Registration> {
  const fixedKind = await kindOnDisk(fixedPath);
  if ((await kindOnDisk(movingPath)) === "model") {
    throw new Failure(
      "invalid",
      phrase("{path} is a model, and only a scan can be moved.", { path: movingPath }),
      "Name the model first and the scan second.",
    );
  }
  const moving = new ScanSurface(await read.scan(movingPath, job));
  const fixed =
    fixedKind === "model" ? await read.model(fixedPath, job) : new ScanSurface(await read.scan(fixedPath, job));
  return registerScan(fixed, moving, job);
}

export function modelSurfaceOf(path: string, geometry: ModelGeometry): ModelSurface {
  if (geometry.bounds) return new ModelSurface({ ...geometry, bounds: geometry.bounds });
  throw new Failure(
    "invalid",
    phrase("{path} has no shapes to compare a scan with.", { path }),
    "Choose a model that has geometry.",
  );
}

async function kindOnDisk(path: string): Promise<FileView["kind"]> {
  const { family } = (await withSourceFile(path, (file) => identify(file, path))).format;
  if (family !== "other") return families[family].kind;
  throw new Failure(
    "unsupported",
    phrase("{path} is neither a scan nor a model that Datestone can align.", { path }),
    "Choose an E57 file or an IFC model.",
  );
}
