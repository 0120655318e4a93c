import { boundsOf, distanceBetween, median, spreadChoice, type Bounds, type Vec3 } from "../../geometry";
import type { ProbedScan } from "./probed-scan";
import { RangeImage } from "./range-image";
import { likelyStation, unevenShares } from "./ray-density";

/** Edges, railings and glass let a scanner see behind a few of its own surfaces. */
const mostSelfHiddenShare = 0.15;
/** A place that was chosen for its evenness must show more of it. */
const mostUnevenShare = { atOrigin: 0.15, elsewhere: 0.1 };

/**
 * Gives a `view` to each scan that was taken from one place, and marks the tiles. A merged cloud often keeps the
 * origin of its first station, so the points must bear the claim out.
 */
export function findStations(scans: ProbedScan[]): void {
  const byOrigin = new Map<string, ProbedScan[]>();
  for (const scan of scans) {
    const sharers = byOrigin.get(String(scan.origin));
    if (sharers) sharers.push(scan);
    else byOrigin.set(String(scan.origin), [scan]);
  }
  for (const sharers of byOrigin.values()) {
    const tiled = sharers.length > 1 && areTiles(sharers);
    const ownOrigin = sharers.length === 1 && byOrigin.size > 1;
    for (const scan of sharers) {
      scan.tile = tiled;
      if (!tiled && !scan.outline) scan.view = viewOf(scan, ownOrigin);
    }
  }
}

/** An origin that several scans share, or that the only scan has, is the more likely to be an offset. */
function viewOf(scan: ProbedScan, ownOrigin: boolean): RangeImage | null {
  const { origin, middle, radiusMetres } = scan;
  const near = distanceBetween(origin, middle) < 10 * radiusMetres;
  const claimed = near && (ownOrigin || radiatesFrom(scan, origin, mostUnevenShare.atOrigin));
  const view = claimed ? unhiddenView(scan, origin) : null;
  if (view) return view;
  const station = likelyStation(scan);
  return station && radiatesFrom(scan, station, mostUnevenShare.elsewhere) ? unhiddenView(scan, station) : null;
}

/** A scanner's points lie farther apart with range, alike on all sides. Those of a thinned or merged cloud do not. */
function radiatesFrom({ probes, patches }: ProbedScan, station: Vec3, mostUneven: number): boolean {
  const spacings = spreadChoice(probes, 600)
    .map(({ point, spacingMetres }) => ({ range: distanceBetween(point, station), spacingMetres }))
    .sort((a, b) => a.range - b.range)
    .map(({ spacingMetres }) => spacingMetres);
  const third = Math.ceil(spacings.length / 3);
  const thinsOut = median(spacings.slice(-third)) > 1.4 * median(spacings.slice(0, third));
  return thinsOut && Math.min(...unevenShares(patches, station)) < mostUneven;
}

/** From one station, nothing is seen behind a surface. Null if much is. */
function unhiddenView({ surface, patches, radiusMetres }: ProbedScan, station: Vec3): RangeImage | null {
  const view = new RangeImage(surface.tree.xyz, station);
  const tried = spreadChoice(patches, 60);
  const hiding = tried.filter((patch) => view.raysAt(patch, radiusMetres / 20 + 4 * patch.residual).through > 1);
  return tried.length > 0 && hiding.length < mostSelfHiddenShare * tried.length ? view : null;
}

/** Tiles keep out of each other's boxes. Each is held against the next only, which keeps the work linear. */
function areTiles(scans: ProbedScan[]): boolean {
  const boxes = scans.map(({ probes }) => boundsOf(probes.map(({ point }) => ({ min: point, max: point }))));
  return boxes.slice(1).every((box, i) => onlyTouch(box, boxes[i]));
}

function onlyTouch(a: Bounds, b: Bounds): boolean {
  return [0, 1, 2].some((axis) => {
    const shared = Math.min(a.max[axis], b.max[axis]) - Math.max(a.min[axis], b.min[axis]);
    return shared < 0.02 * Math.min(a.max[axis] - a.min[axis], b.max[axis] - b.min[axis]);
  });
}
