import type { Alignment, Deviation } from "../../deposit/deposit";
import type { Pose, Vec3 } from "../geometry";

// Every transform leads from the scan file's frame to the model's.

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

export interface Refinement {
  transform: Pose;
  /** The median distance from the sampled points to the model, before and after. */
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
  /** The sampled points that the measurement rests on. */
  points: number;
}

export interface DeviationReport {
  deviation: Deviation;
  /** Those that are off by more than the tolerance, worst first. */
  elements: ElementOffset[];
}
