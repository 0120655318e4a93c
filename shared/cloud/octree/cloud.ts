import type { CloudImageInfo } from "../images";
import type { CloudScan, PointBatch } from "../point-source";
import type { CloudOutline } from "./outline";
import type { TileRecords } from "./record";

/** In the file's frame. */
export type ScanBatch = PointBatch & { scan: number };

/** What the view needs before it draws. It comes from the file's XML and a quick sample. */
export interface CloudInfo {
  scans: CloudScan[];
  images: CloudImageInfo[];
  hasColour: boolean;
  hasIntensity: boolean;
  /** Of the colours' green, from 0 to 255; null without colours. */
  medianTone: number | null;
  /** Metres in one step of a record's coordinates. */
  quantum: number;
  outline: CloudOutline;
}

export type CloudUpdate =
  /** Comes first, with the previews for the first frame, and again if reading the whole file has bettered the outline. */
  | { kind: "info"; info: CloudInfo; sample?: TileRecords[] }
  /** Points to show until the build is over, in scattered order. */
  | { kind: "preview"; points: TileRecords }
  /** Further rows of the hierarchy. Their points can be read at once. */
  | { kind: "nodes"; table: Float64Array };

export interface CloudTotals {
  /** In the octree. */
  points: number;
  /** Valid, but not in the octree: heaps of repeats, and strays too scattered to place. */
  pointsLeftOut: number;
}

/** A file that only grows. The host supplies it. */
export interface AppendFile {
  /** Copies the bytes, writes them in the background, and returns their offset. */
  append(bytes: Uint8Array): number;
  /** Waits until little is left to write. Throws if a write has failed. */
  catchUp(): Promise<void>;
  /** Fills `target` with bytes that were appended, written yet or not. */
  readInto(target: Uint8Array, offset: number): Promise<void>;
}
