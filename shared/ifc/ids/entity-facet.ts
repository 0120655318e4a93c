import { phrase } from "../../i18n";
import { childAt, type XmlElement } from "../../xml";
import { typeOf } from "../extract/properties";
import type { Instance } from "../instances/instance";
import type { Schema } from "../schema/schema";
import { describeValue, type Constraint } from "./constraint";
import { absent, differs, isDescribable, met, optionalPart, requiredPart, type Facet } from "./facet";
import { IdsSyntaxError } from "./syntax-error";

/** From a part to its whole. */
type Relation = [relationship: string, partSide: string, wholeSide: string];

const relations: Record<string, Relation> = {
  IFCRELAGGREGATES: ["IfcRelAggregates", "RelatedObjects", "RelatingObject"],
  IFCRELASSIGNSTOGROUP: ["IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"],
  IFCRELCONTAINEDINSPATIALSTRUCTURE: ["IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"],
  IFCRELNESTS: ["IfcRelNests", "RelatedObjects", "RelatingObject"],
  IFCRELVOIDSELEMENT: ["IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"],
  IFCRELFILLSELEMENT: ["IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"],
};
export const userDefinedAttributes = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];

/** IFC2X3 has no IfcAirTerminal and the like. IDS takes an element whose type is an IfcAirTerminalType for one. */
function impliedName(typeName: string, schema: Schema): string | null {
  const name = typeName.replace(/Type$/, "");
  return schema.entity(name) ? null : name.toUpperCase();
}

export function impliedNames(schema: Schema): string[] {
  if (!schema.name.startsWith("IFC2X")) return [];
  return schema.entities.flatMap(({ name }) => (/Type$/.test(name) && impliedName(name, schema)) || []);
}

/** Editors write an empty one for none. */
export function predefinedPart(element: XmlElement): Constraint | null {
  return childAt(element, "predefinedType", "simpleValue")?.text.trim() === ""
    ? null
    : optionalPart(element, "predefinedType");
}

export function entityFacet(element: XmlElement): Facet {
  const name = requiredPart(element, "name");
  const predefined = predefinedPart(element);
  const implied = new Map<Schema, boolean>();
  const mayBeImplied = (schema: Schema): boolean => {
    if (!implied.has(schema)) implied.set(schema, impliedNames(schema).some(name.matches));
    return implied.get(schema) === true;
  };
  const isNamed = (instance: Instance): boolean => {
    const { schema } = instance.model;
    if (name.matches(instance.type.toUpperCase())) return true;
    const type = mayBeImplied(schema) ? typeOf(instance) : null;
    const other = type && impliedName(type.type, schema);
    return other !== null && name.matches(other);
  };
  return {
    description: predefined
      ? phrase("the entity {name} of predefined type {type}", { name: name.description, type: predefined.description })
      : phrase("the entity {name}", { name: name.description }),
    canApplyTo: (entity, schema) =>
      name.matches(entity.name.toUpperCase()) ||
      (mayBeImplied(schema) && schema.entity("IfcElement")?.includes(entity) === true),
    judge: (instance) => {
      if (!isNamed(instance)) return differs(() => instance.type.toUpperCase());
      if (!predefined) return met;
      const types = predefinedTypes(instance);
      if (types.some(predefined.matches)) return met;
      if (types.length === 0) return differs(() => phrase("no predefined type"));
      return differs(() => phrase("the predefined type {type}", { type: describeValue(types[0]) }));
    },
  };
}

/** The type object's holds unless it is undefined. A user-defined one answers to its text and to USERDEFINED. */
function predefinedTypes(instance: Instance): string[] {
  const own = (holder: Instance | null): string[] => {
    const type = holder?.text("PredefinedType") ?? null;
    if (type !== null && type !== "USERDEFINED") return [type];
    return [...userDefinedAttributes.map((attribute) => holder?.text(attribute) ?? null), type].filter(
      (text) => text !== null,
    );
  };
  const [inherited, stated] = [own(typeOf(instance)), own(instance)];
  const isDefined = (types: string[]): boolean => types.some((type) => type !== "NOTDEFINED" && type !== "USERDEFINED");
  return [inherited, stated].find(isDefined) ?? [...stated, ...inherited];
}

/** Drafts of IDS spelt them as the schema does. */
function namedRelations({ attributes }: XmlElement): string[] | undefined {
  return attributes.relation?.trim().toUpperCase().split(/\s+/);
}

export function relationsOf(partOf: XmlElement): Relation[] {
  return (namedRelations(partOf) ?? Object.keys(relations)).map((relation) => relations[relation]);
}

/** The whole may lie any number of steps away, along the named relation alone or else along all of them. */
export function partOfFacet(element: XmlElement): Facet {
  const entity = childAt(element, "entity");
  if (!entity) throw new IdsSyntaxError(phrase("<{element}> has no <{part}>", { element: "partOf", part: "entity" }));
  const whole = entityFacet(entity);
  const named = namedRelations(element);
  const unknown = named?.find((relation) => !Object.hasOwn(relations, relation));
  if (unknown !== undefined)
    throw new IdsSyntaxError(phrase("{name} is not a relation that IDS has", { name: describeValue(unknown) }));
  const steps = relationsOf(element);
  return {
    description: named
      ? phrase("a whole with {entity} through {relations}", { entity: whole.description, relations: named.join(" ") })
      : phrase("a whole with {entity}", { entity: whole.description }),
    canApplyTo: isDescribable,
    judge: (instance) => {
      const reached = new Map([[instance.row, instance]]);
      for (const part of reached.values()) {
        for (const above of steps.flatMap((step) => part.related(...step))) {
          if (reached.has(above.row)) continue;
          if (whole.judge(above).state === "met") return met;
          reached.set(above.row, above);
        }
      }
      const [, nearest] = reached.values();
      return nearest ? differs(() => `#${nearest.id} ${nearest.type}`) : absent;
    },
  };
}
