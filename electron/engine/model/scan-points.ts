import { Failure } from "../../../shared/io/failure";

export function readScanPoints(path: string): Promise<{ xyz: Float64Array; crs: string | null }> {
  return Promise.reject(new Failure("unsupported", `The points of ${path} cannot be compared with a model yet.`));
}
