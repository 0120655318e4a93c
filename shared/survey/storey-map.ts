import { surveyLimits } from "../limits";
import { cellMetres, PlanGrid } from "./plan-grid";
import { forEachPoint, levelOf, type Setup } from "./setup";

/** What is known of a cell, as bits. */
export const marks = {
  /** A ray crossed it, or ended in it, between floor and ceiling. */
  seen: 1,
  /** A ray that was aimed at its floor gave an echo, from the floor or from something before it. */
  floorEcho: 2,
  /** So many sampled rays were aimed at its floor that their absence would show. */
  floorInReach: 4,
  /** It has points well above the ceiling, or well below the floor. */
  above: 8,
  below: 16,
} as const;

export interface StoreyMap {
  grid: PlanGrid;
  cells: Uint8Array;
  /** For each cell, a bit for each slice of its height that has points. */
  slices: Uint16Array;
  /** The z of the lowest and of the highest point over head height in each cell, less the storey's level. */
  lowestOverhead: Float32Array;
  highestOverhead: Float32Array;
}

/** Above the floor, in metres. */
export const heights = { floor: 0.15, low: 0.3, middle: 1, head: 1.9, lintel: 2.15 } as const;
const sliceMetres = 0.15;
/** The slices up to 1.5 m, where sills and furniture end, those up to 1.95 m, and those of a lintel. */
export const bands = { low: 0x00ff, middle: 0x0700, high: 0xf800 } as const;
/** Farther from its station, a sample shows too little to go by. */
const reachMetres = 30;
const rimMetres = 2;
const tripodMetres = 0.6;
/** A bearing is wide enough for this many sampled points, so that the farthest of them is the room's end. */
const pointsPerBearing = 80;
const slitDegrees = 4;
/** Where a square metre of floor should have this many sampled points, none is no chance. */
const fewestPerSquareMetre = 25;
/** Under itself a scanner is blind, at most as far out as it is high, and a little more. */
const blindRadiusPerHeight = 1.2;

/** `others` are the samples of stations out of doors, which show the outer walls. Null if the storey is too wide. */
export function mapStorey(setups: Setup[], others: Float64Array[]): StoreyMap | null {
  const grid = gridAround(setups);
  if (!grid) return null;
  const map: StoreyMap = {
    grid,
    cells: new Uint8Array(grid.size),
    slices: new Uint16Array(grid.size),
    lowestOverhead: new Float32Array(grid.size).fill(Infinity),
    highestOverhead: new Float32Array(grid.size).fill(-Infinity),
  };
  const level = levelOf(setups);
  for (const setup of setups) {
    const sweep = new Sweep(setup);
    markPoints(map, setup, level);
    markSweep(map, setup, sweep);
    markFloorEchoes(map, setup, sweep);
  }
  for (const xyz of others) {
    for (let i = 0; i < xyz.length; i += 3) {
      const height = xyz[i + 2] - level;
      if (height < heights.head) map.slices[grid.cellAt(xyz[i], xyz[i + 1])] |= sliceAt(height);
    }
  }
  return map;
}

function gridAround(setups: Setup[]): PlanGrid | null {
  const [[west, width], [south, depth]] = [0, 1].map((axis) => {
    const places = setups.map(({ position }) => position[axis]);
    return [Math.min(...places), Math.max(...places) - Math.min(...places)];
  });
  if (Math.max(width, depth) > surveyLimits.storeyMetres) return null;
  const margin = reachMetres + rimMetres;
  const cellsFor = (metres: number): number => Math.ceil((metres + 2 * margin) / cellMetres);
  return new PlanGrid([west - margin, south - margin], cellsFor(width), cellsFor(depth));
}

function sliceAt(height: number): number {
  const slice = Math.floor((height - heights.low) / sliceMetres);
  return slice >= 0 && slice < 16 ? 1 << slice : 0;
}

/** How far a scanner saw on each bearing, between floor and ceiling. */
class Sweep {
  private ranges: Float32Array;
  readonly farthest: number;

  constructor(setup: Setup) {
    const bearings = Math.round(setup.xyz.length / 3 / pointsPerBearing);
    this.ranges = new Float32Array(Math.min(720, Math.max(90, bearings)));
    forEachPoint(setup, (x, y, height) => {
      if (height < -2 * heights.floor || height > setup.ceilingMetres + 1) return;
      const bearing = this.bearingOf(x, y);
      this.ranges[bearing] = Math.max(this.ranges[bearing], Math.min(reachMetres, Math.hypot(x, y)));
    });
    this.ranges = withoutSlits(this.ranges);
    this.farthest = Math.max(...this.ranges);
  }

  reaches(x: number, y: number): boolean {
    return x * x + y * y <= this.ranges[this.bearingOf(x, y)] ** 2;
  }

  private bearingOf(x: number, y: number): number {
    return Math.floor((Math.atan2(y, x) / (2 * Math.PI) + 1) * this.ranges.length) % this.ranges.length;
  }
}

/** A coarse scanner has no column on some bearings. Those, and the shadows of posts, take their neighbours' range. */
function withoutSlits(ranges: Float32Array): Float32Array {
  const { length } = ranges;
  const aside = Math.ceil((length * slitDegrees) / 720);
  const around = (values: Float32Array, bearing: number): number[] =>
    Array.from({ length: 2 * aside + 1 }, (_, i) => values[(bearing + i - aside + length) % length]);
  const widened = ranges.map((_, bearing) => Math.max(...around(ranges, bearing)));
  return widened.map((_, bearing) => Math.min(...around(widened, bearing)));
}

function markPoints(map: StoreyMap, setup: Setup, level: number): void {
  const { grid, cells, slices, lowestOverhead, highestOverhead } = map;
  const { position, ceilingMetres, floorLevel } = setup;
  forEachPoint(setup, (x, y, height) => {
    const range = Math.hypot(x, y);
    if (range > reachMetres || (range < tripodMetres && height < heights.lintel)) return;
    const cell = grid.cellAt(position[0] + x, position[1] + y);
    if (height < -heights.middle) cells[cell] |= marks.below;
    if (height > ceilingMetres + 1) cells[cell] |= marks.above;
    if (height < ceilingMetres - heights.floor) slices[cell] |= sliceAt(height);
    if (height < heights.lintel) return;
    lowestOverhead[cell] = Math.min(lowestOverhead[cell], height + floorLevel - level);
    highestOverhead[cell] = Math.max(highestOverhead[cell], height + floorLevel - level);
  });
}

function markSweep({ grid, cells }: StoreyMap, setup: Setup, sweep: Sweep): void {
  const { position, floorLevel } = setup;
  const height = position[2] - floorLevel;
  // Rays that are even all round meet a floor the more thinly, the third power of their length.
  const longestRay = Math.cbrt((downwardDensity(setup) * height) / fewestPerSquareMetre);
  const own = grid.cellAt(position[0], position[1]);
  const [ownX, ownY] = grid.centreOf(own);
  const span = Math.ceil(sweep.farthest / cellMetres);
  for (let row = -span; row <= span; row++) {
    for (let column = -span; column <= span; column++) {
      const x = ownX + column * cellMetres - position[0];
      const y = ownY + row * cellMetres - position[1];
      const range = Math.hypot(x, y);
      if (range > tripodMetres && !sweep.reaches(x, y)) continue;
      const inReach = range > blindRadiusPerHeight * height && Math.hypot(range, height) < longestRay;
      cells[own + row * grid.columns + column] |= marks.seen | (inReach ? marks.floorInReach : 0);
    }
  }
}

/** Sampled points for each steradian, from 10° to 35° below the horizon. */
function downwardDensity(setup: Setup): number {
  const [shallow, steep] = [10, 35].map((degrees) => Math.sin((degrees * Math.PI) / 180));
  const scannerHeight = setup.position[2] - setup.floorLevel;
  let count = 0;
  forEachPoint(setup, (x, y, height) => {
    const sine = (scannerHeight - height) / Math.hypot(x, y, scannerHeight - height);
    if (sine > shallow && sine < steep) count++;
  });
  return count / (2 * Math.PI * (steep - shallow));
}

/** Follows each falling ray to where it would have met the floor, so that the shadow of a desk is not a hole. */
function markFloorEchoes({ grid, cells }: StoreyMap, setup: Setup, sweep: Sweep): void {
  const { position, floorLevel } = setup;
  const scannerHeight = position[2] - floorLevel;
  forEachPoint(setup, (x, y, height) => {
    if (height >= scannerHeight || Math.hypot(x, y) < tripodMetres) return;
    const stretch = scannerHeight / (scannerHeight - height);
    if (!sweep.reaches(stretch * x, stretch * y)) return;
    cells[grid.cellAt(position[0] + stretch * x, position[1] + stretch * y)] |= marks.floorEcho;
  });
}
