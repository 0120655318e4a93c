import type { Vec3 } from "../../geometry";
import type { Message } from "../../i18n";

/** Counts in equal bins, the first of which starts at 0. The last also holds everything beyond. */
export interface Histogram {
  binMetres: number;
  counts: number[];
}

/** A length measured at many sampled places: its median, and the range that holds the middle 80% of them. */
export interface LengthSpread {
  medianMetres: number;
  p10Metres: number;
  p90Metres: number;
  histogram: Histogram;
}

/** Shares of the points, from 0 to 1, that add up to 1. Clutter is all that lies on none of the others. */
export interface SurfaceShares {
  floorShare: number;
  wallShare: number;
  ceilingShare: number;
  clutterShare: number;
}

export interface ScanQuality {
  /** Its place among the file's scans, from 0. */
  scan: number;
  spacingMetres: number | null;
  noiseMetres: number | null;
  /** The median error against the scans that it was compared with. Null unless that is its whole error. */
  registrationMetres: number | null;
  setting: "interior" | "exterior" | null;
  /** Its group of overlapping scans; group 0 is the largest. Null for a scan with too few points. */
  group: number | null;
  /** Where the scanner stood, in the file's frame. Null unless the points bear it out. */
  station?: Vec3 | null;
}

export type RegistrationVerdict = "yes" | "no" | "cannot-tell";

export interface PairVerdict {
  scans: [number, number];
  /** Whether the two are registered to each other. */
  verdict: RegistrationVerdict;
  /**
   * - measured: their shared surfaces hold all three directions, and `errorMetres` is the error.
   * - apart: shared surfaces are doubled, but the whole error cannot be measured.
   * - borderline: the fit is a little out, but no surfaces stand apart by clearly more than they scatter.
   * - seen-through: walls of one stand where the other saw through.
   * - not-held: they could slide in some direction without its showing.
   * - contradictory: some surfaces coincide, and others stand where the other scan saw through.
   */
  reason: "measured" | "apart" | "borderline" | "seen-through" | "not-held" | "contradictory";
  errorMetres: number | null;
  /** As in `ScanPair`. */
  overlapShare: number;
}

/** `scanReasons` says each in words. */
export type ScanReason =
  | "agrees"
  | "alone"
  | "disagrees"
  | "borderline"
  | "detached"
  | "not-held"
  | "not-tied"
  | "no-station"
  | "tile"
  | "outline"
  | "few-points"
  | "coordinates";

export interface ScanVerdict {
  scan: number;
  /** Whether it is registered to the rest. */
  verdict: RegistrationVerdict;
  reason: ScanReason;
  errorMetres: number | null;
}

export interface RegistrationVerdicts {
  /** No if any scan is not registered, and yes only if all were shown to be. */
  verdict: RegistrationVerdict;
  scans: ScanVerdict[];
  /** The pairs that were compared, worst first. */
  pairs: PairVerdict[];
}

export type LengthUnit = "millimetres" | "centimetres" | "feet" | "degrees" | "other";

/** What is wrong with the coordinates themselves. Each is null where nothing was found. */
export interface CoordinateFaults {
  /** The unit that the reference system names, or else that the size of the rooms points to. */
  likelyUnit: LengthUnit | null;
  likelyUpAxis: "x" | "y" | null;
  coarseStepMetres: number | null;
}

export type Figure = "spacing" | "noise" | "registration" | "surfaces" | "exteriorShare";

export interface ScanPair {
  scans: [number, number];
  /** How far the shared surfaces must move to coincide. */
  errorMetres: number;
  /** The share of the first scan's flat surfaces that the second also saw, from 0 to 1. */
  overlapShare: number;
}

export interface RegistrationQuality {
  pairsCompared: number;
  medianMetres: number;
  worstMetres: number;
  histogram: Histogram;
  /** The few pairs with the largest errors, worst first. */
  worstPairs: ScanPair[];
}

export interface OverlapQuality {
  /** Groups of scans that overlap no other group. Scans that overlap need not be registered. */
  groups: number;
  /** The scans outside the largest group, by group. */
  detached: { scans: number[]; names: (string | null)[] }[];
}

/**
 * The quality measures of DURAARK D3.3.1, table 3, as plain JSON. docs/dev/methods.md gives each method.
 * Every figure is an estimate from a sample, and null where the scans do not allow one.
 * The optional fields are missing from what an earlier release stored.
 */
export interface Quality {
  basis: "estimate";
  sampledPoints: number;
  /** In a file of very many scans only some are measured. `overlap` covers them all. */
  scansMeasured: number;
  /** Between neighbouring points of one scan. */
  spacing: LengthSpread | null;
  /** The standard deviation of points about small local planes. */
  noise: LengthSpread | null;
  /** Null unless every scan was judged and every error that was found was measured. */
  registration: RegistrationQuality | null;
  overlap: OverlapQuality | null;
  surfaces: SurfaceShares | null;
  /** The share of the scans that were taken out of doors, from 0 to 1. */
  exteriorShare: number | null;
  scans: ScanQuality[];
  registered?: RegistrationVerdicts;
  coordinates?: CoordinateFaults;
  /** For each figure that is null, why. */
  withheld?: Partial<Record<Figure, { message: string; wording: Message }>>;
}
