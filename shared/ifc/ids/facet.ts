import { phrase, type Message, type MessageValue } from "../../i18n/message";
import { childAt, type XmlElement } from "../../xml/parse";
import type { Instance } from "../instances/instance";
import type { Entity, Schema } from "../schema/schema";
import { Kind, type ValueType } from "../schema/value-type";
import { isEnumerated, type Value } from "../step/values";
import { readConstraint, type Constraint, type Scalar } from "./constraint";
import { IdsSyntaxError } from "./syntax-error";

/** absent: the instance has nothing of the kind, which an optional facet allows. differs: what it has does not fit. */
export type Verdict = { state: "met" | "absent" } | { state: "differs"; found: () => MessageValue };

export interface Facet {
  /** What it asks for, as a noun phrase. */
  words: Message;
  /** False if no instance of the entity can meet it, which spares reading them. */
  suits(entity: Entity, schema: Schema): boolean;
  judge(instance: Instance): Verdict;
}

export const met: Verdict = { state: "met" };
export const absent: Verdict = { state: "absent" };
/** What was found instead is worded only for the few instances that a finding lists. */
export const differs = (found: () => MessageValue): Verdict => ({ state: "differs", found });

export const emptyValue: Verdict = differs(() => phrase("an empty value"));

export function optionalPart(facet: XmlElement, name: string): Constraint | null {
  const element = childAt(facet, name);
  return element ? readConstraint(element) : null;
}

export function requiredPart(facet: XmlElement, name: string): Constraint {
  const constraint = optionalPart(facet, name);
  if (!constraint) throw new IdsSyntaxError(phrase("<{element}> has no <{part}>", { element: facet.name, part: name }));
  return constraint;
}

/** Objects, their types, materials and profiles: all that can have properties, materials, classifications or a whole. */
export function isDescribable(entity: Entity, schema: Schema): boolean {
  const roots = [
    "IfcObjectDefinition",
    "IfcObject",
    "IfcTypeObject",
    "IfcMaterialDefinition",
    "IfcMaterial",
    "IfcProfileDef",
  ];
  return roots.some((root) => schema.entity(root)?.includes(entity));
}

/** An empty text or list, or a logical that is unknown. IDS takes none of them for a value. */
export function isEmpty(value: Value): boolean {
  return (
    value === "" || (Array.isArray(value) && value.length === 0) || (isEnumerated(value) && value.enumeration === "U")
  );
}

/** Null for a list, a reference or a select, with which no value can be compared. */
export function toScalar(value: Value, type: ValueType | null): Scalar | null {
  if (typeof value === "string") return value;
  if (typeof value === "number") return type?.kind === Kind.Integer ? { integer: value } : { real: value };
  if (!isEnumerated(value)) return null;
  const isTruthValue = /^[TF]$/.test(value.enumeration) && (type?.values?.size ?? 0) <= 3;
  return isTruthValue ? value.enumeration === "T" : value.enumeration;
}
