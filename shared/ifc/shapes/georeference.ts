import { chain, scale, translationBy, turnAbout, type Pose, type Vec3 } from "../../geometry";
import type { Georeference } from "../../model";
import type { IfcMapConversion } from "../summary";

/** A scale this near to 1 is the projection's. Any other only converts units, which is already done. */
const gridScaleWithin = 0.005;

/** A scan cannot be scaled, so the conversion is made rigid, and exact at `centre`. */
export async function georeferenceOf(
  conversion: IfcMapConversion,
  metresPerUnit: number,
  centre: Vec3,
): Promise<Georeference | null> {
  const { eastings, northings, orthogonalHeight, xAxisAbscissa, xAxisOrdinate, crs } = conversion;
  if (eastings === null || northings === null) return null;
  const name = crs?.epsg ? `EPSG:${crs.epsg}` : (crs?.name ?? null);
  const { findReferenceSystem } = await import("../../geo/reference-system");
  const systemUnit = (name && (await findReferenceSystem(name))?.metresPerUnit) || 1;
  const turn = Math.atan2(xAxisOrdinate ?? 0, xAxisAbscissa ?? 1);
  const reading = (mapUnit: number): Pose => {
    const factor = ((conversion.scale ?? 1) * mapUnit) / metresPerUnit;
    const factors = [factor, conversion.scale ?? 1];
    const stretch = (factors.find((each) => Math.abs(each - 1) < gridScaleWithin) ?? 1) - 1;
    const toMap = turnAbout([0, 0, turn], scale([eastings, northings, orthogonalHeight ?? 0], mapUnit));
    return chain(translationBy([centre[0] * stretch, centre[1] * stretch, 0]), toMap);
  };
  return { crs: name, toMap: [...new Set([systemUnit, metresPerUnit, 1, 0.001])].map(reading) };
}
