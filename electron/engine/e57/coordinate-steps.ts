import { singlePrecisionStep, type ScanSample } from "../../../shared/cloud";
import type { FieldSummary, ScanSummary } from "../../../shared/e57";

/** Tells each sample the step that its scan's fields store lengths in. */
export function withSteps(samples: ScanSample[], scans: ScanSummary[]): ScanSample[] {
  return samples.map((sample, i) => {
    const { coordinates, fields } = scans[i];
    const lengths = coordinates === "spherical" ? /^sphericalRange$/ : /^cartesian[XYZ]$/;
    return { ...sample, stepMetres: Math.max(0, ...fields.filter(({ name }) => lengths.test(name)).map(stepOf)) };
  });
}

function stepOf({ type, scale, measured }: FieldSummary): number {
  if (!measured || measured.min === measured.max) return 0;
  if (type === "Integer") return 1;
  if (type === "ScaledInteger") return Math.abs(scale ?? 0);
  // The value nearest to nought, since an invalid point may hold any large number.
  return type === "Float32" ? singlePrecisionStep(Math.max(measured.min, -measured.max)) : 0;
}
