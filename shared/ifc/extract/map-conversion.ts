import { approximateDoubt, movedBy, type ConvertedPosition, type Position, type ReferenceSystem } from "../../geo";
import { scale } from "../../geometry";
import { msg, phrase, type Message } from "../../i18n";
import type { IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import type { IfcMapConversion } from "../summary";
import { quoted } from "../wording";
import { buildingPoint } from "./building-point";
import { originAt, type CandidateOrigin } from "./candidates";
import { readCoordinateOperation, type CoordinateOperation } from "./coordinate-operation";
import { doubts } from "./doubts";
import { farMetres, mapReadings, type MapReading, type MapSetting } from "./map-readings";
import { identity, placedFrame, X, Y, type Placements } from "./placement";
import { siFactor, type Units } from "./units";

/** A position that a map conversion gives. */
export interface MapPosition {
  position: Position;
  origin: CandidateOrigin;
  doubt: string | null;
}

export interface ModelOnMap {
  conversion: IfcMapConversion;
  located: MapPosition | null;
  /** The one that gave the position comes first. An operation in angles has none. */
  readings: MapReading[];
}

interface Located {
  position: ConvertedPosition | null;
  fault: Message | null;
  doubt?: string;
  reading?: MapReading;
}

const radiansPerDegree = Math.PI / 180;
const eitherOrder = msg("The model does not say which of its two angles is the longitude.");

export async function readMapConversion(
  model: IfcModel,
  units: Units,
  placements: Placements,
  log: IfcLog,
): Promise<ModelOnMap | null> {
  const operation = readCoordinateOperation(model);
  if (!operation) return null;
  const { holder, conversion, mapUnit } = operation;
  const system = await findSystem(operation.systemTexts);
  if (conversion.crs) conversion.crs.epsg = system?.epsg ?? null;
  const isInDegrees = system?.metresPerUnit === null;
  const isAngular = operation.isAngular || (isInDegrees && holder.is("IfcRigidOperation"));

  const metresPerUnit = units.metresPerUnit ?? 1;
  const world = placedFrame(identity, operation.world);
  const setting: MapSetting = {
    conversion,
    metresPerUnit,
    // Without a unit of its own, a conversion is in the project's by the standard, and in the system's by custom.
    declaredUnits: mapUnit ? [siFactor(mapUnit) ?? NaN] : [system?.metresPerUnit ?? 1, metresPerUnit],
    world: { ...world, origin: scale(world.origin, metresPerUnit) },
    point: scale(buildingPoint(model, placements), metresPerUnit),
  };
  const readings = isAngular ? [] : mapReadings(setting).filter(({ toMap }) => toMap([0, 0, 0]).every(Number.isFinite));
  let found: Located;
  if (!system || isInDegrees !== isAngular) found = { position: null, fault: unusableSystem(conversion, isAngular) };
  else found = isAngular ? locateByAngles(operation, units, setting, system) : locate(readings, setting, system);

  const { position, fault, reading } = found;
  const report = (message: Message): void => log.add("ifc-map-conversion", message, model.faultAt(holder.row));
  const doubt = fault ? doubts.conversion : (found.doubt ?? (position?.approximate ? approximateDoubt : null));
  if (doubt) report(fault ?? { text: doubt });
  conversion.position = position;
  return {
    conversion,
    located: position && { position, origin: originAt(holder), doubt },
    readings: reading ? [reading, ...readings.filter((other) => other !== reading)] : readings,
  };
}

function locate(readings: MapReading[], { conversion, point }: MapSetting, system: ReferenceSystem): Located {
  const unit = system.metresPerUnit ?? 1;
  // Many exporters write a conversion of zeros, and some systems have their origin on land.
  const isBlank = !conversion.eastings && !conversion.northings;
  for (const reading of readings) {
    const [east, north] = reading.toMap(point);
    const position = isBlank && Math.hypot(east, north) < farMetres ? null : system.toWgs84(east / unit, north / unit);
    if (position) return { position, reading, fault: departureOf(reading, system) };
  }
  return { position: null, fault: outsideArea(conversion, system) };
}

/** The standard's sample gives the longitude first, but EPSG's axes have the latitude first. */
function locateByAngles(
  { conversion, mapUnit }: CoordinateOperation,
  units: Units,
  setting: MapSetting,
  system: ReferenceSystem,
): Located {
  const radians = siFactor(mapUnit ?? units.assigned("PLANEANGLEUNIT")) ?? radiansPerDegree;
  // Files give the degree to as few as three digits.
  const declared = Math.abs(radians / radiansPerDegree - 1) < 0.01 ? 1 : radians / radiansPerDegree;
  const [unshifted] = mapReadings({ ...setting, conversion: { ...conversion, eastings: 0, northings: 0 } });
  const offset = unshifted.toMap(setting.point);
  for (const degrees of [declared, 1]) {
    const [first, second] = [(conversion.eastings ?? NaN) * degrees, (conversion.northings ?? NaN) * degrees];
    const origins = [system.toWgs84(first, second), system.toWgs84(second, first)].flatMap((each) => each ?? []);
    if (origins.length === 0) continue;
    const position = { ...origins[0], ...movedBy(origins[0], offset[X], offset[Y]) };
    return { position, fault: null, doubt: origins.length > 1 ? eitherOrder : undefined };
  }
  return { position: null, fault: outsideArea(conversion, system) };
}

const nameOf = (system: ReferenceSystem): Message | string => system.name ?? phrase("the reference system");

function departureOf({ departure, metresPerMapUnit: metres }: MapReading, system: ReferenceSystem): Message | null {
  const name = nameOf(system);
  if (departure === "repeated")
    return phrase("The building's placement repeats the map conversion's offset, which is counted once here.");
  if (departure === "world")
    return phrase("The model fits {name} only if the conversion does not start at its WorldCoordinateSystem.", {
      name,
    });
  return (
    departure &&
    phrase("The eastings and northings fit {name} only if their unit is {metres} m, which is not the one declared.", {
      name,
      metres,
    })
  );
}

function outsideArea({ eastings, northings }: IfcMapConversion, system: ReferenceSystem): Message {
  const values = { eastings: eastings ?? "null", northings: northings ?? "null", name: nameOf(system) };
  return phrase("Eastings {eastings} and northings {northings} put the building outside the area of {name}.", values);
}

function unusableSystem({ crs }: IfcMapConversion, isAngular: boolean): Message {
  if (!crs?.name) return phrase("The map conversion names no reference system.");
  const name = quoted(crs.name);
  return isAngular
    ? phrase("{name} is not a geographic reference system that is known.", { name })
    : phrase("{name} is not a projected reference system that is known.", { name });
}

async function findSystem(texts: string[]): Promise<ReferenceSystem | null> {
  const { findReferenceSystem } = await import("../../geo/reference-system");
  for (const text of texts) {
    const system = await findReferenceSystem(text);
    if (system) return system;
  }
  return null;
}
