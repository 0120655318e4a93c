import { add, distanceBetween, dot, scale, subtract } from "../../geometry";
import type { IfcMapConversion } from "../summary";
import { transformPoint, X, Y, Z, type CoordinateFrame, type Vector } from "./placement";

/** One way to understand a map conversion. Exporters mistake its unit, and differ on the WorldCoordinateSystem. */
export interface MapReading {
  /** The unit of its eastings and northings. */
  metresPerMapUnit: number;
  /** How it departs from what the file declares. */
  departure: "unit" | "world" | "repeated" | null;
  /** From the model's x axis to the map's, about the vertical. */
  turnRadians: number;
  /** From metres in the model to metres on the map. */
  toMap(point: Vector): Vector;
}

export interface MapSetting {
  conversion: IfcMapConversion;
  metresPerUnit: number;
  /** In metres, the likeliest first. */
  declaredUnits: number[];
  /** The context's WorldCoordinateSystem, in metres. */
  world: CoordinateFrame;
  /** A point of the building, in metres. */
  point: Vector;
}

/** A place farther than this from the origin is a map coordinate, not a place within the site. */
export const farMetres = 10_000;

/** The readings of a conversion, the likeliest first. */
export function mapReadings(setting: MapSetting): MapReading[] {
  const { declaredUnits, metresPerUnit, world } = setting;
  const units = [...new Set([...declaredUnits, metresPerUnit, 1, 0.001])];
  const heading = Math.atan2(world.axes[X][Y], world.axes[X][X]);
  const intoWorld = (point: Vector): Vector =>
    world.axes.map((axis) => dot(axis, subtract(point, world.origin))) as Vector;
  // The conversion starts at the WorldCoordinateSystem, as IfcOpenShell reads it. Other programs disregard that
  // system, or place the model by it.
  const starts: Start[] = [{ move: intoWorld, turnRadians: -heading, isUsual: true }];
  if (heading !== 0 || Math.hypot(...world.origin) > 0) {
    starts.push(
      { move: (point) => point, turnRadians: 0, isUsual: false },
      { move: (point) => transformPoint(world, point), turnRadians: heading, isUsual: false },
    );
  }
  return units.flatMap((unit) => starts.map((start) => reading(setting, unit, start)));
}

interface Start {
  move(point: Vector): Vector;
  turnRadians: number;
  isUsual: boolean;
}

function reading(setting: MapSetting, metresPerMapUnit: number, start: Start): MapReading {
  const { eastings, northings, orthogonalHeight, xAxisAbscissa, xAxisOrdinate, factors } = setting.conversion;
  const offset = scale([eastings ?? NaN, northings ?? NaN, orthogonalHeight ?? 0], metresPerMapUnit);
  const started = start.move(setting.point);
  const isRepeated = Math.hypot(started[X], started[Y]) > farMetres && distanceBetween(started, offset) < farMetres;
  if (isRepeated) return { metresPerMapUnit, departure: "repeated", turnRadians: start.turnRadians, toMap: start.move };

  const angle = Math.atan2(xAxisOrdinate ?? 0, xAxisAbscissa ?? 1);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const stretch = (axis: number): number => stretchOf(setting, metresPerMapUnit, factors?.[axis] ?? 1);
  const toMap = (point: Vector): Vector => {
    const moved = start.move(point);
    const [x, y] = [moved[X] * stretch(X), moved[Y] * stretch(Y)];
    return add(offset, [x * cos - y * sin, x * sin + y * cos, moved[Z]]);
  };
  const departure = !setting.declaredUnits.includes(metresPerMapUnit) ? "unit" : start.isUsual ? null : "world";
  return { metresPerMapUnit, departure, turnRadians: angle + start.turnRadians, toMap };
}

/** The projection's own scale. The written one should also convert the units, but is as often left at 1 or inverted. */
function stretchOf({ conversion, metresPerUnit }: MapSetting, metresPerMapUnit: number, factor: number): number {
  const written = (conversion.scale ?? 1) * factor;
  // Mercator stretches Oslo twofold, and no two units in use are as close as that.
  return [(written * metresPerMapUnit) / metresPerUnit, written].find((each) => each > 0.5 && each < 3) ?? 1;
}
