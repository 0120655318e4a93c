import type { Pose, Vec3 } from "../geometry";
import type { CloudImage, CloudImageInfo } from "./images";

/** The points of an open file, whatever its format. It is lenient: it leaves out what is damaged, and says nothing. */
export interface PointSource {
  /** As the file writes it. */
  referenceSystem: string | null;
  /** `origin` is that of the scan's own frame, in the file's, and `pose` leads from the one to the other. */
  scans: (CloudScan & { origin: Vec3; pose?: Pose | null })[];
  images: CloudImageInfo[];
  hasColour: boolean;
  hasIntensity: boolean;
  /** All valid points of a scan, a few thousand at a time. A batch's arrays are overwritten by the next. */
  points(scan: number, options?: PointOptions): AsyncIterable<PointBatch>;
  /** One batch for each scan, which the caller owns. Only a bounded part of the file is decoded. */
  sample(options: SampleOptions): Promise<PointBatch[]>;
  image(index: number): Promise<CloudImage>;
}

export interface CloudScan {
  name: string | null;
  /** Where the scanner stood, in the file's frame; null if the file does not tell. */
  station: Vec3 | null;
  points: number;
}

/** Valid points. Each array is exactly as long as they need. */
export interface PointBatch {
  count: number;
  /** Metres. */
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** Red, green and blue of each point, from 0 to 255; grey where the file flags the colour as invalid. */
  colour: Uint8Array | null;
  /** From 0 to 1. */
  intensity: Float32Array | null;
}

export interface PointOptions {
  /** Positions in the file's frame, rather than in the scan's own. */
  posed?: boolean;
  /** Leaves out points at exactly 0, 0, 0 of the scan's frame, which are mostly missed shots. */
  dropOrigin?: boolean;
}

export interface SampleOptions extends PointOptions {
  /** About how many records to take from the whole file. Invalid ones among them are left out. */
  points: number;
  /** About how many pieces of the file to decode, each of some 64 kB. More give a more even sample. */
  packets?: number;
  /**
   * For a caller in a hurry. Once it says so, the search for packets ends, and large scans are sampled only as far as
   * that got. With more scans than `packets`, some are left out.
   */
  outOfTime?(): boolean;
}
