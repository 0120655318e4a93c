import type { Bounds } from "../geometry";
import type { ContentView } from "../inspection";
import type { Quality } from "./quality/quality";

/** A point cloud as an inspection found it, whatever its format. */
export interface CloudView extends ContentView {
  kind: "cloud";
  scans: { name: string | null; points: number }[];
  points: number;
  validPoints: number;
  /** Measured, in the file's frame, in metres. */
  bounds: Bounds | null;
  /** As the file writes it. */
  referenceSystem: string | null;
  /** Absent unless it was asked for. */
  quality?: Quality;
}
