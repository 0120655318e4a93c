import { quantile, sorted, type Vec3 } from "../geometry";
import type { Answer, Place } from "./survey";

export const cellStates = { outside: 0, seen: 1, doubtful: 2, missing: 3 } as const;

/** Laid out as in a `PlanGrid`. */
export interface PlanCells {
  corner: [number, number];
  columns: number;
  states: Uint8Array;
}

export interface PlanStation {
  number: number;
  position: Vec3;
  answer: Answer;
}

/** The plan of one storey, or of a site that shows no storeys. Its x and y are those of the files. */
export interface Sheet {
  /** The floor's z; null for a site. */
  level: number | null;
  min: [number, number];
  max: [number, number];
  /** x and y of points on the walls, as the stations saw them that are not at fault, and as those did that are. */
  walls: Float64Array;
  wallsAtFault: Float64Array;
  cells: PlanCells | null;
  stations: PlanStation[];
  places: Place[];
}

/** A station with the x and y of what it saw at the height of the cut. */
export interface Trace extends PlanStation {
  xy: number[];
}

const mostWallPoints = 120_000;
const marginMetres = 1.5;
/** A few echoes come from far beyond the windows, and would shrink the building to a speck. */
const strayShare = 0.005;

export function sheetOf(level: number | null, traces: Trace[], cells: PlanCells | null, places: Place[]): Sheet {
  const stride = Math.ceil(traces.reduce((sum, { xy }) => sum + xy.length / 2, 1) / mostWallPoints);
  const wallsOf = (atFault: boolean): Float64Array =>
    Float64Array.from(
      traces
        .filter(({ answer }) => (answer === "no") === atFault)
        .flatMap(({ xy }) => xy.filter((_, i) => Math.floor(i / 2) % stride === 0)),
    );
  const [x, y] = [0, 1].map((axis) => {
    const marked = [...traces, ...places].map(({ position }) => position[axis]);
    const ends = sorted([...marked, ...traces.flatMap(({ xy }) => endsOf(xy, axis))]);
    return [ends[0] - marginMetres, ends[ends.length - 1] + marginMetres];
  });
  return {
    level,
    min: [x[0], y[0]],
    max: [x[1], y[1]],
    walls: wallsOf(false),
    wallsAtFault: wallsOf(true),
    cells,
    stations: traces.map(({ number, position, answer }) => ({ number, position, answer })),
    places,
  };
}

function endsOf(xy: number[], axis: number): number[] {
  if (xy.length === 0) return [];
  const values = sorted(xy.filter((_, i) => i % 2 === axis));
  return [quantile(values, strayShare), quantile(values, 1 - strayShare)];
}

/** The x and y of the points from one level up to another. */
export function cutThrough(xyz: Float64Array, from: number, to: number): number[] {
  const xy: number[] = [];
  for (let i = 0; i < xyz.length; i += 3) if (xyz[i + 2] >= from && xyz[i + 2] <= to) xy.push(xyz[i], xyz[i + 1]);
  return xy;
}
