// A day's scans for the survey's verdict: simulated on a floor plan or read from the reference corpus, a file a station.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { ScanSample } from "../../shared/cloud/quality/scan-sample";
import { cartesianFields, type E57Draft } from "../../shared/e57/writer/draft";
import { e57Bytes } from "../../shared/e57/writer/write-e57";
import { identityPose, type Vec3 } from "../../shared/geometry/frames";
import { movePoints, translationBy } from "../../shared/geometry/pose";
import { bellShaped, seededRandom } from "../../shared/geometry/random";
import { validate } from "./e57";
import { referencePath } from "./reference";

/** From x, y to x, y, between two heights. */
export type Wall = [x0: number, y0: number, x1: number, y1: number, bottom?: number, top?: number];

export interface Storey {
  walls: Wall[];
  /** Where there is a ceiling; everywhere if left out. */
  roofed?(x: number, y: number): boolean;
}

const ceilingMetres = 2.8;
const scannerMetres = 1.5;
const rangeMetres = 25;

export function outline(x0: number, y0: number, x1: number, y1: number): Wall[] {
  // prettier-ignore
  return [[x0, y0, x1, y0], [x1, y0, x1, y1], [x1, y1, x0, y1], [x0, y1, x0, y0]];
}

/** A wall along y with an opening from `from` to `to`, whose sill is at `sill`. A door has none. */
export function pierced(x: number, y0: number, y1: number, [from, to]: number[], sill = 0): Wall[] {
  // prettier-ignore
  return [[x, y0, x, from], [x, to, x, y1], [x, from, x, to, 0, sill], [x, from, x, to, 2.05]];
}

/** A sweep all round, blind below 60°, with 2 mm of noise. */
export function scanAt({ walls, roofed }: Storey, x: number, y: number, stepDegrees = 1): ScanSample {
  const random = seededRandom(Math.round(100 * x + y));
  const step = (stepDegrees * Math.PI) / 180;
  const xyz: number[] = [];
  for (let bearing = step / 3; bearing < 2 * Math.PI; bearing += step) {
    const [east, north] = [Math.cos(bearing), Math.sin(bearing)];
    const crossings = walls.flatMap(([x0, y0, x1, y1, bottom = 0, top = ceilingMetres]) => {
      const across = east * (y1 - y0) - north * (x1 - x0);
      const range = ((x0 - x) * (y1 - y0) - (y0 - y) * (x1 - x0)) / across;
      const along = ((x0 - x) * north - (y0 - y) * east) / across;
      return range > 0 && along >= 0 && along <= 1 ? { range, bottom, top } : [];
    });
    for (let elevation = -Math.PI / 3 + step / 3; elevation < Math.PI / 2; elevation += step) {
      const rise = Math.tan(elevation);
      let range = (rise < 0 ? -scannerMetres : ceilingMetres - scannerMetres) / rise;
      if (rise > 0 && roofed?.(x + range * east, y + range * north) === false) range = Infinity;
      for (const wall of crossings) {
        const height = scannerMetres + wall.range * rise;
        if (wall.range < range && height > wall.bottom && height < wall.top) range = wall.range;
      }
      range += 0.002 * bellShaped(random) * Math.cos(elevation);
      if (range < rangeMetres) xyz.push(range * east, range * north, range * rise);
    }
  }
  const pose = translationBy([x, y, scannerMetres]);
  return { name: null, pose, validPoints: xyz.length / 3, xyz: Float64Array.from(xyz) };
}

/** Every point of each scan. Takes a path within the reference folder. */
export async function wholeScansOf(file: string): Promise<ScanSample[]> {
  const bytes = new Uint8Array(readFileSync(referencePath(file)));
  return (await validate(bytes, { sampleSize: () => Infinity })).samples;
}

/** Without the points that lie in a part of the site. */
export function without(scan: ScanSample, isGone: (point: Vec3) => boolean): ScanSample {
  const posed = movePoints(scan.pose ?? identityPose, scan.xyz);
  const xyz = scan.xyz.filter((_, i) => {
    const first = i - (i % 3);
    return !isGone([posed[first], posed[first + 1], posed[first + 2]]);
  });
  return { ...scan, xyz, validPoints: xyz.length / 3 };
}

export function stationFile({ name, pose, xyz }: ScanSample, more: Partial<E57Draft> = {}): Promise<Uint8Array> {
  const [cartesianX, cartesianY, cartesianZ] = [0, 1, 2].map((axis) => xyz.filter((_, i) => i % 3 === axis));
  const batches = [{ cartesianX, cartesianY, cartesianZ }];
  const scan = { name: name ?? undefined, pose: pose ?? undefined, fields: cartesianFields(200, 0.0001), batches };
  return e57Bytes({ scans: [scan], ...more });
}

/** Writes station-1.e57 and so on, and returns their paths. */
export async function writeStations(folder: string, scans: ScanSample[]): Promise<string[]> {
  const paths = scans.map((_, i) => path.join(folder, `station-${i + 1}.e57`));
  for (const [i, scan] of scans.entries()) writeFileSync(paths[i], await stationFile(scan));
  return paths;
}
