import type { ModelDescription, SpatialNode } from "../../model";
import { Placements, Z } from "../extract/placement";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { displayName } from "./products";

/** Deeper nesting is a circle of references. */
const deepestNesting = 32;

const spatialTypes = ["IfcProject", "IfcSpatialStructureElement", "IfcExternalSpatialElement", "IfcSpatialZone"];

/** The whole that a part belongs to, the place that holds an element, or the wall that a door stands in. */
function parentOf(instance: Instance): Instance | null {
  const [parent] = [
    ...instance.related("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"),
    ...instance.related("IfcRelAggregates", "RelatedObjects", "RelatingObject"),
    ...instance.related("IfcRelNests", "RelatedObjects", "RelatingObject"),
    ...instance.related("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"),
    ...instance.related("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"),
  ];
  return parent ?? null;
}

/** Nearest first. Empty if they run in a circle. */
export function ancestorsOf(instance: Instance): Instance[] {
  const ancestors: Instance[] = [];
  for (let above = parentOf(instance); above; above = parentOf(above)) {
    if (ancestors.push(above) > deepestNesting) return [];
  }
  return ancestors;
}

export function spatialTree(
  model: IfcModel,
  drawn: Instance[],
  metresPerUnit: number,
): Pick<ModelDescription, "tree" | "unplaced"> {
  const places = spatialTypes.flatMap((type) => [...model.all(type)]);
  const elevations = storeyElevations(model, metresPerUnit);
  const nodes = new Map<number, SpatialNode>();
  for (const place of places) {
    const { id, type, row } = place;
    nodes.set(row, {
      id,
      type,
      name: displayName(place),
      elevationMetres: elevations.get(row) ?? null,
      children: [],
      elements: [],
    });
  }
  const nodeAbove = (instance: Instance): SpatialNode | undefined =>
    ancestorsOf(instance).flatMap(({ row }) => nodes.get(row) ?? [])[0];
  const tree: SpatialNode[] = [];
  const unplaced: number[] = [];
  for (const [row, node] of nodes) {
    const siblings = nodeAbove(model.at(row))?.children ?? tree;
    siblings.push(node);
  }
  for (const element of drawn) {
    const holder = nodes.get(element.row) ?? nodeAbove(element);
    const ids = holder?.elements ?? unplaced;
    ids.push(element.id);
  }
  const names = new Intl.Collator("en", { numeric: true });
  for (const { children } of nodes.values()) {
    children.sort(
      (a, b) => (a.elevationMetres ?? 0) - (b.elevationMetres ?? 0) || names.compare(a.name ?? "", b.name ?? ""),
    );
  }
  return { tree, unplaced };
}

/** By row. A storey's placement says where it is drawn, unless the exporter left all storeys at one height. */
function storeyElevations(model: IfcModel, metresPerUnit: number): Map<number, number> {
  const placements = new Placements();
  const storeys = [...model.all("IfcBuildingStorey")];
  const heights = storeys.map((storey) => placements.of(storey)?.origin[Z] ?? null);
  const allAtOneHeight = storeys.length > 1 && new Set(heights).size === 1;
  const elevations = new Map<number, number>();
  storeys.forEach((storey, i) => {
    const stated = storey.number("Elevation");
    const height = stated !== null && (allAtOneHeight || heights[i] === null) ? (heights[i] ?? 0) + stated : heights[i];
    if (height !== null) elevations.set(storey.row, height * metresPerUnit);
  });
  return elevations;
}
