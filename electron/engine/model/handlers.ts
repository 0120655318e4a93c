import { setImmediate } from "node:timers/promises";
import { distancesTo, fitPointPairs, measureDeviation, placeScan, refineByIcp } from "../../../shared/alignment";
import type { Handlers, modelCalls } from "../../../shared/contract";
import { chain, translationBy } from "../../../shared/geometry";
import { phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled } from "../../../shared/io";
import { openElements, readShapes } from "../formats";
import { RecentFiles } from "./recent-files";
import { modelSurfaceOf, registerFiles } from "./register-files";
import { readScanPoints } from "./scan-points";

const geometries = new RecentFiles(3, readShapes);
const indexes = new RecentFiles(3, openElements, ({ close }) => close());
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
    const properties = (await indexes.get(modelPath, job)).propertiesOf(id);
    if (properties) return properties;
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
