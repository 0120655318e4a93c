import type { Characterisation } from "../../../shared/formats";
import type { FormatFamily } from "../../../shared/identify";
import { newIfcLog } from "../../../shared/ifc";
import { gravestFirst, type InspectOptions } from "../../../shared/inspection";
import type { Job } from "../../../shared/io";
import type { SourceFile } from "../io";
import { loadAtlas } from "../places";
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
    const { status, findings, ifc } = await inspectModel(bytes, options.ids ?? [], log, job);
    if (!ifc) return { sha256: await hashing.finish(job), status, findings };
    const { checkPlaces } = await import("../../../shared/ifc/extract/place-check");
    const places = await checkPlaces(ifc.candidates, loadAtlas);
    return {
      sha256: await hashing.finish(job),
      status,
      findings: gravestFirst([...findings, ...places.findings]),
      ifc: { ...ifc, candidates: places.candidates },
    };
  } finally {
    await Promise.all([bytes?.close(), hashing.close()]);
  }
}
