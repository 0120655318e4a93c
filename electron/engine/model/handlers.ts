import { setImmediate } from "node:timers/promises";
import { measureDeviation } from "../../../shared/cloud/alignment/deviation";
import { distancesTo } from "../../../shared/cloud/alignment/distances";
import { placeScan } from "../../../shared/cloud/alignment/place";
import { fitPointPairs } from "../../../shared/cloud/alignment/point-pairs";
import { refineByIcp } from "../../../shared/cloud/alignment/refine";
import { chain, translationBy } from "../../../shared/cloud/spatial/pose";
import type { Handlers } from "../../../shared/contract/call";
import type { modelCalls } from "../../../shared/contract/model";
import { phrase } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import { throwIfCancelled, type Job, type Progress } from "../../../shared/io/job";
import { propertiesOf } from "../../../shared/ifc/shapes/properties";
import { openIfc } from "../ifc/open-ifc";
import { readModelGeometry } from "./read-model";
import { RecentFiles } from "./recent-files";
import { modelSurfaceOf, registerFiles } from "./register-files";
import { readScanPoints } from "./scan-points";

const geometries = new RecentFiles(3, readModelGeometry);
const indexes = new RecentFiles(3, openIfc, ({ close }) => close());
const scans = new RecentFiles(4, readScanPoints);
const surfaces = new RecentFiles(2, async (path, job) => modelSurfaceOf(path, await geometries.get(path, job)));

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
    throw new Failure(
      "invalid",
      phrase("{path} has no element #{id}.", { path: modelPath, id }),
      "If the file has changed, open it again.",
    );
  },

  async placeScan({ scanPath, modelPath }, job) {
    const { georeference } = await geometries.get(modelPath, job);
    const { xyz, crs } = await scans.get(scanPath, job);
    return placeScan(xyz, crs, await surfaces.get(modelPath, job), georeference);
  },

  alignByPointPairs: async ({ pairs }) => fitPointPairs(pairs),

  registerScan: ({ fixedPath, scanPath }, job) =>
    registerFiles(fixedPath, scanPath, job, {
      scan: (path) => scans.get(path, job),
      model: (path) => surfaces.get(path, job),
    }),

  async refineAlignment({ scanPath, modelPath, transform }, job) {
    const cloud = await scans.get(scanPath, job);
    return refineByIcp(cloud, await surfaces.get(modelPath, job), transform, job);
  },

  async measureDeviation({ scanPath, modelPath, transform, toleranceMetres }, job) {
    const cloud = await scans.get(scanPath, job);
    return measureDeviation(cloud, await surfaces.get(modelPath, job), transform, toleranceMetres, job);
  },

  async distancesToModel({ modelPath, transform, origin, positions, farthestMetres }, job) {
    const model = await surfaces.get(modelPath, job);
    return distancesTo(model, positions, chain(translationBy(origin), transform), farthestMetres, job);
  },
};
