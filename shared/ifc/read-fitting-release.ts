import type { Job, SyncByteSource } from "../io";
import { newIfcLog, type IfcLog } from "./findings";
import { readStep, type ReadOptions, type StepReading } from "./read-step";
import { dependsOnRelease, mayAccept } from "./schema/earlier-releases";
import { earlierReleases } from "./schema/releases";

export interface LoggedReading {
  reading: StepReading | null;
  log: IfcLog;
}

/**
 * Several releases declare one name, as those of 2013, 2015 and 2017 do `IFC4`. A file that fails the last of them is
 * read as the latest one whose rules it keeps, if there is one.
 */
export async function readFittingRelease(
  source: SyncByteSource,
  job: Job,
  options?: ReadOptions,
): Promise<LoggedReading> {
  const read = async (release?: ReadOptions["release"]): Promise<LoggedReading> => {
    const log = newIfcLog();
    return { reading: await readStep(source, log, job, { ...options, release }), log };
  };
  const last = await read();
  const faults = last.log.findings.filter(dependsOnRelease);
  if (!last.reading || faults.length === 0) return last;
  const { header, model } = last.reading;
  for (const release of earlierReleases(header.schemas[0] ?? null)) {
    if (!(await mayAccept(release, model.schema, faults))) continue;
    const earlier = await read(release);
    if (!earlier.log.findings.some(dependsOnRelease)) return earlier;
  }
  return last;
}
