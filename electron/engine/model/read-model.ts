import { Units } from "../../../shared/ifc/extract/units";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { surveyLimits } from "../../../shared/limits";
import { batchElements } from "../../../shared/model/batches";
import { describeModel } from "../../../shared/model/describe-model";
import type { ModelGeometry } from "../../../shared/model/model";
import { productsOf } from "../../../shared/model/products";
import { openIfc } from "../ifc/open-ifc";
import { tessellate } from "./tessellate";

/** The triangles and the spatial structure of an IFC or ifcZIP file. */
export async function readModelGeometry(path: string, job: Job): Promise<ModelGeometry> {
  const { model, step, close } = await openIfc(path, job);
  try {
    if (step.size > surveyLimits.modelBytes) {
      const message = `${path} cannot be drawn: it has ${step.size} bytes, and the limit is ${surveyLimits.modelBytes}.`;
      throw new Failure("limit", message, "It can still be checked and packed. To see it, export it in parts.");
    }
    const { products, withBody } = productsOf(model);
    if (products.length === 0) return await describeModel(model, batchElements([]), withBody);
    const text = new Uint8Array(new SharedArrayBuffer(step.size));
    await step.readInto(text, 0);
    const source = {
      step: text,
      release: model.schema.name,
      metresPerUnit: new Units(model).metresPerUnit ?? 1,
      products,
    };
    return await describeModel(model, await tessellate(path, source, job), withBody);
  } finally {
    await close();
  }
}
