import type { Bounds, Pose } from "../cloud/geometry";

export interface ScanSummary {
  name: string | null;
  points: number;
  validPoints: number;
  /** Measured, in the scan's frame; null if it has no valid point. */
  bounds: Bounds | null;
  /** From the scan's frame to the file's; null if the file gives none. */
  pose: Pose | null;
}

export interface ImageSummary {
  name: string | null;
}

export interface E57Summary {
  guid: string | null;
  created: string | null;
  scans: ScanSummary[];
  images: ImageSummary[];
}
