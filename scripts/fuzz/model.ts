import type { Bounds } from "../../shared/geometry/frames";
import { newIfcLog } from "../../shared/ifc/findings";
import { readStep } from "../../shared/ifc/read-step";
import { describeModel } from "../../shared/ifc/shapes/describe-model";
import { normaliseStep } from "../../shared/ifc/shapes/plain-step";
import { productsOf } from "../../shared/ifc/shapes/products";
import { elementProperties } from "../../shared/ifc/shapes/properties";
import { syncMemorySource } from "../../shared/io/byte-source";
import { unattendedJob } from "../../shared/io/job";
import { batchElements } from "../../shared/model/batches";
import { sampleModel } from "../../shared/sample/ifc-model";
import { smallBuilding } from "../testing/ifc-building";
import type { FuzzTarget } from "./target";

export const targets: FuzzTarget[] = [
  {
    // All that the viewer reads of a model but its triangles, which web-ifc makes under a watch of its own.
    name: "model-structure",
    seeds: async () => [sampleModel(), smallBuilding()].map((text) => Buffer.from(text)),
    run: async (bytes) => {
      normaliseStep(Uint8Array.from(bytes));
      const reading = await readStep(syncMemorySource(bytes), newIfcLog(), unattendedJob(), { indexOnly: true });
      if (!reading) return;
      const { products, withBody } = productsOf(reading.model);
      const elements = products.map(({ id }) => ({ id, bounds: { min: [0, 0, 0], max: [0, 0, 0] } as Bounds }));
      JSON.stringify(await describeModel(reading.model, { ...batchElements([]), elements }, withBody));
      for (const product of reading.model.all("IfcProduct")) elementProperties(product);
    },
  },
];
