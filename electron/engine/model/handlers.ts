import { setImmediate } from "node:timers/promises";
import { measureDeviation } from "../../../shared/cloud/alignment/deviation";
import { distancesTo } from "../../../shared/cloud/alignment/distances";
import { ModelSurface } from "../../../shared/cloud/alignment/model-surface";
import type { Pace } from "../../../shared/cloud/alignment/pace";
import { placeScan } from "../../../shared/cloud/alignment/place";
import { fitPointPairs } from "../../../shared/cloud/alignment/point-pairs";
import { refineByIcp } from "../../../shared/cloud/alignment/refine";
import { chain, translationBy } from "../../../shared/cloud/spatial/pose";
import type { Handlers } from "../../../shared/contract/call";
import type { modelCalls } from "../../../shared/contract/model";
import { msg } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job, type Progress } from "../../../shared/io/job";
import { propertiesOf } from "../../../shared/ifc/shapes/properties";
import { openIfc } from "../ifc/open-ifc";
import { readModelGeometry } from "./read-model";
import { RecentFiles } from "./recent-files";
import { readScanPoints } from "./scan-points";

const geometries = new RecentFiles(3, readModelGeometry);
const indexes = new RecentFiles(3, openIfc, ({ close }) => close());
const scans = new RecentFiles(4, readScanPoints);
const surfaces = new RecentFiles(2, async (path, job) => {
  const geometry = await geometries.get(path, job);
  if (geometry.bounds) return new ModelSurface({ ...geometry, bounds: geometry.bounds });
  throw new Failure("invalid", `${path} has no shapes to compare a scan with.`, "Choose a model that has geometry.");
});

function paceOf(job: Job, stage: string, unit: Progress["unit"]): Pace {
  return async (done, total) => {
    job.report({ stage, done, total, unit });
    await setImmediate();
    throwIfCancelled(job);
  };
}

export const handlers: Handlers<typeof modelCalls> = {
  async openModel({ modelPath }, context) {
    const { batches, ...model } = await geometries.get(modelPath, context);
    for (const batch of batches) {
      throwIfCancelled(context);
      context.send(batch);
      await setImmediate();
    }
    return model;
  },

  async elementProperties({ modelPath, id }, job) {
    const element = (await indexes.get(modelPath, job)).model.get(id);
    if (element) return propertiesOf(element);
    throw new Failure("invalid", `${modelPath} has no element #${id}.`, "If the file has changed, open it again.");
  },

  async placeScan({ scanPath, modelPath }, job) {
    const { georeference } = await geometries.get(modelPath, job);
    const { xyz, crs } = await scans.get(scanPath, job);
    return placeScan(xyz, crs, await surfaces.get(modelPath, job), georeference);
  },

  alignByPointPairs: async ({ pairs }) => fitPointPairs(pairs),

  async refineAlignment({ scanPath, modelPath, transform }, job) {
    const { xyz } = await scans.get(scanPath, job);
    return refineByIcp(
      xyz,
      await surfaces.get(modelPath, job),
      transform,
      paceOf(job, msg("Refining the alignment"), "items"),
    );
  },

  async measureDeviation({ scanPath, modelPath, transform, toleranceMetres }, job) {
    const { xyz } = await scans.get(scanPath, job);
    const pace = paceOf(job, msg("Measuring distances to the model"), "points");
    return measureDeviation(xyz, await surfaces.get(modelPath, job), transform, toleranceMetres, pace);
  },

  async distancesToModel({ modelPath, transform, origin, positions, farthestMetres }, job) {
    const pace = paceOf(job, msg("Measuring distances to the model"), "points");
    return distancesTo(
      await surfaces.get(modelPath, job),
      positions,
      chain(translationBy(origin), transform),
      farthestMetres,
      pace,
    );
  },
};
