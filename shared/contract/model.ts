import { z } from "zod";
import type { DeviationReport, PairFit, Placement, Refinement, Registration } from "../alignment";
import { surveyLimits } from "../limits";
import type { ElementProperties, MeshBatch, ModelDescription } from "../model";
import { call } from "./call";

const vec3 = z.tuple([z.number(), z.number(), z.number()]);
/** From the scan file's frame to the model's. */
const transform = z.object({
  rotation: z.object({ w: z.number(), x: z.number(), y: z.number(), z: z.number() }),
  translation: vec3,
});
const model = z.object({ modelPath: z.string() });
const scanAndModel = model.extend({ scanPath: z.string() });

const modelOnly = ({ modelPath }: { modelPath: string }): string[] => [modelPath];
const both = ({ scanPath, modelPath }: { scanPath: string; modelPath: string }): string[] => [scanPath, modelPath];

export const modelCalls = {
  /** Sends the batches one by one, then returns the rest. */
  openModel: call<ModelDescription, MeshBatch>()(model, modelOnly),
  elementProperties: call<ElementProperties>()(model.extend({ id: z.int().nonnegative() }), modelOnly),
  /** By georeferencing where both files have it and it brings them together; otherwise as they are placed. */
  placeScan: call<Placement>()(scanAndModel, both),
  alignByPointPairs: call<PairFit>()(z.object({ pairs: z.array(z.object({ scan: vec3, model: vec3 })).max(100) })),
  /** Automatic registration. The fixed file is a model or another scan. */
  registerScan: call<Registration>()(
    z.object({ fixedPath: z.string(), scanPath: z.string() }),
    ({ fixedPath, scanPath }) => [fixedPath, scanPath],
  ),
  refineAlignment: call<Refinement>()(scanAndModel.extend({ transform }), both),
  measureDeviation: call<DeviationReport>()(
    scanAndModel.extend({ transform, toleranceMetres: z.number().min(0.0001).max(10) }),
    both,
  ),
  /** The distance in metres of each point, capped at `farthestMetres`. `origin + position` is in the scan file's frame. */
  distancesToModel: call<Float32Array>()(
    model.extend({
      transform,
      origin: vec3,
      positions: z.instanceof(Float32Array).refine(({ length }) => length <= 3 * surveyLimits.distancePoints),
      farthestMetres: z.number().positive(),
    }),
    modelOnly,
  ),
};
