import type { Meshes, ModelGeometry } from "../../model";
import { readMapConversion } from "../extract/map-conversion";
import { Placements } from "../extract/placement";
import { Units } from "../extract/units";
import { newIfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import { georeferenceOf } from "./georeference";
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
  const map = await readMapConversion(model, units, new Placements(), newIfcLog());
  return {
    ...meshes,
    elements,
    ...spatialTree(
      model,
      instances.flatMap((instance) => instance ?? []),
      metresPerUnit,
    ),
    georeference: map && georeferenceOf(map, meshes.origin),
    elementsNotDrawn: withBody.size - elements.filter(({ id }) => withBody.has(id)).length,
  };
}
