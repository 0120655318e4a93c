import {
  chain,
  dot,
  facingAllWays,
  fitMotion,
  identityPose,
  invert,
  length,
  median,
  movePoints,
  Neighbours,
  pointAt,
  spreadChoice,
  subtract,
  type Contact,
  type Patch,
  type Pose,
} from "../../geometry";
import type { FlatPatch, ProbedScan } from "./probed-scan";

/** Two scans, and the patches of each that are held against the other. */
export interface ScanPairing {
  scans: [ProbedScan, ProbedScan];
  patches: [FlatPatch[], FlatPatch[]];
}

/** A place that both scans saw. */
export interface PatchMatch extends Contact {
  /** How far the points there stray from a plane. */
  residual: number;
}

/** The small motion that brings the shared surfaces of two scans together. */
export interface PairFit {
  /** Takes the first scan onto the second. */
  motion: Pose;
  /** The places that both scans saw, each with the gap that the motion leaves. */
  contacts: PatchMatch[];
  /** The share of the first scan's patches that are among them. */
  overlapShare: number;
}

/** Surfaces farther apart than this are taken for different surfaces. */
const widestGapMetres = 0.2;
const parallelCosine = Math.cos((12 * Math.PI) / 180);
const fewestContacts = 20;
const fewestContactsEachWay = 4;
const roughContacts = 150;
const mostRounds = 4;
const nearestPoint = new Neighbours(1);

/** Less than `widestGapMetres` for scans of small things. */
export function widestGapOf({ scans: [a, b] }: ScanPairing): number {
  return Math.min(widestGapMetres, a.radiusMetres / 5, b.radiusMetres / 5);
}

/** Null if the scans share too few surfaces. */
export function fitPair(pairing: ScanPairing): PairFit | null {
  const [a, b] = pairing.scans;
  const widest = widestGapOf(pairing);
  let motion = identityPose;
  for (let round = 1; ; round++) {
    const [ofA, ofB] = patchesAfter(pairing, motion);
    const forth = contactsWith(ofA, a, b, widest);
    const back = contactsWith(ofB, b, a, widest).map((match) => ({ ...match, gap: -match.gap }));
    const contacts = [...forth, ...back];
    if (contacts.length < fewestContacts) return null;
    const rough = fitMotion(facingAllWays(contacts, roughContacts), fewestContactsEachWay);
    // After a long step, surfaces that were out of reach may have come within it.
    if (rough.travelMetres > widest / 4 && round < mostRounds) {
      motion = chain(motion, rough.motion);
      continue;
    }
    const scatter = scatterOf(gapsAfter(contacts, rough.motion));
    const fine = fitMotion(contacts, fewestContactsEachWay, 3 * scatter);
    return {
      motion: chain(motion, fine.motion),
      contacts: gapsAfter(contacts, fine.motion),
      overlapShare: forth.length / Math.max(1, ofA.length),
    };
  }
}

/** Gaps that no rigid motion closes come from the scanner's own errors, and from rough surfaces. */
export function scatterOf(contacts: Contact[]): number {
  return median(contacts.map(({ gap }) => Math.abs(gap)));
}

/** The patches of each scan as they lie to the other, once the first has made the motion. */
export function patchesAfter({ patches }: ScanPairing, motion: Pose): ScanPairing["patches"] {
  if (motion === identityPose) return patches;
  return [movedPatches(patches[0], motion), movedPatches(patches[1], invert(motion))];
}

function movedPatches(patches: FlatPatch[], motion: Pose): FlatPatch[] {
  const turn: Pose = { rotation: motion.rotation, translation: [0, 0, 0] };
  const centres = movePoints(
    motion,
    patches.flatMap(({ centre }) => centre),
  );
  const normals = movePoints(
    turn,
    patches.flatMap(({ normal }) => normal),
  );
  return patches.map((patch, i) => ({ ...patch, centre: pointAt(centres, i), normal: pointAt(normals, i) }));
}

function gapsAfter(contacts: PatchMatch[], motion: Pose): PatchMatch[] {
  const moved = movePoints(
    motion,
    contacts.flatMap(({ point }) => point),
  );
  return contacts.map(({ point, normal, gap, residual }, i) => ({
    point,
    normal,
    residual,
    gap: gap - dot(normal, subtract(pointAt(moved, i), point)),
  }));
}

/** The gaps from a scan's patches to the same surfaces in another scan. */
function contactsWith(patches: Patch[], own: ProbedScan, other: ProbedScan, widest: number): PatchMatch[] {
  const usualResidual = median(spreadChoice(other.patches, 50).map(({ residual }) => residual));
  const contacts: PatchMatch[] = [];
  for (const patch of patches) {
    const { centre, normal, radius, residual } = patch;
    // Scanners on either side of a wall see two surfaces, a wall's thickness apart.
    if (sideOf(own, patch) * sideOf(other, patch) < 0 || !reaches(other, patch, widest)) continue;
    const twin = other.surface.flatPatchAt(centre);
    if (!twin || twin.residual > 3 * Math.max(usualResidual, residual) + 1e-4) continue;
    if (Math.abs(dot(normal, twin.normal)) < parallelCosine) continue;
    // The wider patch has the surer normal.
    const across = twin.radius > radius ? twin.normal : normal;
    const apart = subtract(twin.centre, centre);
    const gap = dot(across, apart);
    const covered = length(apart) < Math.hypot(gap, 0.6 * Math.max(radius, twin.radius));
    if (covered && Math.abs(gap) < widest) contacts.push({ point: centre, normal: across, gap, residual });
  }
  return contacts;
}

/** A floor that goes on behind a wall has points nearby, but the scanner there did not see this part of it. */
function reaches({ view, surface }: ProbedScan, patch: Patch, widest: number): boolean {
  if (!view) return surface.tree.nearest(patch.centre, nearestPoint, patch.radius + widest);
  const { met, short } = view.raysAt(patch, widest);
  return met > short;
}

/** 1 or -1 for the side that the scan sees a patch from. 0 where a guessed viewpoint lies too near it to tell. */
function sideOf({ view, middle }: ProbedScan, { centre, normal }: Patch): number {
  const height = dot(normal, subtract(view?.station ?? middle, centre));
  return view || Math.abs(height) > widestGapMetres ? Math.sign(height) : 0;
}
