import { applyPose, subtract, turnAbout, type Pose, type Vec3 } from "../../geometry";
import type { Georeference } from "../../model";
import type { ModelOnMap } from "../extract/map-conversion";
import type { MapReading } from "../extract/map-readings";

/** A scan cannot be scaled, so the conversion is made rigid, and exact at `centre`. */
export function georeferenceOf({ conversion: { crs }, readings }: ModelOnMap, centre: Vec3): Georeference | null {
  const rigid = ({ turnRadians, toMap }: MapReading): Pose => {
    const turn = turnAbout([0, 0, turnRadians]);
    return { ...turn, translation: subtract(toMap(centre), applyPose(turn, centre)) };
  };
  if (readings.length === 0) return null;
  return { crs: crs?.epsg ? `EPSG:${crs.epsg}` : (crs?.name ?? null), toMap: readings.map(rigid) };
}
