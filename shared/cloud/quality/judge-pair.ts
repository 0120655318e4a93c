import {
  byFacing,
  cross,
  dot,
  eigenpairs,
  identityPose,
  length,
  median,
  movePoints,
  pointAt,
  quantile,
  rounded,
  sorted,
  spreadChoice,
  subtract,
  type Contact,
  type Pose,
  type Vec3,
} from "../../geometry";
import { fitPair, scatterOf, widestGapOf, type PairFit, type ScanPairing } from "./fit-pair";
import type { FlatPatch, ProbedScan } from "./probed-scan";
import type { PairVerdict } from "./quality";
import { sightLinesOf } from "./sight-lines";

/** The shared surfaces that keep two scans from sliding in one direction. */
interface Hold {
  direction: Vec3;
  contacts: Contact[];
  /** An error up to this size is within what these surfaces scatter by. */
  toleranceMetres: number;
}

/** No pair is called misregistered for less. A noisy scanner also bends its scans, and is allowed more. */
const leastTolerance = { fromMetres: 0.015, toMetres: 0.025, timesNoise: 8 } as const;
const fewestContactsEachWay = 8;
/** A patch that lies this far behind what a scanner saw is hidden from it, and not just displaced. */
const hiddenMetres = 0.5;
/** Surfaces that stand apart by less than this many times their scatter do not show an error by themselves. */
const clearGapTimesScatter = 1.5;
const holdingCosine = 0.6;
/** Without rays to check them, a few matches may be chance. This share of the patches that face one way is not. */
const convincingShare = 0.3;

/** `patchCount` bounds the patches that are taken from each scan, and so the time. */
export function judgePair(a: ProbedScan, b: ProbedScan, patchCount: number): PairVerdict {
  const pairing: ScanPairing = {
    scans: [a, b],
    patches: [chosenPatches(a, b, patchCount), chosenPatches(b, a, patchCount)],
  };
  const fit = fitPair(pairing);
  const holds = fit ? holdsOf(fit, pairing) : [];
  const pair = {
    scans: [a.index, b.index] as [number, number],
    errorMetres: null,
    overlapShare: rounded(fit?.overlapShare ?? 0),
  };
  const held = holds.map(({ direction }) => direction);
  const clear = fit !== null && holds.length > 0 && sightLinesOf(pairing, fit.motion, held) === "clear";
  if (clear && holds.length === 3) return { ...pair, ...measured(fit, holds) };
  if (sightLinesOf(pairing, identityPose, held) === "blocked")
    return { ...pair, verdict: "no", reason: "seen-through" };
  if (clear && holds.some((hold) => isApart(hold, fit.motion))) return { ...pair, verdict: "no", reason: "apart" };
  return { ...pair, verdict: "cannot-tell", reason: holds.length === 3 ? "contradictory" : "not-held" };
}

/**
 * Those that the other scanner had in sight, so that a glimpse through a door gets as many as a shared room. There
 * are as many for each axis as can be had, each standing for the area of those that were left out.
 */
function chosenPatches({ allPatches }: ProbedScan, { view }: ProbedScan, count: number): FlatPatch[] {
  const inSight = allPatches.filter((patch) => {
    const rays = view?.raysAt(patch, hiddenMetres);
    return !rays || rays.met + rays.through > 0;
  });
  return byFacing(inSight).flatMap((way) => {
    const chosen = spreadChoice(way, Math.ceil(count / 3));
    return chosen.map((patch) => ({ ...patch, squareMetres: (patch.squareMetres * way.length) / chosen.length }));
  });
}

/** Of three directions at right angles, those in which enough surfaces have come to coincide. */
function holdsOf({ contacts }: PairFit, pairing: ScanPairing): Hold[] {
  const widest = widestGapOf(pairing);
  const hasRays = pairing.scans.some(({ view }) => view);
  const noise = quantile(sorted(contacts.map(({ residual }) => residual)), 0.4);
  const { fromMetres, toMetres, timesNoise } = leastTolerance;
  const least = Math.min(toMetres, Math.max(fromMetres, timesNoise * noise));
  return principalDirections(contacts).flatMap((direction) => {
    const faces = ({ normal }: { normal: Vec3 }): boolean => Math.abs(dot(normal, direction)) > holdingCosine;
    const facing = contacts.filter(faces);
    const tried = Math.min(...pairing.patches.map((patches) => patches.filter(faces).length));
    if (facing.length < Math.max(fewestContactsEachWay, hasRays ? 0 : 2 * convincingShare * tried)) return [];
    const scatter = scatterOf(facing);
    // Surfaces that matched by chance have gaps of every size up to the widest.
    if (scatter > widest / 5) return [];
    // The second part allows for chance in a shift fitted to so few gaps. Patches overlap, and so share errors.
    const byScatter = scatter * (1.5 + 10 / Math.sqrt(facing.length));
    // Two scans that are sampled at different spots of a rough surface put its plane in different places.
    const byRoughness = 2 * median(facing.map(({ residual }) => residual));
    const toleranceMetres = Math.max(least, byScatter, byRoughness);
    return [{ direction, contacts: facing, toleranceMetres }];
  });
}

/** From the direction that the normals hold best to the one that they hold least. */
function principalDirections(contacts: Contact[]): Vec3[] {
  const moment = (i: number, j: number): number => contacts.reduce((sum, { normal }) => sum + normal[i] * normal[j], 0);
  const moments = [0, 1, 2].map((i) => [0, 1, 2].map((j) => moment(i, j)));
  return eigenpairs(moments).map(({ vector }) => vector as Vec3);
}

function measured(
  { contacts, motion }: PairFit,
  holds: Hold[],
): Pick<PairVerdict, "verdict" | "reason" | "errorMetres"> {
  const shifts = shiftsOf(contacts, motion);
  const errorMetres = rounded(rootMeanSquare(shifts.map(length)));
  // A ceiling that scatters widely must not excuse an error in plan.
  const [loosest, next] = [...holds].sort((a, b) => b.toleranceMetres - a.toleranceMetres);
  const across = rootMeanSquare(shifts.map((shift) => length(cross(shift, loosest.direction))));
  const close = errorMetres <= loosest.toleranceMetres && across <= next.toleranceMetres;
  if (close && !holds.some((hold) => isApart(hold, motion))) return { verdict: "yes", reason: "measured", errorMetres };
  // A scanner that bends its scans leaves a tilt that depends on which parts are compared.
  const standsOut = (hold: Hold): boolean => gapOf(hold, motion) > clearGapTimesScatter * scatterOf(hold.contacts);
  if (!holds.some(standsOut)) return { verdict: "cannot-tell", reason: "borderline", errorMetres: null };
  // The scatter can put a figure that is hardly larger out by more than a quarter.
  const scatter = Math.max(...holds.map((hold) => scatterOf(hold.contacts)));
  if (errorMetres < 3 * scatter) return { verdict: "no", reason: "apart", errorMetres: null };
  return { verdict: "no", reason: "measured", errorMetres };
}

/** Surfaces that are doubled show an error, even where others are lacking to measure all of it. */
function isApart(hold: Hold, motion: Pose): boolean {
  return gapOf(hold, motion) > hold.toleranceMetres;
}

/** How far the motion moves these surfaces across themselves. */
function gapOf({ contacts }: Hold, motion: Pose): number {
  return median(shiftsOf(contacts, motion).map((shift, i) => Math.abs(dot(shift, contacts[i].normal))));
}

function shiftsOf(contacts: Contact[], motion: Pose): Vec3[] {
  const moved = movePoints(
    motion,
    contacts.flatMap(({ point }) => point),
  );
  return contacts.map(({ point }, i) => subtract(pointAt(moved, i), point));
}

function rootMeanSquare(values: number[]): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
}
