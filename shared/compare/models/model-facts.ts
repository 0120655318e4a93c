import { msg } from "../../i18n";
import { identity, placedFrame, X, Z, type IfcMapConversion, type IfcModel, type IfcSummary } from "../../ifc";
import { knownValues, type PropertyValues } from "../properties";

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
    unreadableInstances: (model && unreadableInstances(model)) || null,
    ...Object.fromEntries(units.map(({ type, name }) => [`unit:${type}`, name.toUpperCase()])),
    "unit:metres per unit of length": ifc.metresPerUnit,
    "project:name": ifc.projectName,
    "project:GlobalId": ifc.projectGlobalId,
    "geo:site position":
      sites.length > 0 ? sites.flatMap(({ latitude, longitude }) => [latitude ?? NaN, longitude ?? NaN]) : null,
    "geo:site elevation": (sites[0]?.elevation ?? NaN) * (ifc.metresPerUnit ?? 1),
    // North along the y axis is what a model without one means.
    "geo:true north": Math.abs(northRadians) > 1e-9 ? (northRadians * 180) / Math.PI : null,
    ...(model && worldFacts(model, ifc.metresPerUnit ?? 1)),
    ...(ifc.mapConversion && mapFacts(ifc.mapConversion)),
  });
}

function unreadableInstances({ usedKeywords, keywords, index }: IfcModel): number {
  return usedKeywords.reduce((sum, keyword) => sum + (keywords.texts[keyword] ? 0 : index.counts[keyword]), 0);
}

/** Always stated, since a world that leaves the origin takes the building with it, and is no mere addition. */
function worldFacts(model: IfcModel, metresPerUnit: number): PropertyValues {
  const systems = [...model.all("IfcGeometricRepresentationContext")]
    .filter((context) => context.number("CoordinateSpaceDimension") === 3)
    .map((context) => context.ref("WorldCoordinateSystem"));
  const frames = (systems.length > 0 ? systems : [null]).map((system) => placedFrame(identity, system));
  const distinct = (vectors: number[][]): number[] =>
    [...new Map(vectors.map((vector) => [vector.map((n) => Math.round(n * 1e8)).join(), vector]))]
      .sort()
      .flatMap(([, vector]) => vector);
  return {
    "geo:world origin": distinct(frames.map(({ origin }) => origin.map((n) => n * metresPerUnit))),
    "geo:world axes": distinct(frames.map(({ axes }) => [...axes[X], ...axes[Z]])),
  };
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
