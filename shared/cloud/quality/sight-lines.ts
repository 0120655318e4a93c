import { dot, type Pose, type Vec3 } from "../../geometry";
import { patchesAfter, widestGapOf, type ScanPairing } from "./fit-pair";
import type { FlatPatch } from "./probed-scan";

/**
 * What each scanner's rays say of the other scan's surfaces.
 * - clear: hardly any stands where the other saw through.
 * - doubtful: some do, as when a door was opened or furniture moved between the scans.
 * - blocked: so many do that only a wrong pose explains it.
 */
export type SightLines = "clear" | "doubtful" | "blocked";

/** More than a person has, more than a door or a cupboard has, and more than a parked van has. */
const squareMetres = { door: 0.75, wall: 3, facade: 20 };
const fewestPatches = { doubtful: 4, blocked: 6 };
/** Of the patches that face one way and that the other scanner looked at. */
const seenThroughShare = { doubtful: 0.15, blocked: 0.3 };
const facingCosine = 0.9;

/** Up, and level directions 15° apart. A wrong pose may show in one of them alone. */
const directions: Vec3[] = [
  [0, 0, 1],
  ...Array.from({ length: 12 }, (_, i): Vec3 => [Math.cos((i * Math.PI) / 12), Math.sin((i * Math.PI) / 12), 0]),
];

/**
 * Judges the scans as they lie once the first has made the motion. A scan without a station has no rays.
 * `held` has the directions in which shared surfaces coincide.
 */
export function sightLinesOf(pairing: ScanPairing, motion: Pose, held: Vec3[]): SightLines {
  const met: FlatPatch[] = [];
  const seenThrough: FlatPatch[] = [];
  const leeway = widestGapOf(pairing) / 3;
  patchesAfter(pairing, motion).forEach((patches, own) => {
    const { view } = pairing.scans[1 - own];
    if (!view) return;
    for (const patch of patches) {
      const rays = view.raysAt(patch, leeway + 2 * patch.residual);
      if (rays.met > 0) met.push(patch);
      else if (rays.through >= 2 && rays.short === 0) seenThrough.push(patch);
    }
  });
  const verdicts = directions.map((direction) => {
    const faces = ({ normal }: FlatPatch): boolean => Math.abs(dot(normal, direction)) > facingCosine;
    const isHeld = Math.hypot(...held.map((each) => dot(each, direction))) > Math.SQRT1_2;
    return weigh(seenThrough.filter(faces), met.filter(faces), isHeld);
  });
  return (["blocked", "doubtful"] as const).find((level) => verdicts.includes(level)) ?? "clear";
}

function weigh(seenThrough: FlatPatch[], met: FlatPatch[], isHeld: boolean): SightLines {
  const area = areaOf(seenThrough);
  const byArea = area / (area + areaOf(met));
  const byCount = seenThrough.length / (seenThrough.length + met.length);
  // A passer-by close to the scanner gives many patches, and a far pane of glass much area. A wall gives both.
  const share = area > squareMetres.facade && !isHeld ? byArea : Math.min(byArea, byCount);
  const exceeds = (level: "doubtful" | "blocked"): boolean =>
    seenThrough.length >= fewestPatches[level] && share > seenThroughShare[level];
  // Rays through an opened door end on a wall that both scans saw, and that wall holds the direction.
  if (exceeds("blocked") && area > (isHeld ? squareMetres.wall : squareMetres.door)) return "blocked";
  return exceeds("doubtful") ? "doubtful" : "clear";
}

function areaOf(patches: FlatPatch[]): number {
  return patches.reduce((sum, { squareMetres }) => sum + squareMetres, 0);
}
