import type { Pose } from "../geometry";

/** A photograph that a cloud holds. */
export interface CloudImageInfo {
  name: string | null;
  /** The index of its scan. */
  scan: number | null;
  pose: Pose | null;
  representations: RepresentationSummary[];
}

export type RepresentationKind = "visualReference" | "pinhole" | "spherical" | "cylindrical";

/** Parameters that a kind does not have are null. Pixel sizes are in metres or radians, as ASTM E2807 has them. */
export interface RepresentationSummary {
  kind: RepresentationKind;
  /** Null if it has neither a JPEG nor a PNG blob. */
  format: "jpeg" | "png" | null;
  bytes: number | null;
  maskBytes: number | null;
  width: number | null;
  height: number | null;
  pixelWidth: number | null;
  pixelHeight: number | null;
  focalLength: number | null;
  principalPointX: number | null;
  principalPointY: number | null;
  radius: number | null;
}

export interface CloudImage {
  /** A JPEG or PNG. */
  picture: Uint8Array;
  /** A PNG; null if there is none, or it is damaged. */
  mask: Uint8Array | null;
}
