import { ModelSurface } from "../../../shared/cloud/alignment/model-surface";
import { registerScan } from "../../../shared/cloud/alignment/register";
import type { Registration } from "../../../shared/cloud/alignment/results";
import { ScanSurface, type SampledCloud } from "../../../shared/cloud/alignment/scan-surface";
import { phrase } from "../../../shared/i18n/message";
import { identify } from "../../../shared/identify/identify";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import type { ModelGeometry } from "../../../shared/model/model";
import { withSourceFile } from "../io/source-file";
import { readScanPoints } from "./scan-points";

/** The window passes readers that remember the files which it has open. */
interface Readers {
  scan(path: string, job: Job): Promise<SampledCloud>;
  model(path: string, job: Job): Promise<ModelSurface>;
}

const fromDisk: Readers = {
  scan: readScanPoints,
  async model(path, job) {
    const { readModelGeometry } = await import("./read-model");
    return modelSurfaceOf(path, await readModelGeometry(path, job));
  },
};

/** Finds where a scan lies in a model or in another scan. Both files are only read. */
export async function registerFiles(
  fixedPath: string,
  movingPath: string,
  job: Job,
  read: Readers = fromDisk,
): Promise<Registration> {
  const fixedKind = await kindOf(fixedPath);
  if ((await kindOf(movingPath)) === "model") {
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

async function kindOf(path: string): Promise<"scan" | "model"> {
  const { family } = (await withSourceFile(path, (file) => identify(file, path))).format;
  if (family !== "other") return family === "e57" ? "scan" : "model";
  throw new Failure(
    "unsupported",
    phrase("{path} is neither a scan nor a model that Datestone can align.", { path }),
    "Choose an E57 file or an IFC model.",
  );
}
