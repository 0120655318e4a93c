import { msg, phrase, type Message } from "../i18n";
import type { IfcMapConversion, IfcModel, IfcSummary, Instance } from "../ifc";

import { knownValues, type PropertyValues } from "./properties";

/** What is counted in a model, subtypes included. These entities mean the same in every release. */
export const countedEntities: { name: string; label: string; entity: string }[] = [
  { name: "storeys", label: msg("Storeys"), entity: "IfcBuildingStorey" },
  { name: "spaces", label: msg("Spaces"), entity: "IfcSpace" },
  { name: "walls", label: msg("Walls"), entity: "IfcWall" },
  { name: "windows", label: msg("Windows"), entity: "IfcWindow" },
  { name: "doors", label: msg("Doors"), entity: "IfcDoor" },
  { name: "columns", label: msg("Columns"), entity: "IfcColumn" },
  { name: "types", label: msg("Element types"), entity: "IfcTypeObject" },
  { name: "groups", label: msg("Groups, zones and systems"), entity: "IfcGroup" },
  { name: "processes", label: msg("Tasks and events"), entity: "IfcProcess" },
  { name: "controls", label: msg("Schedules, costs and permits"), entity: "IfcControl" },
  { name: "resources", label: msg("Resources"), entity: "IfcResource" },
  { name: "actors", label: msg("Actors"), entity: "IfcActor" },
];

/** Relationships with attributes of their own, beside their two sides. */
const detailedConnections = [
  "IfcRelSpaceBoundary",
  "IfcRelConnectsElements",
  "IfcRelConnectsPorts",
  "IfcRelConnectsStructuralMember",
  "IfcRelInterferesElements",
];

/** IFC2X3 has no common supertype for them. */
const resourceRelationships = [
  "IfcResourceLevelRelationship",
  "IfcMaterialClassificationRelationship",
  "IfcDocumentInformationRelationship",
  "IfcPropertyDependencyRelationship",
  "IfcPropertyConstraintRelationship",
  "IfcApprovalRelationship",
];

/** What a model may hold that no product's digests reach, each with the way to count it. */
export const uncomparedContent: { name: string; sentence: Message; count(model: IfcModel): number }[] = [
  {
    name: "layers",
    sentence: phrase("Presentation layers were not compared."),
    count: (model) => model.count("IfcPresentationLayerAssignment"),
  },
  {
    name: "objects",
    sentence: phrase("Groups, tasks, schedules, resources and actors were counted, but not compared in full."),
    count: (model) => sumOfCounts(model, ["IfcGroup", "IfcProcess", "IfcControl", "IfcResource", "IfcActor"]),
  },
  {
    name: "types",
    sentence: phrase("Element types that no element uses were counted, but not compared."),
    count: (model) =>
      [...model.all("IfcTypeObject")].filter((type) => type.usedBy("IfcRelDefinesByType", "RelatingType").length === 0)
        .length,
  },
  {
    name: "materials",
    sentence: phrase("The properties and appearance of materials and profiles were not compared."),
    count: (model) =>
      sumOfCounts(model, ["IfcMaterialProperties", "IfcProfileProperties", "IfcMaterialDefinitionRepresentation"]),
  },
  {
    name: "surfaces",
    sentence: phrase("Colours of single faces, texture maps and named parts of shapes were not compared."),
    count: (model) => sumOfCounts(model, ["IfcIndexedColourMap", "IfcTextureCoordinate", "IfcShapeAspect"]),
  },
  {
    name: "connections",
    sentence: phrase("Of space boundaries and connections, only the elements and the geometry were compared."),
    count: (model) => sumOfCounts(model, detailedConnections),
  },
  {
    name: "resources",
    sentence: phrase("Links among materials, properties, documents, approvals and constraints were not compared."),
    count: (model) => sumOfCounts(model, resourceRelationships),
  },
  {
    name: "project",
    sentence: phrase("The project's own descriptions, property sets, classifications and documents were not compared."),
    count: (model) => [...model.all("IfcProject")].filter(saysMoreThanItsName).length,
  },
];

function sumOfCounts(model: IfcModel, types: string[]): number {
  return types.reduce((sum, type) => sum + model.count(type), 0);
}

function saysMoreThanItsName(project: Instance): boolean {
  const hasText = ["Description", "ObjectType", "LongName", "Phase"].some((attribute) => project.text(attribute));
  return (
    hasText ||
    ["IfcRelDefinesByProperties", "IfcRelAssociates"].some((type) => project.usedBy(type, "RelatedObjects").length > 0)
  );
}

/** Of ifcXML there is no `model`, and only the commonest counts are known. */
export function modelFacts(ifc: IfcSummary, model: IfcModel | null): PropertyValues {
  const counts = new Map(Object.entries(ifc.counts));
  const units = ifc.units.filter(({ assigned }) => assigned);
  const sites = ifc.sites
    .filter(({ latitude }) => latitude !== null)
    .sort((a, b) => Number(a.latitude) - Number(b.latitude));
  const [northX = 0, northY = 1] =
    ifc.contexts.find(({ trueNorth, dimensions }) => trueNorth && dimensions === 3)?.trueNorth ?? [];
  const northRadians = Math.atan2(northX, northY);
  return knownValues({
    schema: ifc.schema,
    encoding: ifc.encoding,
    ...Object.fromEntries(
      countedEntities.map(({ name, entity }) => [`count:${name}`, model ? model.count(entity) : counts.get(name)]),
    ),
    ...Object.fromEntries(uncomparedContent.map(({ name, count }) => [`uncompared:${name}`, model && count(model)])),
    ...Object.fromEntries(units.map(({ type, name }) => [`unit:${type}`, name.toUpperCase()])),
    "unit:metres per unit of length": ifc.metresPerUnit,
    "project:name": ifc.projectName,
    "project:GlobalId": ifc.projectGlobalId,
    "geo:site position":
      sites.length > 0 ? sites.flatMap(({ latitude, longitude }) => [latitude ?? NaN, longitude ?? NaN]) : null,
    "geo:site elevation": (sites[0]?.elevation ?? NaN) * (ifc.metresPerUnit ?? 1),
    // North along the y axis is what a model without one means.
    "geo:true north": Math.abs(northRadians) > 1e-9 ? (northRadians * 180) / Math.PI : null,
    ...(ifc.mapConversion && mapFacts(ifc.mapConversion)),
  });
}

function mapFacts({ crs, ...map }: IfcMapConversion): PropertyValues {
  return knownValues({
    "geo:map origin": [map.eastings ?? 0, map.northings ?? 0, map.orthogonalHeight ?? 0],
    "geo:map rotation": (Math.atan2(map.xAxisOrdinate ?? 0, map.xAxisAbscissa ?? 1) * 180) / Math.PI,
    "geo:map scale": map.scale ?? 1,
    "geo:map unit": crs?.mapUnit,
    "geo:reference system": crs?.epsg ? `EPSG:${crs.epsg}` : crs?.name,
    "geo:geodetic datum": crs?.geodeticDatum,
    "geo:vertical datum": crs?.verticalDatum,
  });
}
