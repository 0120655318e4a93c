import { findReferenceSystem } from "../../geo";
import type { LengthUnit } from "./quality";

/** The unit that a reference system's text gives its coordinates. Null for the metre, and where it does not tell. */
export async function declaredUnitOf(referenceSystem: string | null): Promise<LengthUnit | null> {
  if (!referenceSystem) return null;
  // A local system has no place on Earth to be looked up by, but names its unit all the same.
  const local = /^\s*(?:LOCAL_CS|ENGCRS)\s*\[/i.test(referenceSystem);
  const localUnit = local && /UNIT\s*\[\s*"[^"]{0,80}"\s*,\s*(\d[\d.]{0,30})/i.exec(referenceSystem);
  if (localUnit) return unitOf(Number(localUnit[1]));
  const system = await findReferenceSystem(referenceSystem);
  if (!system) return null;
  return system.metresPerUnit === null ? "degrees" : unitOf(system.metresPerUnit);
}

function unitOf(metresPerUnit: number): LengthUnit | null {
  // The several feet differ by millionths, as do the old legal metres.
  const is = (metres: number): boolean => Math.abs(metresPerUnit / metres - 1) < 0.001;
  if (is(1) || !(metresPerUnit > 0)) return null;
  if (is(0.3048)) return "feet";
  if (is(0.01)) return "centimetres";
  return is(0.001) ? "millimetres" : "other";
}
