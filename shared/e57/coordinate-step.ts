import { singlePrecisionStep } from "../cloud";
import type { FieldSummary, ScanSummary } from "./summary";

/** The coarsest step that a scan's fields store lengths in. */
export function storedStepOf({ coordinates, fields }: ScanSummary): number {
  const lengths = coordinates === "spherical" ? /^sphericalRange$/ : /^cartesian[XYZ]$/;
  return Math.max(0, ...fields.filter(({ name }) => lengths.test(name)).map(stepOf));
}

function stepOf({ type, scale, measured }: FieldSummary): number {
  if (!measured || measured.min === measured.max) return 0;
  if (type === "Integer") return 1;
  if (type === "ScaledInteger") return Math.abs(scale ?? 0);
  // The value nearest to nought, since an invalid point may hold any large number.
  return type === "Float32" ? singlePrecisionStep(Math.max(measured.min, -measured.max)) : 0;
}
