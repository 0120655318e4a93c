import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asText } from "../step/values";
import type { IfcApplication, IfcContext, IfcCounts, IfcGeometryKind } from "../summary";

/** One more than the summary keeps shows that a list was cut. */
export const mostListed = ifcLimits.summaryList + 1;

/** The counts that need no more than the inheritance tree, so that they suit ifcXML too. */
export function countKinds(count: (type: string) => number): IfcCounts {
  return {
    storeys: count("IfcBuildingStorey"),
    spaces: count("IfcSpace"),
    walls: count("IfcWall"),
    windows: count("IfcWindow"),
    doors: count("IfcDoor"),
    columns: count("IfcColumn"),
    products: count("IfcProduct"),
    relationships: count("IfcRelationship"),
    pipes: count("IfcPipeSegment"),
    actors: count("IfcActor"),
  };
}

/** IFC2X3 has no IfcPipeSegment: a pipe is an IfcFlowSegment of a pipe type. */
export function countTypedPipes(model: IfcModel): number {
  const rows = new Set<number>();
  for (const type of model.all("IfcPipeSegmentType")) {
    for (const segment of type.related("IfcRelDefinesByType", "RelatingType", "RelatedObjects")) {
      if (segment.entity?.name === "IfcFlowSegment") rows.add(segment.row);
    }
  }
  return rows.size;
}

export function readApplications(model: IfcModel): IfcApplication[] {
  return model.some("IfcApplication", mostListed).map((application) => ({
    name: application.text("ApplicationFullName"),
    version: application.text("Version"),
    identifier: application.text("ApplicationIdentifier"),
    developer: application.ref("ApplicationDeveloper")?.text("Name") ?? null,
  }));
}

export function readContexts(model: IfcModel): IfcContext[] {
  return model.some("IfcGeometricRepresentationContext", mostListed).map((context) => {
    const parent: Instance = context.ref("ParentContext") ?? context;
    return {
      type: context.text("ContextType"),
      identifier: context.text("ContextIdentifier"),
      subcontext: context.is("IfcGeometricRepresentationSubContext"),
      dimensions: parent.number("CoordinateSpaceDimension"),
      precision: parent.number("Precision"),
      trueNorth: parent.ref("TrueNorth")?.numbers("DirectionRatios").slice(0, 3) ?? null,
    };
  });
}

export function readGeometryKinds(model: IfcModel): IfcGeometryKind[] {
  const counts = new Map<string, number>();
  model.eachValue("IfcShapeRepresentation", "RepresentationType", (value) => {
    const kind = asText(value) ?? "Unspecified";
    if (counts.size < mostListed || counts.has(kind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  });
  return [...counts].map(([kind, count]) => ({ kind, count })).sort((a, b) => b.count - a.count);
}
