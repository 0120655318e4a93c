import { compareLimits } from "../limits";
import type { PointSample } from "./properties";

export interface SamplePlan {
  cellMetres: number;
  points: number;
}

const finestCellMetres = 0.004;

/** A record is written before any tolerance is known. Its samples can show up to 1 mm and up to 16 mm. */
export const plansForRecord: SamplePlan[] = [finestCellMetres, 16 * finestCellMetres].map((cellMetres) => ({
  cellMetres,
  points: compareLimits.recordedPoints,
}));

/** Cells that are large beside the tolerance, or those of the record that a file is compared with. */
export function plansForComparison(toleranceMetres: number, recorded: PointSample[]): SamplePlan[] {
  const cells =
    recorded.length > 0
      ? recorded.slice(0, plansForRecord.length).map(({ cellMetres }) => cellMetres)
      : [Math.max(finestCellMetres, 8 * toleranceMetres)];
  return cells.map((cellMetres) => ({ cellMetres, points: compareLimits.comparedPoints }));
}
