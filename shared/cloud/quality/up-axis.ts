import type { Axis } from "../../geometry";
import type { ProbedScan } from "./probed-scan";
import { unevenShares } from "./ray-density";
import { squareTo } from "./storeys";
import { spansOf } from "./units";

const headroomMetres = { least: 2, most: 5 };
/** The ground bears this share of the flat surfaces at least. */
const groundShare = 0.05;

/** The axis that most of the scans stand along, if that is not z. */
export function wrongUpAxisOf(scans: ProbedScan[]): "x" | "y" | null {
  const most = (axis: Axis): boolean => scans.filter((scan) => standsAlong(axis, scan)).length > scans.length / 2;
  if (most(1)) return "y";
  return most(0) ? "x" : null;
}

/** The scan must look like a site with that axis up, and unlike one with z up, as an alley or a façade does not. */
function standsAlong(axis: Axis, scan: ProbedScan): boolean {
  if (scan.patches.length < 100) return false;
  const turnsAbout = turningAxisOf(scan);
  if (turnsAbout === 2) return false;
  const spans = spansOf(scan);
  const { low, high, length } = spans[axis];
  const breadth = Math.min(...spans.filter((_, other) => other !== axis).map((span) => span.length));
  const shareAt = (along: Axis, place: number, margin: number): number =>
    squareTo(along, scan.patches).filter(({ centre }) => Math.abs(centre[along] - place) < margin).length /
    scan.patches.length;

  const [bottom, top] = [shareAt(axis, low, length / 8), shareAt(axis, high, length / 8)];
  const hasGroundBelow = shareAt(2, spans[2].low, Math.max(0.5, spans[2].length / 20)) > groundShare;
  const isRoom =
    length > headroomMetres.least &&
    length < headroomMetres.most &&
    breadth > 1.5 * length &&
    Math.min(bottom, top) > groundShare &&
    bottom + top > 0.4;
  if (isRoom) return !hasGroundBelow || turnsAbout === axis;

  // Out of doors, and in a whole building, there are large surfaces across the up axis. Here z has hardly any.
  const [across, level] = [axis, 2 as const].map((each) => squareTo(each, scan.patches).length / scan.patches.length);
  // A façade whose ground was cut away is the same, but for being thin.
  return across > 0.4 && level < 0.02 && length > headroomMetres.most && breadth > length;
}

/** Null unless the rays are plainly more even about one axis than about the others. */
function turningAxisOf({ view, patches }: ProbedScan): Axis | null {
  if (!view) return null;
  const shares = unevenShares(patches, view.station);
  const [least, next] = [...shares].sort((a, b) => a - b);
  return next > 2 * least + 0.03 ? (shares.indexOf(least) as Axis) : null;
}
