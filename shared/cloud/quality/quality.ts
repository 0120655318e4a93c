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
  /** The median error against the scans that it was compared with. */
  registrationMetres: number | null;
  setting: "interior" | "exterior" | null;
  /** Its group of overlapping scans; group 0 is the largest. Null for a scan with too few points. */
  group: number | null;
}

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
  /** Groups of scans that overlap no other group. 1 means that the survey hangs together. */
  groups: number;
  /** The scans outside the largest group, by group. */
  detached: { scans: number[]; names: (string | null)[] }[];
}

/**
 * The quality measures of DURAARK D3.3.1, table 3, as plain JSON. docs/quality.md gives each method.
 * Every figure is an estimate from a sample, and null where the scans do not allow one.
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
  registration: RegistrationQuality | null;
  overlap: OverlapQuality | null;
  surfaces: SurfaceShares | null;
  /** The share of the scans that were taken out of doors, from 0 to 1. */
  exteriorShare: number | null;
  scans: ScanQuality[];
}
