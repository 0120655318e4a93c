import { phrase } from "../../i18n";
import { e57Limits } from "../../limits";
import { bitWidth } from "../format";
import type { E57Log } from "../log";
import type { FieldType } from "../summary";
import { int64, integerAttribute, isPlaceholder, oncePerElement, realAttribute, sizeAttribute } from "./values";
import type { Tag } from "./xml-tag";
import { child, type E57Element } from "./xml-tree";

/** A leaf of a prototype, which has a byte stream of its own. */
export interface Field {
  name: string;
  type: FieldType;
  /** 0 for a constant, and for a String. */
  bits: number;
  /** What a stored 0 stands for, before scaling. */
  rawMinimum: bigint;
  scale: number;
  offset: number;
  /** Scaled; null where the prototype gives none. */
  minimum: number | null;
  maximum: number | null;
}

/** A CompressedVector that can be decoded. */
export interface RecordVector {
  fileOffset: number;
  recordCount: number;
  fields: Field[];
}

export interface VectorReading {
  recordCount: number;
  /** Those that could be understood. */
  fields: Field[];
  /** Null if it cannot be decoded; a finding then says why. */
  vector: RecordVector | null;
}

export function fieldIndex(fields: Field[], name: string): number {
  return fields.findIndex((field) => field.name === name);
}

export function readVector(element: E57Element | undefined, log: E57Log): VectorReading {
  if (!element) return { recordCount: 0, fields: [], vector: null };
  const { leaves, fields } = readPrototype(child(element, "prototype")) ?? { leaves: [null], fields: [] };
  const fileOffset = sizeAttribute(element.tag, "fileOffset");
  const recordCount = sizeAttribute(element.tag, "recordCount");
  const unreadable = { recordCount: recordCount ?? 0, fields, vector: null };
  if (fileOffset === null || recordCount === null || leaves.includes(null)) return unreadable;

  if (child(element, "codecs")?.children.some((codec) => !child(codec, "bitPackCodec"))) {
    log.add(
      "e57-unknown-codec",
      phrase("{subject} is packed by a codec other than bitPackCodec, so it cannot be decoded."),
    );
  } else if (leaves.length > e57Limits.fields) {
    log.add(
      "e57-past-limit",
      phrase("{subject} has {found} fields a point, and the limit is {limit}.", {
        found: leaves.length,
        limit: e57Limits.fields,
      }),
    );
  } else if (recordCount > e57Limits.constantPoints && fields.every(({ bits }) => bits === 0)) {
    const limit = e57Limits.constantPoints;
    log.add(
      "e57-past-limit",
      phrase("{subject} declares {points} points that are all the same, and the limit is {limit}.", {
        points: recordCount,
        limit,
      }),
    );
  } else return { recordCount, fields, vector: { fileOffset, recordCount, fields } };
  return unreadable;
}

const readPrototype = oncePerElement((prototype) => {
  const leaves: (Field | null)[] = [];
  if (prototype.tag.hasValue) leaves.push(readField(prototype.tag.name, prototype.tag));
  else addLeaves(prototype, "", leaves);
  return { leaves, fields: leaves.filter((field) => field !== null).slice(0, e57Limits.fields) };
});

function addLeaves(parent: E57Element, path: string, leaves: (Field | null)[]): void {
  parent.children.forEach((element, index) => {
    const { tag } = element;
    const name = path + (parent.tag.type === "Vector" ? index : tag.name);
    if (tag.type === "Structure" || tag.type === "Vector") addLeaves(element, `${name}/`, leaves);
    else leaves.push(readField(name, tag));
  });
}

function readField(name: string, tag: Tag): Field | null {
  const plain: Field = {
    name,
    type: "String",
    bits: 0,
    rawMinimum: 0n,
    scale: 1,
    offset: 0,
    minimum: null,
    maximum: null,
  };
  if (tag.type === "String") return plain;
  if (tag.type === "Integer" || tag.type === "ScaledInteger") return integerField({ ...plain, type: tag.type }, tag);
  const precision = tag.attributes.get("precision")?.trim() ?? "double";
  if (tag.type !== "Float" || (precision !== "single" && precision !== "double")) return null;
  const [minimum, maximum] = ["minimum", "maximum"].map((limit) => {
    const value = realAttribute(tag, limit, null);
    return value === null || isPlaceholder(value) ? null : value;
  });
  const single = precision === "single";
  return { ...plain, type: single ? "Float32" : "Float64", bits: single ? 32 : 64, minimum, maximum };
}

function integerField(field: Field, tag: Tag): Field | null {
  const scaled = field.type === "ScaledInteger";
  const low = integerAttribute(tag, "minimum", int64.min);
  const high = integerAttribute(tag, "maximum", int64.max);
  const scale = scaled ? realAttribute(tag, "scale", 1) : 1;
  const offset = scaled ? realAttribute(tag, "offset", 0) : 0;
  if (low === null || high === null || low > high || !scale || offset === null) return null;
  const ends = [low, high].map((raw) => Number(raw) * scale + offset);
  if (!ends.every(Number.isFinite)) return null;
  const limits = [low === int64.min ? null : ends[0], high === int64.max ? null : ends[1]];
  const [minimum, maximum] = scale > 0 ? limits : limits.reverse();
  return { ...field, bits: bitWidth(high - low), rawMinimum: low, scale, offset, minimum, maximum };
}
