import { rotationMatrix, type Pose } from "../geometry";
import type { Fit, Registration, RunnerUp } from "./results";

/** What `register --format json` prints. Scripts rely on it, so it only ever grows. */
export interface RegistrationResult {
  /** 4 by 4, row by row. It takes the moving file's points, with their poses applied, into the fixed file's frame. */
  matrix: number[] | null;
  verdict: Registration["verdict"];
  fit: Omit<Fit, "transform"> | null;
  runnerUp: ({ matrix: number[] } & Omit<RunnerUp, "transform">) | null;
}

export function registrationResult({ verdict, best, runnerUp }: Registration): RegistrationResult {
  if (!best) return { matrix: null, verdict, fit: null, runnerUp: null };
  const { matrix, ...fit } = withMatrix(best);
  return { matrix, verdict, fit, runnerUp: runnerUp && withMatrix(runnerUp) };
}

function withMatrix<Found extends Fit>({ transform, ...rest }: Found): { matrix: number[] } & Omit<Found, "transform"> {
  return { matrix: matrixOf(transform), ...rest };
}

function matrixOf({ rotation, translation }: Pose): number[] {
  const r = rotationMatrix(rotation);
  return [...translation.flatMap((shift, row) => [...r.slice(3 * row, 3 * row + 3), shift]), 0, 0, 0, 1];
}
