import { sorted, spreadIndices } from "../../geometry";
import type { ScanSample } from "./scan-sample";

const pointsTried = 2_000;
/** With fewer different values on an axis, the points are a drawn figure and not a rounded survey. */
const fewestValues = 12;

/** The step that a scan's coordinates come in: as the file stores them, or as an earlier program rounded them. */
export function coordinateStepOf({ xyz, stepMetres = 0 }: ScanSample): number {
  const points = spreadIndices(xyz.length / 3, pointsTried);
  const steps = [0, 1, 2].map((axis) => stepAmong(sorted(points.map((point) => xyz[3 * point + axis]))));
  // A terrain model is a grid in plan, but not in height.
  return Math.max(stepMetres, Math.min(...steps));
}

/** Nought unless values repeat, which among unrounded ones they hardly do. */
function stepAmong(ascending: Float64Array): number {
  let step = Infinity;
  let values = 1;
  for (let i = 1; i < ascending.length; i++) {
    const difference = ascending[i] - ascending[i - 1];
    if (!(difference > 0)) continue;
    values++;
    step = Math.min(step, difference);
  }
  const repeats = values < 0.9 * ascending.length;
  return values >= fewestValues && repeats && Number.isFinite(step) ? step : 0;
}

/** The distance between neighbouring single-precision numbers of this size. */
export function singlePrecisionStep(magnitude: number): number {
  return magnitude > 0 && Number.isFinite(magnitude) ? 2 ** (Math.floor(Math.log2(magnitude)) - 23) : 0;
}
