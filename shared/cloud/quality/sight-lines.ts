import type { Pose, Vec3 } from "../geometry";
import { dot } from "../spatial/vector";
import { patchesAfter, widestGapOf, type Pairing } from "./fit-pair";
import type { FlatPatch } from "./probed-scan";

/**
 * What each scanner's rays say of the other scan's surfaces.
 * - clear: hardly any stands where the other saw through.
 * - doubtful: some do, as when a door was opened or furniture moved between the scans.
 * - obstructed: many of those that face one way do, though they are small. Beyond an opened door, rays would have
 *   met more of the other scan than the door has.
 * - blocked: whole walls or floors do, which only a wrong pose explains.
 */
export type SightLines = "clear" | "doubtful" | "obstructed" | "blocked";

/** More than a door or a cupboard has. */
const wallSquareMetres = 3;
/** More than a person has. */
const doorSquareMetres = 0.75;
const fewestPatches = { doubtful: 4, obstructed: 6, blocked: 6 };
/** Of the patches that face one way and that the other scanner looked at. */
const seenThroughShare = { doubtful: 0.15, obstructed: 0.35, blocked: 0.3 };
const facingCosine = 0.9;

/** Up, and level directions 15° apart. A wrong pose may show in one of them alone. */
const directions: Vec3[] = [
  [0, 0, 1],
  ...Array.from({ length: 12 }, (_, i): Vec3 => [Math.cos((i * Math.PI) / 12), Math.sin((i * Math.PI) / 12), 0]),
];

/** Judges the scans as they lie once the first has made the motion. A scan without a station has no rays. */
export function sightLinesOf(pairing: Pairing, motion: Pose): SightLines {
  const met: FlatPatch[] = [];
  const seenThrough: FlatPatch[] = [];
  const leeway = widestGapOf(pairing) / 3;
  patchesAfter(pairing, motion).forEach((patches, own) => {
    const { view } = pairing.scans[1 - own];
    if (!view) return;
    for (const patch of patches) {
      const rays = view.raysAt(patch, leeway + 3 * patch.residual);
      if (rays.met > 0) met.push(patch);
      else if (rays.through >= 2 && rays.short === 0) seenThrough.push(patch);
    }
  });
  const verdicts = directions.map((direction) => {
    const faces = ({ normal }: FlatPatch): boolean => Math.abs(dot(normal, direction)) > facingCosine;
    return weigh(seenThrough.filter(faces), met.filter(faces));
  });
  return (["blocked", "obstructed", "doubtful"] as const).find((level) => verdicts.includes(level)) ?? "clear";
}

function weigh(seenThrough: FlatPatch[], met: FlatPatch[]): SightLines {
  const area = areaOf(seenThrough);
  // A passer-by close to the scanner gives many patches, and a far pane of glass much area. A wall gives both.
  const share = Math.min(seenThrough.length / (seenThrough.length + met.length), area / (area + areaOf(met)));
  const exceeds = (level: Exclude<SightLines, "clear">): boolean =>
    seenThrough.length >= fewestPatches[level] && share > seenThroughShare[level];
  if (exceeds("blocked") && area > wallSquareMetres) return "blocked";
  if (exceeds("obstructed") && area > doorSquareMetres) return "obstructed";
  return exceeds("doubtful") ? "doubtful" : "clear";
}

function areaOf(patches: FlatPatch[]): number {
  return patches.reduce((sum, { squareMetres }) => sum + squareMetres, 0);
}
