import { describeModel, productsOf, Units } from "../../../shared/ifc";
import type { Job } from "../../../shared/io";
import { batchElements, type ModelGeometry } from "../../../shared/model";
import { withSourceFile } from "../io";
import { evidentTextBytes, requireDrawableSize } from "./model-size";
import { openIfc } from "./open-ifc";
import { tessellate } from "./tessellate";

/** The triangles and the spatial structure of an IFC or ifcZIP file. */
export async function readModelGeometry(path: string, job: Job): Promise<ModelGeometry> {
  // Before indexing, which takes many seconds at that size, and again once the size is certain.
  requireDrawableSize(path, await withSourceFile(path, (file) => evidentTextBytes(file, job)));
  const { model, step, close } = await openIfc(path, job);
  try {
    requireDrawableSize(path, step.size);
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
