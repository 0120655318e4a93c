import type { Alignment, Deviation } from "../deposit";
import type { Pose, Vec3 } from "../geometry";

// Every transform leads from the scan file's frame to that of the fixed file: a model, or another scan.

/** One place, picked in the scan file's frame and in the model's. */
export interface PointPair {
  scan: Vec3;
  model: Vec3;
}

export interface Placement {
  transform: Pose;
  method: Alignment["method"];
  /** Set where the two lie too far apart to be seen together: a transform for showing them, which aligns nothing. */
  sideBySide: Pose | null;
}

export interface PairFit {
  transform: Pose;
  /** How far apart each pair still is. */
  residualsMetres: number[];
}

/** A place for a scan that automatic registration has found, and how well it fits there. */
export interface Fit {
  transform: Pose;
  /** The share of upright surfaces that match, in the file that has fewer. */
  overlap: number;
  /** Of the upright surfaces that could be compared, the share that stand where the other's scanner saw through. */
  conflict: number;
  /** Between the surfaces that match. */
  medianGapMetres: number;
}

export interface RunnerUp extends Fit {
  /** How far the scan's surfaces lie from where the best fit puts them, on average. */
  apartMetres: number;
  turnDegrees: number;
}

export interface Registration {
  /**
   * `ambiguous`: the runner-up fits about as well. `undetermined`: what matches leaves the scan free to slide or turn,
   * as a bare corridor does. There is no best fit for that, nor for `no-match`.
   */
  verdict: "match" | "ambiguous" | "undetermined" | "no-match";
  best: Fit | null;
  runnerUp: RunnerUp | null;
}

export interface Refinement {
  /** False if nothing fitted better than the start, which is then the transform. */
  improved: boolean;
  transform: Pose;
  /** The median distance from the scan's surfaces to the model's faces that look the same way. */
  medianBeforeMetres: number;
  medianAfterMetres: number;
}

/** An element that was scanned somewhere else than where the model has it. */
export interface ElementOffset {
  id: number;
  type: string;
  name: string | null;
  offsetMetres: number;
  /** A unit vector in the model's frame, from the modelled element towards the scanned one. */
  direction: Vec3;
  /** The places on its surface that the measurement rests on. */
  points: number;
}

/** An element of which the scan does not say whether it is in its place. */
export interface UnjudgedElement {
  id: number;
  type: string;
  name: string | null;
  /** `unclear`: several surfaces near it might be the element, or the one that is there is too rough. */
  reason: "not-seen" | "too-little-seen" | "unclear";
}

/** Each element of the model is counted in one of the three. */
export interface ElementVerdicts {
  /** Those that are off by more than the tolerance, worst first. */
  elements: ElementOffset[];
  /** The largest first. */
  unjudged: UnjudgedElement[];
  elementsInPlace: number;
}

export interface DeviationReport extends ElementVerdicts {
  deviation: Deviation;
}
