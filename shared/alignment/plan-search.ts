// The coarse search for a level scan's place: a Hough transform over heading and shift in plan, then a vote for height.
import { quantile, sorted, spreadChoice, turnAbout, type Pose, type Vec3 } from "../geometry";
import type { Pace } from "../io";
import { PlanGrid } from "./grid";
import {
  bearingOf,
  isLevel,
  isUpright,
  looksSameWay,
  moveSurfels,
  radiansPerDegree,
  thinByAxis,
  thinSurfels,
  type Surfel,
} from "./surface";

const headings = 360;
/** Pieces of wall vote for the headings that turn one's normal within this many degrees of the other's. */
const strayDegrees = 6;
const finestCellMetres = 0.15;
const mostCellsAcross = 500;
/** Bounds the time: each pair of a moving and a fixed piece of wall votes. */
const mostPairs = 4e6;
const peaksPerHeading = 8;
const mostPeaks = 48;
/** Peaks nearer than this are one. */
const samePeak = { degrees: 5, cells: 4 };
const heightStepMetres = 0.1;
const mostHeights = 4;

interface Peak {
  heading: number;
  x: number;
  y: number;
  votes: number;
}

export interface Proposals {
  /** From the moving surfels' frame to the fixed ones'. */
  poses: Pose[];
  /** About how far each may be from the pose that it stands for. */
  cellMetres: number;
}

/** `pace` is told the share of the work that is done. */
export async function proposePoses(fixed: Surfel[], moving: Surfel[], pace: Pace): Promise<Proposals> {
  const [fixedWalls, movingWalls] = [fixed.filter(isUpright), moving.filter(isUpright)];
  if (fixedWalls.length === 0 || movingWalls.length === 0) return { poses: [], cellMetres: finestCellMetres };
  const votes = new ShiftVotes(fixedWalls, movingWalls);
  const peaks: Peak[] = [];
  for (let heading = 0; heading < headings; heading++) {
    await pace(heading / headings);
    peaks.push(...votes.peaksAt(heading));
  }
  const { cellMetres } = votes;
  const floors = new PlanGrid(fixed.filter(isLevel), Math.max(0.4, 2 * cellMetres));
  const movingFloors = thinSurfels(moving.filter(isLevel), 400);
  const poses = distinctPeaks(peaks, cellMetres).flatMap(({ heading, x, y }) => {
    const turn: Vec3 = [0, 0, heading * radiansPerDegree];
    const heights = heightsOf(floors, moveSurfels(turnAbout(turn, [x, y, 0]), movingFloors));
    return heights.map((z) => turnAbout(turn, [x, y, z]));
  });
  return { poses, cellMetres };
}

/** For one heading at a time, how many pieces of wall each shift brings onto a wall that looks the same way. */
class ShiftVotes {
  readonly cellMetres: number;
  /** The least shift, in metres. */
  private readonly low: [x: number, y: number];
  private readonly width: number;
  private readonly counts: Uint16Array;
  /** For each degree, the cells of the fixed walls whose normals point about that way. */
  private readonly fixedCells: Int32Array[];
  private readonly moving: Surfel[];
  private readonly radius: number;

  constructor(fixed: Surfel[], moving: Surfel[]) {
    // A few returns from far away must not coarsen the grid.
    const ranges = sorted(moving.map(({ centre }) => Math.hypot(centre[0], centre[1])));
    this.radius = quantile(ranges, 0.97) + finestCellMetres;
    const [xs, ys] = [0, 1].map((axis) => bulkOf(fixed.map(({ centre }) => centre[axis])));
    const across = Math.max(xs.high - xs.low, ys.high - ys.low) + 2 * this.radius;
    const swingPerDegree = quantile(ranges, 0.8) * radiansPerDegree;
    const cell = (this.cellMetres = Math.max(finestCellMetres, swingPerDegree, across / mostCellsAcross));
    this.low = [xs.low - this.radius - 2 * cell, ys.low - this.radius - 2 * cell];
    this.width = Math.ceil((xs.high + this.radius - this.low[0]) / cell) + 4;
    this.counts = new Uint16Array(this.width * (Math.ceil((ys.high + this.radius - this.low[1]) / cell) + 4));

    const inBulk = ({ centre: [x, y] }: Surfel): boolean => x >= xs.low && x <= xs.high && y >= ys.low && y <= ys.high;
    const pieces = wallPieces(fixed.filter(inBulk), cell);
    const byDegree = Array.from({ length: headings }, () => new Set<number>());
    for (const piece of pieces) {
      const index = this.cellOf(piece.centre[0] - this.low[0], piece.centre[1] - this.low[1]);
      for (const degree of degreesOf(piece)) {
        for (let stray = -strayDegrees; stray <= strayDegrees; stray++) byDegree[wrapped(degree + stray)].add(index);
      }
    }
    this.fixedCells = byDegree.map((cells) => Int32Array.from(cells).sort());
    const inReach = moving.filter(({ centre }) => Math.hypot(centre[0], centre[1]) < this.radius);
    this.moving = thinByAxis(wallPieces(inReach, cell), 1.5 * Math.max(200, mostPairs / (1 + pieces.length)));
  }

  peaksAt(heading: number): Peak[] {
    const { counts, width, cellMetres, low } = this;
    counts.fill(0);
    const [cos, sin] = [Math.cos(heading * radiansPerDegree), Math.sin(heading * radiansPerDegree)];
    for (const piece of this.moving) {
      const [x, y] = piece.centre;
      const offset = this.cellOf(x * cos - y * sin, x * sin + y * cos);
      for (const degree of degreesOf(piece)) {
        const cells = this.fixedCells[wrapped(degree + heading)];
        for (let i = 0; i < cells.length; i++) counts[cells[i] - offset]++;
      }
    }

    const peaks: Peak[] = [];
    let fewest = 3;
    for (let at = 0; at < counts.length - width - 1; at++) {
      // A wall's votes fall on either side of a cell's border, so four cells are read together.
      const votes = counts[at] + counts[at + 1] + counts[at + width] + counts[at + width + 1];
      if (votes <= fewest) continue;
      const x = low[0] + ((at % width) + 0.5) * cellMetres;
      const y = low[1] + (Math.floor(at / width) + 0.5) * cellMetres;
      const rival = peaks.find((peak) => Math.hypot(peak.x - x, peak.y - y) < samePeak.cells * cellMetres);
      if (!rival) peaks.push({ heading, x, y, votes });
      else if (votes > rival.votes) Object.assign(rival, { x, y, votes });
      if (peaks.length <= peaksPerHeading) continue;
      peaks.sort((a, b) => b.votes - a.votes);
      fewest = (peaks.pop() as Peak).votes;
    }
    return peaks;
  }

  private cellOf(x: number, y: number): number {
    return Math.round(y / this.cellMetres) * this.width + Math.round(x / this.cellMetres);
  }
}

/** The range of the values, without those that lie far beyond nearly all others. */
function bulkOf(values: number[]): { low: number; high: number } {
  const ascending = sorted(values);
  const [low, high] = [quantile(ascending, 0.02), quantile(ascending, 0.98)];
  const margin = (high - low) / 2;
  return { low: Math.max(ascending[0], low - margin), high: Math.min(quantile(ascending, 1), high + margin) };
}

/** One surfel for each cell of the plan and each way that walls look there. */
function wallPieces(walls: Surfel[], cellMetres: number): Surfel[] {
  return new PlanGrid(walls, cellMetres).filledCells().flatMap((cell) => {
    const groups: Surfel[][] = [];
    for (const surfel of spreadChoice(cell, 24)) {
      const group = groups.find(([first]) => looksSameWay(surfel, first.normal, first.oriented));
      if (group) group.push(surfel);
      else groups.push([surfel]);
    }
    return groups.map(typicalOf);
  });
}

/** The one whose bearing is in the middle. */
function typicalOf(group: Surfel[]): Surfel {
  const [x, y] = group[0].normal;
  const turn = ({ normal }: Surfel): number => (x * normal[1] - y * normal[0]) / (x * normal[0] + y * normal[1]);
  return group.sort((a, b) => turn(a) - turn(b))[group.length >> 1];
}

function degreesOf(surfel: Surfel): number[] {
  const degree = Math.round(bearingOf(surfel) / radiansPerDegree);
  return surfel.oriented ? [degree] : [degree, degree + 180];
}

function wrapped(degree: number): number {
  return (degree + 2 * headings) % headings;
}

function distinctPeaks(peaks: Peak[], cellMetres: number): Peak[] {
  const kept: Peak[] = [];
  for (const peak of peaks.sort((a, b) => b.votes - a.votes)) {
    const isSame = ({ heading, x, y }: Peak): boolean =>
      Math.abs(wrapped(heading - peak.heading + 180) - 180) <= samePeak.degrees &&
      Math.hypot(x - peak.x, y - peak.y) < samePeak.cells * cellMetres;
    if (!kept.some(isSame)) kept.push(peak);
    if (kept.length === mostPeaks) break;
  }
  return kept;
}

/** The rises that bring most of the floors and ceilings onto others. Each storey of a building gives one. */
function heightsOf(fixed: PlanGrid, moving: Surfel[]): number[] {
  const votes = new Map<number, number>();
  for (const surfel of moving) {
    const steps = new Set<number>();
    for (const { centre, normal, oriented } of fixed.at(surfel.centre)) {
      if (!looksSameWay(surfel, normal, oriented)) continue;
      const step = Math.floor((centre[2] - surfel.centre[2]) / heightStepMetres);
      steps.add(step).add(step + 1);
    }
    for (const step of steps) votes.set(step, (votes.get(step) ?? 0) + 1);
  }
  const ranked = [...votes].sort((a, b) => b[1] - a[1]);
  const kept: number[] = [];
  for (const [step, count] of ranked) {
    if (kept.length === mostHeights || count < ranked[0][1] / 2) break;
    if (kept.every((other) => Math.abs(other - step) > 2)) kept.push(step);
  }
  return kept.map((step) => step * heightStepMetres);
}
