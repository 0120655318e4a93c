import type { Characterisation } from "../../../shared/formats";
import type { FormatFamily } from "../../../shared/identify";
import { newIfcLog } from "../../../shared/ifc";
import type { InspectOptions } from "../../../shared/inspection";
import type { Job } from "../../../shared/io";
import type { SourceFile } from "../io";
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
