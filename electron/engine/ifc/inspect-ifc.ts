import { newIfcLog } from "../../../shared/ifc/findings";
import type { Characterisation, FormatFamily, InspectOptions } from "../../../shared/inspection/inspection";
import type { Job } from "../../../shared/io/job";
import type { SourceFile } from "../io/source-file";
import { hashingSource } from "./hashing-source";
import { openModelBytes, type OpenModelBytes } from "./model-bytes";

/** Inspects an IFC, ifcXML or ifcZIP file. Whatever is wrong with it comes back as findings. */
export async function inspectIfc(
  file: SourceFile,
  family: FormatFamily,
  options: InspectOptions,
  job: Job,
): Promise<Characterisation> {
  const log = newIfcLog();
  const hashing = hashingSource(file);
  let bytes: OpenModelBytes | null = null;
  try {
    // The digest's thread starts up meanwhile.
    const { inspectModel } = await import("../../../shared/ifc/inspect-model");
    bytes = await openModelBytes(file, hashing, family === "ifczip", log, job);
    const { status, findings, ...summary } = await inspectModel(bytes, options.ids ?? [], log, job);
    return { sha256: await hashing.finish(job), status, findings, ...summary };
  } finally {
    await Promise.all([bytes?.close(), hashing.close()]);
  }
}
