import type { Bounds } from "../geometry";
import type { ContentView } from "../inspection";
import type { Quality } from "./quality/quality";

export interface ScanView {
  name: string | null;
  points: number;
  /** Left out where all points are valid. */
  validPoints?: number;
  /** Left out where a format cannot tell which scan its damage lies in. */
  damaged?: boolean;
  /** The coarsest step that the file stores its coordinates in. Left out where that is not known. */
  stepMetres?: number;
}

/** A point cloud as an inspection found it, whatever its format. */
export interface CloudView extends ContentView {
  kind: "cloud";
  scans: ScanView[];
  points: number;
  validPoints: number;
  /** Measured, in the file's frame, in metres. */
  bounds: Bounds | null;
  /** As the file writes it. */
  referenceSystem: string | null;
  /** Absent unless it was asked for. */
  quality?: Quality;
}
