import { distanceBetween, medianPoint, spreadIndices } from "../../geometry";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asNumber, members } from "../step/values";
import { placedFrame, toVector, transformPoint, type CoordinateFrame, type Placements, type Vector } from "./placement";

/** What marks the building's place, the surest first. Proxies stand for survey markers too, and sites for origins. */
const landmarks = [
  "IfcWall",
  "IfcElement",
  "IfcSpace",
  "IfcAlignment",
  "IfcBuildingStorey",
  "IfcBuilding",
  "IfcProduct",
];
const sampleSize = 15;
/** The attributes that lead from a shape towards one of its points. */
// prettier-ignore
const leads = [
  "Representations", "Items", "FirstOperand", "TreeRootExpression", "Outer", "SbsmBoundary", "FbsmFaces", "CfsFaces",
  "Bounds", "Bound", "Polygon", "EdgeList", "EdgeElement", "EdgeStart", "VertexGeometry", "Elements", "Directrix",
  "SweptArea", "OuterCurve", "BaseCurve", "Segments", "Placement", "Location", "ParentCurve", "Points", "Coordinates",
  "Corner",
];
/** Ends a shape that runs in a circle. */
const deepestShape = 24;
/** Decoding a larger mesh for one point would slow the inspection. */
const largestInstanceBytes = 2 ** 18;

/**
 * A point amid the building, in the model's coordinates and unit. Exporters put the offset from the origin into any
 * placement, or into the shapes themselves, so it is a point of a shape where there is one.
 */
export function buildingPoint(model: IfcModel, placements: Placements): Vector {
  for (const type of landmarks) {
    const rows = model.rowsOf(type);
    const places = spreadIndices(rows.length, sampleSize).flatMap((index) => {
      const product = model.at(rows[index]);
      const frame = placements.of(product);
      return frame ? [{ placed: frame.origin, shaped: pointOf(product.ref("Representation"), frame, 0) }] : [];
    });
    const shaped = places.flatMap(({ shaped }) => (shaped ? [shaped] : []));
    const points = shaped.length > 0 ? shaped : places.map(({ placed }) => placed);
    if (points.length === 0) continue;
    const middle = medianPoint(points);
    return points.reduce((best, next) => (distanceBetween(next, middle) < distanceBetween(best, middle) ? next : best));
  }
  return [0, 0, 0];
}

function pointOf(shape: Instance | null, outer: CoordinateFrame, depth: number): Vector | null {
  if (!shape || depth > deepestShape || isLarge(shape)) return null;
  if (shape.is("IfcCartesianPoint")) return transformPoint(outer, toVector(shape.numbers("Coordinates")));
  if (shape.is("IfcMappedItem")) return pointOfMapped(shape, outer, depth);
  const corners = members(shape.value("CoordList"));
  if (corners.length > 0) {
    const sampled = spreadIndices(corners.length, sampleSize).map((index) => members(corners[index]));
    return transformPoint(
      outer,
      medianPoint(sampled.map((corner) => toVector(corner.map((each) => asNumber(each) ?? 0)))),
    );
  }
  const position = shape.ref("Position");
  const frame = placedFrame(outer, position);
  const next = leads.map((lead) => shape.model.resolve(members(shape.value(lead))[0] ?? null)).find(Boolean) ?? null;
  return pointOf(next, frame, depth + 1) ?? (position && frame.origin);
}

function pointOfMapped(item: Instance, outer: CoordinateFrame, depth: number): Vector | null {
  const [source, target] = [item.ref("MappingSource"), item.ref("MappingTarget")];
  if (!source || !target) return null;
  const { origin, axes } = placedFrame(outer, target, { origin: "LocalOrigin", x: "Axis1", z: "Axis3" });
  const scale = target.number("Scale") ?? 1;
  const scaled = { origin, axes: axes.map((axis) => axis.map((part) => part * scale)) } as CoordinateFrame;
  return pointOf(source.ref("MappedRepresentation"), placedFrame(scaled, source.ref("MappingOrigin")), depth + 1);
}

function isLarge({ model: { index, source }, row }: Instance): boolean {
  const end = row + 1 < index.length ? index.offset(row + 1) : source.size;
  return end - index.offset(row) > largestInstanceBytes;
}
