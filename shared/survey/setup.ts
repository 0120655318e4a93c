import { median, type Vec3 } from "../geometry";

/** A station in a room, with its points measured from the floor that it stood on. */
export interface Setup {
  /** The station's number. */
  station: number;
  position: Vec3;
  /** The floor's z under the scanner. */
  floorLevel: number;
  /** Above the floor. */
  ceilingMetres: number;
  /** The sample in the files' frame. */
  xyz: Float64Array;
  /** How the floor rises along x and y. Scans that were not quite levelled make it seem to. */
  slope: [number, number];
}

const binMetres = 0.05;
const dropMetres = { least: 0.25, most: 4 };
/** A desk beside the scanner may give more points than the floor, but not three times as many. */
const floorShareOfPeak = 0.33;
const fewestPoints = 30;
const steepestSlope = 0.1;
const headroomMetres = 1.9;

/** Null unless the scanner saw a floor under it and something overhead. */
export function setupOf(station: number, position: Vec3, xyz: Float64Array): Setup | null {
  const drop = dropToFloor(position, xyz);
  if (drop === null) return null;
  let setup: Setup = { station, position, floorLevel: position[2] - drop, ceilingMetres: 0, xyz, slope: [0, 0] };
  for (const reachMetres of [3, 5, 8]) setup = withFloorFitted(setup, reachMetres);
  const overhead: number[] = [];
  forEachPoint(setup, (x, y, height) => {
    if (height > headroomMetres && Math.hypot(x, y) < 1.5 * (height - drop)) overhead.push(height);
  });
  if (overhead.length < fewestPoints || !(Math.hypot(...setup.slope) < steepestSlope)) return null;
  return { ...setup, ceilingMetres: median(overhead) };
}

/** `x` and `y` count from the scanner, and `height` from the floor. */
export function forEachPoint(setup: Setup, visit: (x: number, y: number, height: number) => void): void {
  const { xyz, position, floorLevel, slope } = setup;
  for (let i = 0; i < xyz.length; i += 3) {
    const x = xyz[i] - position[0];
    const y = xyz[i + 1] - position[1];
    visit(x, y, xyz[i + 2] - floorLevel - slope[0] * x - slope[1] * y);
  }
}

/** To the lowest level at which many of the steep rays ended. */
function dropToFloor([x, y, z]: Vec3, xyz: Float64Array): number | null {
  const counts = new Array<number>(Math.ceil(dropMetres.most / binMetres)).fill(0);
  for (let i = 0; i < xyz.length; i += 3) {
    const drop = z - xyz[i + 2];
    if (drop < dropMetres.least || drop >= dropMetres.most) continue;
    if (Math.hypot(xyz[i] - x, xyz[i + 1] - y) < 2.5 * drop) counts[Math.floor(drop / binMetres)]++;
  }
  const levels = counts.map((count, bin) => (counts[bin - 1] ?? 0) + count + (counts[bin + 1] ?? 0));
  const enough = Math.max(fewestPoints, floorShareOfPeak * Math.max(...levels));
  let bin = levels.length - 1;
  while (bin >= 0 && levels[bin] < enough) bin--;
  if (bin < 0) return null;
  while (levels[bin - 1] > levels[bin]) bin--;
  return (bin + 0.5) * binMetres;
}

/** By least squares through the points that are near the floor as it is known so far. */
function withFloorFitted(setup: Setup, reachMetres: number): Setup {
  const sum = { n: 0, x: 0, y: 0, h: 0, xx: 0, xy: 0, yy: 0, xh: 0, yh: 0 };
  forEachPoint(setup, (x, y, height) => {
    if (Math.abs(height) > 0.1 || x * x + y * y > reachMetres ** 2) return;
    sum.n++;
    sum.x += x;
    sum.y += y;
    sum.h += height;
    sum.xx += x * x;
    sum.xy += x * y;
    sum.yy += y * y;
    sum.xh += x * height;
    sum.yh += y * height;
  });
  if (sum.n < fewestPoints) return setup;
  const [x, y, height] = [sum.x / sum.n, sum.y / sum.n, sum.h / sum.n];
  // The small addition keeps a narrow strip of floor from tilting the plane about itself.
  const [xx, yy] = [sum.xx / sum.n - x * x + 0.05, sum.yy / sum.n - y * y + 0.05];
  const [xy, xh, yh] = [sum.xy / sum.n - x * y, sum.xh / sum.n - x * height, sum.yh / sum.n - y * height];
  const alongX = (xh * yy - yh * xy) / (xx * yy - xy * xy);
  const alongY = (yh * xx - xh * xy) / (xx * yy - xy * xy);
  return {
    ...setup,
    floorLevel: setup.floorLevel + height - alongX * x - alongY * y,
    slope: [setup.slope[0] + alongX, setup.slope[1] + alongY],
  };
}

/** Floors nearer to each other than this are steps within one storey. */
const storeyGapMetres = 1.2;

/** From the lowest up. */
export function byStorey(setups: Setup[]): Setup[][] {
  const storeys: Setup[][] = [];
  for (const setup of [...setups].sort((a, b) => a.floorLevel - b.floorLevel)) {
    const last = storeys[storeys.length - 1];
    if (last && setup.floorLevel - last[0].floorLevel < storeyGapMetres) last.push(setup);
    else storeys.push([setup]);
  }
  return storeys;
}

export function levelOf(storey: Setup[]): number {
  return median(storey.map(({ floorLevel }) => floorLevel));
}
