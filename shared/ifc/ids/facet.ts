import { phrase, type Message, type MessageValue } from "../../i18n";
import { childAt, type XmlElement } from "../../xml";
import type { Instance } from "../instances/instance";
import { TypeKind, type ExpressType } from "../schema/express-type";
import type { EntityDefinition, Schema } from "../schema/schema";
import { isEnumerated, type StepValue } from "../step/values";
import { readConstraint, type Constraint, type IdsValue } from "./constraint";
import { IdsSyntaxError } from "./syntax-error";

/** absent: the instance has nothing of the kind, which an optional facet allows. differs: what it has does not fit. */
export type FacetResult = { state: "met" | "absent" } | { state: "differs"; found: () => MessageValue };

export interface Facet {
  /** What it asks for, as a noun phrase. */
  description: Message;
  /** False if no instance of the entity can meet it, which spares reading them. */
  canApplyTo(entity: EntityDefinition, schema: Schema): boolean;
  judge(instance: Instance): FacetResult;
}

export const met: FacetResult = { state: "met" };
export const absent: FacetResult = { state: "absent" };
/** What was found instead is worded only for the few instances that a finding lists. */
export const differs = (found: () => MessageValue): FacetResult => ({ state: "differs", found });

export const emptyValue: FacetResult = differs(() => phrase("an empty value"));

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
export function isDescribable(entity: EntityDefinition, schema: Schema): boolean {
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
export function isEmpty(value: StepValue): boolean {
  return (
    value === "" || (Array.isArray(value) && value.length === 0) || (isEnumerated(value) && value.enumeration === "U")
  );
}

/** Null for a list, a reference or a select, with which no value can be compared. */
export function toScalar(value: StepValue, type: ExpressType | null): IdsValue | null {
  if (typeof value === "string") return value;
  if (typeof value === "number") return type?.kind === TypeKind.Integer ? { integer: value } : { real: value };
  if (!isEnumerated(value)) return null;
  const isTruthValue = /^[TF]$/.test(value.enumeration) && (type?.values?.size ?? 0) <= 3;
  return isTruthValue ? value.enumeration === "T" : value.enumeration;
}
