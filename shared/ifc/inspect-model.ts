import { gravestFirst, type Finding, type IdsDocument, type Status } from "../inspection";
import type { Job, SyncByteSource } from "../io";
import { summarise } from "./extract/summarise";
import type { IfcCode, IfcLog } from "./findings";
import type { IfcModel } from "./instances/ifc-model";
import { readFittingRelease } from "./read-fitting-release";
import type { ReadOptions } from "./read-step";
import type { IfcSummary } from "./summary";

/** The bytes of a model, unpacked if they came in an ifcZIP. */
export interface ModelBytes {
  source: SyncByteSource;
  encoding: IfcSummary["encoding"];
  container: IfcSummary["container"];
}

/** Validates a model, describes it and checks it against IDS files. `bytes` is null if a container yielded none. */
export async function inspectModel(
  bytes: ModelBytes | null,
  ids: IdsDocument[],
  log: IfcLog,
  job: Job,
  options?: ReadOptions,
): Promise<{ status: Status; findings: Finding[]; ifc?: IfcSummary }> {
  // An IDS file that cannot be used is refused before the long read.
  const checker = ids.length > 0 ? (await import("./ids/check")).idsChecker(ids) : null;
  let model: IfcModel | null = null;
  let summary: IfcSummary | null = null;
  let stepLog: IfcLog | null = null;
  if (bytes?.encoding === "xml") summary = await (await import("./xml/read-ifcxml")).readIfcXml(bytes.source, log, job);
  else if (bytes) {
    const { reading, log: ownLog } = await readFittingRelease(bytes.source, job, options);
    stepLog = ownLog;
    if (reading && !reading.partial) model = reading.model;
    summary = reading && (await summarise(reading, ownLog, job));
  }
  const results = await checker?.(model, stepLog ?? log, job);
  const ifc =
    summary && bytes ? { ifc: { ...summary, container: bytes.container, ...(results && { ids: results }) } } : {};
  const findings = gravestFirst([...log.findings, ...(stepLog?.findings ?? [])]);
  return { status: statusOf(findings, summary?.checked.schema ?? false), findings, ...ifc };
}

const damaging: string[] = [
  "step-not-step",
  "step-truncated",
  "step-zeroed",
  "ifczip-damaged",
  "ifcxml-malformed",
] satisfies IfcCode[];

/** An archive's policy has no say in the status. */
function statusOf(findings: Finding[], isValidated: boolean): Status {
  const errors = findings.filter(({ severity, layer }) => severity === "error" && layer !== "policy");
  if (errors.some(({ code }) => damaging.includes(code))) return "damaged";
  if (errors.length > 0) return "invalid";
  return isValidated ? "valid" : "unchecked";
}
