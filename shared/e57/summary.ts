import type { Quality, RepresentationSummary } from "../cloud";
import type { Bounds, Pose } from "../geometry";

/** What an inspection says about an E57 file. It is plain JSON; null means that the file does not say. */
export interface E57Summary {
  guid: string | null;
  /** The format's version, such as "1.0". */
  version: string | null;
  /** The software that wrote the file. */
  libraryVersion: string | null;
  /** When the file was exported, in UTC. Null for the placeholder 1980-01-06, as with every date here. */
  created: string | null;
  /** The coordinate reference system as written, normally WKT. Null if absent or empty. */
  coordinateMetadata: string | null;
  /** Namespace URIs by prefix. */
  extensions: Record<string, string>;
  /** Sums over all scans. */
  points: number;
  validPoints: number;
  /** Measured over all scans, in the file's frame. */
  posedBounds: Bounds | null;
  /** The middle of `posedBounds` in WGS 84, if `coordinateMetadata` names a known reference system. */
  position: { latitude: number; longitude: number; approximate?: true } | null;
  scans: ScanSummary[];
  images: ImageSummary[];
  /** In file order; empty for a whole file. Only the first `e57Limits.damageRanges` are listed. */
  damage: DamagedRange[];
  quality?: Quality;
}

export interface ValueRange {
  min: number;
  max: number;
}

export interface Sensor {
  vendor: string | null;
  model: string | null;
  serialNumber: string | null;
}

export interface ScanSensor extends Sensor {
  hardwareVersion: string | null;
  softwareVersion: string | null;
  firmwareVersion: string | null;
}

export interface ScanSummary {
  guid: string | null;
  name: string | null;
  description: string | null;
  originalGuids: string[];
  sensor: ScanSensor;
  /** °C. Like the next two, null for a placeholder or an impossible value. */
  temperature: number | null;
  /** Per cent. */
  relativeHumidity: number | null;
  /** Pa. */
  atmosphericPressure: number | null;
  acquisitionStart: string | null;
  acquisitionEnd: string | null;
  /** From the scan's frame to the file's, with a unit quaternion; null if the file gives none. */
  pose: Pose | null;
  /** As declared. */
  points: number;
  /** Fewer than `points` if the scan is damaged. All that is measured comes from these. */
  pointsRead: number;
  /** Points with a finite position that is not flagged as invalid. */
  validPoints: number;
  /** Valid points at exactly 0, 0, 0, which are most likely missed shots. */
  pointsAtOrigin: number;
  /** The coordinates that positions are taken from: Cartesian where a scan has both. */
  coordinates: "cartesian" | "spherical" | null;
  /** Measured, in the scan's frame; null if it has no valid point. */
  bounds: Bounds | null;
  /** Measured point by point, in the file's frame. */
  posedBounds: Bounds | null;
  declared: DeclaredLimits;
  /** In the prototype's order. */
  fields: FieldSummary[];
  /** Bytes of the scan's binary section; null if that cannot be read. */
  bytes: number | null;
  damaged: boolean;
}

/** What the writer states about a scan, which need not be true. */
export interface DeclaredLimits {
  cartesianBounds: Bounds | null;
  sphericalBounds: {
    range: ValueRange;
    elevation: ValueRange;
    azimuthStart: number | null;
    azimuthEnd: number | null;
  } | null;
  indexBounds: Record<`${"row" | "column" | "return"}${"Minimum" | "Maximum"}`, number | null> | null;
  intensityLimits: ValueRange | null;
  colorLimits: { red: ValueRange; green: ValueRange; blue: ValueRange } | null;
}

export type FieldType = "Integer" | "ScaledInteger" | "Float32" | "Float64" | "String";

export interface FieldSummary {
  /** Its path in the prototype, such as `cartesianX` or `nor:normalX`. */
  name: string;
  type: FieldType;
  /** Per point; null for a String. */
  bits: number | null;
  /** The prototype's limits, scaled; null where it gives none. */
  minimum: number | null;
  maximum: number | null;
  /** Null unless it is a ScaledInteger. */
  scale: number | null;
  offset: number | null;
  /** Over the finite values of all points read, valid or not; null if there are none. */
  measured: ValueRange | null;
}

export interface ImageSummary {
  guid: string | null;
  name: string | null;
  description: string | null;
  acquired: string | null;
  /** `associatedData3DGuid` as written. */
  scanGuid: string | null;
  /** The index of the scan with that guid. */
  scan: number | null;
  sensor: Sensor;
  pose: Pose | null;
  /** A projection, a visual reference, or both; the projection comes first. */
  representations: RepresentationSummary[];
  damaged: boolean;
}

export interface DamagedRange {
  /** Physical offsets; `end` is the first byte after the range. */
  start: number;
  end: number;
  /** checksum: whole pages fail their check. missing: the file ends early. unverified: a page without its checksum. */
  cause: "checksum" | "missing" | "unverified";
  /** What lies in the range. Scans and images count from 0. */
  header: boolean;
  xml: boolean;
  scans: number[];
  images: number[];
}
