/** A length is in metres, and a list of numbers is a position or a rotation. */
export type PropertyValue = string | number | number[];

/** By property name. What a file does not say is absent. */
export type PropertyValues = Record<string, PropertyValue>;

/** All that a conversion must keep of a file. It is what XCDL records and what is compared. */
export interface SignificantProperties {
  kind: "e57" | "ifc";
  fileName: string;
  sha256: string;
  /** Part of the file could not be read, so this is not all of it. */
  damaged: boolean;
  file: PropertyValues;
  scans: PropertyValues[];
  images: PropertyValues[];
  /** The finest first. */
  samples: PointSample[];
  products: ComparedProduct[];
  /** Of a model. Early records lack it. */
  content?: ModelContent;
}

export interface ModelContent {
  /** The statements that stand for several others, with commas between those. */
  bundles: Map<string, string>;
  remainder: RemainingItem[];
}

/** Something that a model holds beside its products: an instance, or what a relationship says of one. */
export interface RemainingItem {
  entity: string;
  name: string;
  /** The relation or property set; empty for the instance itself. */
  aspect: string;
  /** It is a definition that no element depends on. */
  isUnused: boolean;
  /** What its counterpart in another file is found by. */
  key: string;
  statements: string[];
}

/**
 * All points in those cells of a fixed grid whose hash lies below `threshold`. Two files of one place therefore
 * sample the same spots, whatever the order and encoding of their points.
 */
export interface PointSample {
  cellMetres: number;
  /** From 0 to 1, where 1 means every cell. */
  threshold: number;
  attributes: string[];
  /** For each point x, y and z in the file's frame, then its attributes, with NaN for one that its scan lacks. */
  rows: Float64Array;
}

/** The last attribute of a sample: the index of the point's scan. No field can have this name. Early records lack it. */
export const scanColumn = "#scan";

/** Where a row of a sample has its first attribute, after x, y and z. */
export const firstAttributeColumn = 3;

export function rowWidth({ attributes }: Pick<PointSample, "attributes">): number {
  return firstAttributeColumn + attributes.length;
}

export interface ComparedProduct {
  globalId: string;
  /** Without the StandardCase endings that IFC releases add and drop. */
  type: string;
  name: string;
  /** The origin in metres, then the x and z axes, in the model's frame; empty if it has no plain placement. */
  placement: number[];
  /** One line for each attribute, property set or relation, sorted: a digest, a space and its name. */
  aspects: string;
  /** The same with statements, between commas, in place of each digest. Early records lack them. */
  statements?: string;
}

/** Leaves out what is unknown. */
export function knownValues(values: Record<string, PropertyValue | null | undefined>): PropertyValues {
  const isKnown = (value: PropertyValue | null | undefined): boolean =>
    typeof value === "string" ? value !== "" : [value].flat().every(Number.isFinite);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isKnown(value))) as PropertyValues;
}

/** The values whose names begin with `family:`, such as `unit:LENGTHUNIT`, by the rest of their names. */
export function valuesWithPrefix(all: PropertyValues, family: string): Map<string, PropertyValue> {
  const members = Object.entries(all).filter(([name]) => name.startsWith(`${family}:`));
  return new Map(members.map(([name, value]) => [name.slice(family.length + 1), value]));
}
