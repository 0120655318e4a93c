import {
  length,
  pointAt,
  quantile,
  sorted,
  spreadChoice,
  spreadIndices,
  subtract,
  type PointTree,
  type Vec3,
} from "../../geometry";
import type { FlatPatch, ProbedScan } from "./probed-scan";
import type { ScanQuality } from "./quality";
import { risesFrom, squareTo } from "./storeys";

type Setting = ScanQuality["setting"];

const degree = Math.PI / 180;
const headroomMetres = 1.9;
const sectors = 36;
const bands = 5;
const skyPoints = 2_000;
const openMetres = 10;
/** Among so many places overhead, any roof would have shown flat ones. */
const canopyProbes = 300;

/**
 * Interior only if a roof was seen, and exterior only if open sky or a tree was. `neighbours` has the patches that may lie
 * under the scan's own: for a tile, those of the whole cloud.
 */
export function settingOf(scan: ProbedScan, neighbours: FlatPatch[]): Setting {
  if (!scan.view) return isMostlyCovered(scan.patches, neighbours) ? "interior" : null;
  const { station } = scan.view;
  const sights = scan.probes.map(({ point }) => subtract(point, station));
  // Leaves overhead give points, but no flat patches.
  const roof = scan.patches.flatMap(({ centre, normal }) => {
    const sight = subtract(centre, station);
    return Math.abs(normal[2]) > 0.5 && elevationOf(sight) > 10 * degree ? [sight] : [];
  });
  const overhead = (all: Vec3[]): number => all.filter((sight) => elevationOf(sight) > 35 * degree).length;
  const seesSky = skyShareOf(scan.surface.tree, station) > 0.25;
  // The roof of a house across the yard is above the scanner too, but at a low angle.
  const roofed = overhead(roof) >= Math.max(5, overhead(sights) / 4);
  if (roofed) return !seesSky || surrounds(roof) ? "interior" : null;
  // What was cut out of a room has nothing above it either, but reaches less far than a scan in the open.
  if (quantile(sorted(sights.map(length)), 0.97) < openMetres) return null;
  const underLeaves = overhead(sights) > canopyProbes && overhead(roof) < overhead(sights) / 100;
  return underLeaves || (seesSky && overhead(roof) < 5) ? "exterior" : null;
}

const elevationOf = (sight: Vec3): number => Math.asin(sight[2] / length(sight)) || 0;
const sectorOf = ([x, y]: Vec3): number => Math.floor((Math.atan2(y, x) / (2 * Math.PI) + 1) * sectors) % sectors;

/** On every side that a scanner which looks only forwards would have. */
function surrounds(sights: Vec3[]): boolean {
  return new Set(sights.map(sectorOf)).size >= sectors / 3;
}

/**
 * The sky sends no echo, and neither does a direction that was not scanned. So this counts the empty directions only
 * above the horizon, below the highest echo, and at bearings that have other echoes.
 */
function skyShareOf({ xyz, size }: PointTree, station: Vec3): number {
  const sights = spreadIndices(size, skyPoints).map((point) => subtract(pointAt(xyz, point), station));
  const rises = sights.map((sight) => sight[2] / length(sight) || 0);
  const highest = quantile(sorted(rises), 0.998);
  if (highest < Math.sin(3 * degree)) return 0;
  const scanned = new Set<number>();
  const filled = new Set<number>();
  sights.forEach((sight, i) => {
    const sector = sectorOf(sight);
    const band = Math.floor((bands * rises[i]) / highest);
    scanned.add(sector);
    if (band >= 0) filled.add(bands * sector + Math.min(bands - 1, band));
  });
  return 1 - filled.size / (bands * scanned.size);
}

/** A cloud from the air has roofs and ground, but never the one over the other. */
function isMostlyCovered(own: FlatPatch[], all: FlatPatch[]): boolean {
  const levels = squareTo(2, all);
  const tried = spreadChoice(squareTo(2, own), 100);
  const stacked = tried.filter((patch) =>
    risesFrom(patch, levels).some((rise) => Math.abs(rise) > Math.max(headroomMetres, patch.radius)),
  );
  return stacked.length >= Math.max(5, tried.length / 3);
}
