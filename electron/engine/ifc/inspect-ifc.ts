import { createHash } from "node:crypto";
import { FaultLog } from "../../../shared/ifc/fault-log";
import { inspectModel } from "../../../shared/ifc/inspect-model";
import type { StepSource } from "../../../shared/ifc/model/step-source";
import type { Characterisation, FormatFamily, InspectOptions } from "../../../shared/inspection/inspection";
import { throwIfCancelled, type Job } from "../../../shared/io/job";
import type { SourceFile } from "../io/source-file";
import { openModelBytes } from "./model-bytes";
import { stepSourceOf } from "./spool";

/** Inspects an IFC, ifcXML or ifcZIP file. Whatever is wrong with it comes back as findings. */
export async function inspectIfc(
  file: SourceFile,
  family: FormatFamily,
  options: InspectOptions,
  job: Job,
): Promise<Characterisation> {
  const log = new FaultLog();
  const digesting = withDigest(stepSourceOf(file));
  const bytes = await openModelBytes(file, digesting, family === "ifczip", log, job);
  try {
    const { status, findings, ...summary } = await inspectModel(bytes, options.ids ?? [], log, job);
    return { sha256: await digesting.finish(job), status, findings, ...summary };
  } finally {
    await bytes?.close();
  }
}

/** Hashes the bytes as a reader passes over them in order. `finish` reads whatever it left. */
function withDigest(source: StepSource): StepSource & { finish(job: Job): Promise<string> } {
  const hash = createHash("sha256");
  let hashed = 0;
  const take = (bytes: Uint8Array, offset: number): Uint8Array => {
    if (offset <= hashed && offset + bytes.length > hashed) {
      hash.update(bytes.subarray(hashed - offset));
      hashed = offset + bytes.length;
    }
    return bytes;
  };
  const read = async (offset: number, length: number): Promise<Uint8Array> =>
    take(await source.read(offset, length), offset);
  return {
    ...source,
    read,
    readInto: async (target, offset) => take(target.subarray(0, await source.readInto(target, offset)), offset).length,
    finish: async (job) => {
      while ((await read(hashed, 2 ** 20)).length > 0) throwIfCancelled(job);
      return hash.digest("hex");
    },
  };
}
