import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { msg } from "../../../shared/i18n";
import { throwIfCancelled, type Job } from "../../../shared/io";
import { sampleFacts, sampleModel, sampleSurvey } from "../../../shared/sample";
import { writeE57File } from "../e57";
import { fileFailure, makeFolders, writeFileAtomically } from "../io";

export interface SampleFiles {
  modelPath: string;
  scanPath: string;
}

/**
 * Writes the sample's model and scans into a folder, which is made if need be: the same bytes every time.
 * A `density` of 1 gives about 1.2 million points, and 0.05 a twentieth of them.
 */
export async function writeSample(folder: string, job: Job, { density = 1 } = {}): Promise<SampleFiles> {
  const modelPath = path.join(folder, sampleFacts.modelFileName);
  const scanPath = path.join(folder, sampleFacts.scanFileName);
  const survey = await sampleSurvey(density, async (subject, done, total) => {
    job.report({ stage: msg("Building the sample"), done, total, unit: "items", subject });
    await setImmediate();
    throwIfCancelled(job);
  });
  await makeFolders(folder).catch((error: unknown) => {
    throw fileFailure(error, "write", folder);
  });
  await writeE57File(scanPath, survey);
  await writeFileAtomically(modelPath, sampleModel());
  return { modelPath, scanPath };
}
