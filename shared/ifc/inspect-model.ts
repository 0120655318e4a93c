import type { Characterisation, IdsDocument } from "../inspection/inspection";
import type { Job } from "../io/job";
import { summarise } from "./extract/summarise";
import type { FaultLog } from "./fault-log";
import type { StepSource } from "./model/step-source";
import { readStep, type ReadOptions } from "./read-step";
import type { IfcSummary } from "./summary";

/** The bytes of a model, unpacked if they came in an ifcZIP. */
export interface ModelBytes {
  source: StepSource;
  encoding: IfcSummary["encoding"];
  container: IfcSummary["container"];
}

/** Validates a model, describes it. `bytes` is null if a container yielded none. */
export async function inspectModel(
  bytes: ModelBytes | null,
  _ids: IdsDocument[],
  log: FaultLog,
  job: Job,
  options?: ReadOptions,
): Promise<Omit<Characterisation, "sha256">> {
  let summary: IfcSummary | null = null;
  if (bytes?.encoding === "xml") summary = await (await import("./xml/read-ifcxml")).readIfcXml(bytes.source, log, job);
  else if (bytes) {
    const reading = await readStep(bytes.source, log, job, options);
    summary = reading && (await summarise(reading, log, job));
  }
  const ifc = summary && bytes ? { ifc: { ...summary, container: bytes.container } } : {};
  return { status: log.status(summary?.checked.schema ?? false), findings: log.findings, ...ifc };
}
