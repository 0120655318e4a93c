import proj4 from "proj4";
import { isOnEarth, type ConvertedPosition, type Position } from "./position";
import type { ReferenceSystem } from "./reference-system";
import { liesIn } from "./reference-system-area";
import { shiftAt, type ListedSystem } from "./reference-system-table";

export type Converter = Pick<ReferenceSystem, "metresPerUnit" | "toWgs84">;

/** What proj4 makes of a definition. */
interface Parsed {
  projName?: string;
  to_meter?: number;
  a: number;
  datum: { datum_params?: number[] };
}

/** Countries stretch one UTM zone over their whole width, as Germany does with zone 32. */
const areaMarginDegrees = { latitude: 1, longitude: 4 };
const localRadiusMetres = 1000;

/** Null if proj4 cannot read the definition. */
export function converterOf(definition: string, isApproximate = false): Converter | null {
  // proj4 would write to standard output about a grid that it lacks, or take x and y for a place at the equator.
  if (/\+nadgrids=(?!@null)|\+proj=geocent/.test(definition)) return null;
  const projection = orNull(() => new proj4.Proj(definition));
  if (!projection) return null;
  const { projName, to_meter, a, datum } = projection as unknown as Parsed;
  const metresPerUnit = projName === "longlat" ? null : (to_meter ?? 1);
  const converter = proj4(projection, proj4.WGS84);
  // Datums on the ellipsoid of GPS lie within metres of WGS 84. Older ones lie up to kilometres from it.
  const lacksShift = !datum.datum_params && Math.abs(a - 6_378_137) > 1.5;

  function toWgs84(east: number, north: number): ConvertedPosition | null {
    if (Math.hypot(east, north) * (metresPerUnit ?? 1) < (metresPerUnit ? localRadiusMetres : 1)) return null;
    const [longitude, latitude] = orNull(() => converter.forward([east, north])) ?? [NaN, NaN];
    const position = { latitude, longitude };
    if (!isOnEarth(position)) return null;
    return isApproximate || lacksShift ? { ...position, approximate: true } : position;
  }
  return { metresPerUnit, toWgs84 };
}

/** The datum's shift depends on the place, so each point is converted without one first. */
export function listedConverterOf(system: ListedSystem): Converter | null {
  const { definition, area, isApproximate } = system;
  const unshifted = definition && converterOf(definition, isApproximate);
  if (!unshifted) return null;
  const shifted = new Map<string, Converter | null>();
  const converterAt = (position: Position): Converter | null => {
    const parameters = shiftAt(system, position)?.parameters;
    if (!parameters) return unshifted;
    if (!shifted.has(parameters))
      shifted.set(parameters, converterOf(`${definition} +towgs84=${parameters}`, isApproximate));
    return shifted.get(parameters) ?? null;
  };
  const toWgs84 = (first: number, second: number): ConvertedPosition | null => {
    for (const [east, north] of eastAndNorth(definition, first, second)) {
      const rough = unshifted.toWgs84(east, north);
      if (rough && liesIn(area, rough, areaMarginDegrees)) return converterAt(rough)?.toWgs84(east, north) ?? null;
    }
    return null;
  };
  return { metresPerUnit: unshifted.metresPerUnit, toWgs84 };
}

/** South Africa and Czechia count westwards and southwards, and their CAD drawings mostly negate both numbers. */
function eastAndNorth(definition: string, first: number, second: number): [east: number, north: number][] {
  if (!/\+axis=(ws|sw)u/.test(definition)) return [[first, second]];
  // Krovak's southing is the greater everywhere, and is as often written first.
  const isSwapped = definition.includes("krovak") && Math.abs(first) > Math.abs(second);
  const [west, south] = isSwapped ? [second, first] : [first, second];
  return [
    [-west, -south],
    [west, south],
  ];
}

/** proj4 throws bare strings at whatever it cannot read. */
function orNull<T>(attempt: () => T): T | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}
