import { readMapConversion } from "../ifc/extract/map-conversion";
import { Placements } from "../ifc/extract/placement";
import { Units } from "../ifc/extract/units";
import { FaultLog } from "../ifc/fault-log";
import type { IfcModel } from "../ifc/model/model";
import type { Meshes } from "./batches";
import { georeferenceOf } from "./georeference";
import type { ModelGeometry } from "./model";
import { displayName } from "./products";
import { spatialTree } from "./spatial-tree";

/** Gives a model's meshes their names, their places in the building, and their place on the map. */
export async function describeModel(model: IfcModel, meshes: Meshes, withBody: Set<number>): Promise<ModelGeometry> {
  const units = new Units(model);
  const metresPerUnit = units.metresPerUnit ?? 1;
  const instances = meshes.elements.map(({ id }) => model.get(id));
  const elements = meshes.elements.map((element, i) => {
    const instance = instances[i];
    return { ...element, type: instance?.type ?? "IfcProduct", name: instance && displayName(instance) };
  });
  const map = await readMapConversion(model, units, new Placements(), new FaultLog());
  return {
    ...meshes,
    elements,
    ...spatialTree(
      model,
      instances.flatMap((instance) => instance ?? []),
      metresPerUnit,
    ),
    georeference: map && (await georeferenceOf(map.conversion, metresPerUnit, meshes.origin)),
    elementsNotDrawn: withBody.size - elements.filter(({ id }) => withBody.has(id)).length,
  };
}
