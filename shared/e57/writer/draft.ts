import type { RepresentationKind } from "../../cloud";
import type { Pose } from "../../geometry";
import { cartesianNames, colourNames } from "../format";
import type { ScanSensor } from "../summary";

/** An E57 file to be written. What is left out is not written, but for guids, which are then numbered. */
export interface E57Draft {
  guid?: string;
  created?: Date;
  coordinateMetadata?: string;
  /** Namespace URIs by prefix. */
  extensions?: Record<string, string>;
  scans: Iterable<ScanDraft>;
  images?: ImageDraft[];
  /** Rewrites the finished XML, which is how tests plant what other programs get wrong. */
  editXml?(xml: string): string;
}

/** The limits of a ScaledInteger are raw. Integers may span up to 2^53. */
export type FieldDraft = { name: string } & (
  | { type: "Integer"; minimum: number; maximum: number }
  | { type: "ScaledInteger"; minimum: number; maximum: number; scale: number; offset?: number }
  | { type: "Float32" | "Float64"; minimum?: number; maximum?: number }
  | { type: "String" }
);

/** Equally long columns by field name, in real units. The writer is done with one before it asks for the next. */
export type RecordBatch = Record<string, ArrayLike<number> | readonly string[]>;

export interface VectorDraft {
  fields: FieldDraft[];
  batches: Iterable<RecordBatch> | AsyncIterable<RecordBatch>;
  /** The standard demands one, but several products refuse files that have it. */
  indexPacket?: boolean;
  /** Stream bytes in a packet; 48 KiB unless given. */
  packetBytes?: number;
  /** Writes each stream whole before the next, which is legal and as far out of step as streams can be. */
  fieldByField?: boolean;
}

export interface ScanDraft extends VectorDraft {
  guid?: string;
  name?: string;
  description?: string;
  pose?: Pose;
  sensor?: Partial<ScanSensor>;
  acquisitionStart?: Date;
  acquisitionEnd?: Date;
  temperature?: number;
  relativeHumidity?: number;
  atmosphericPressure?: number;
  lineGroups?: VectorDraft & { idElementName: "rowIndex" | "columnIndex" };
}

export interface ImageDraft {
  guid?: string;
  name?: string;
  description?: string;
  scanGuid?: string;
  acquired?: Date;
  pose?: Pose;
  kind: RepresentationKind;
  format: "jpeg" | "png";
  bytes: Uint8Array;
  mask?: Uint8Array;
  width: number;
  height: number;
  /** The projection's Floats by their names in the standard, such as `pixelWidth`. */
  parameters?: Record<string, number>;
}

export function integerField(name: string, minimum: number, maximum: number): FieldDraft {
  return { name, type: "Integer", minimum, maximum };
}

/** A ScaledInteger that holds `lowest` to `highest` in steps of `scale`. */
export function scaledField(name: string, lowest: number, highest: number, scale: number): FieldDraft {
  const [minimum, maximum] = [Math.floor(lowest / scale), Math.ceil(highest / scale)];
  return { name, type: "ScaledInteger", minimum, maximum, scale };
}

export function cartesianFields(reachMetres: number, stepMetres: number): FieldDraft[] {
  return cartesianNames.map((name) => scaledField(name, -reachMetres, reachMetres, stepMetres));
}

export const colourFields: FieldDraft[] = colourNames.map((name) => integerField(name, 0, 255));
