import type { Instance } from "../instances/instance";
import { asNumber, type StepValue } from "../step/values";
import { siFactor, type Units } from "./units";

/** The property and quantity sets attached to an object or a type itself. */
export function ownPropertySets(object: Instance): Instance[] {
  const attached = object.related("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition");
  return [...object.refs("HasPropertySets"), ...attached];
}

export function propertiesIn(set: Instance): Instance[] {
  return [
    ...set.refs("HasProperties"),
    ...set.refs("Quantities"),
    ...set.refs("Properties"),
    ...set.refs("ExtendedProperties"),
  ];
}

export function typeOf(object: Instance): Instance | null {
  return object.related("IfcRelDefinesByType", "RelatedObjects", "RelatingType")[0] ?? null;
}

/** The value of a single or enumerated property, or of a quantity. */
export function propertyValue(property: Instance): StepValue {
  if (!property.is("IfcPhysicalSimpleQuantity"))
    return property.value("NominalValue") ?? property.value("EnumerationValues");
  return property.value(quantityAttribute(property));
}

/** `AreaValue` for an IfcQuantityArea. */
export const quantityAttribute = (quantity: Instance): string => `${quantity.type.slice("IfcQuantity".length)}Value`;

/** Exporters differ in the case and the spaces of names. */
export const plainName = (named: Instance): string => (named.text("Name") ?? "").toLowerCase().replace(/[\s_-]/g, "");

/** The properties of some sets by plain name. Of several with one name, the first that has a value counts. */
export function propertiesByName(sets: Instance[]): Map<string, Instance> {
  const properties = new Map<string, Instance>();
  for (const property of sets.flatMap(propertiesIn)) {
    const name = plainName(property);
    if (!properties.has(name) && propertyValue(property) !== null) properties.set(name, property);
  }
  return properties;
}

export interface Measure {
  property: Instance;
  /** As written. */
  amount: number;
  unit: Instance;
  /** In square or cubic metres. */
  si: number;
}

/** The first of the named properties that holds a positive amount in a known unit. */
export function findMeasure(
  properties: Map<string, Instance>,
  names: string[],
  unitType: string,
  units: Units,
): Measure | null {
  for (const name of names) {
    const property = properties.get(name);
    const amount = property ? asNumber(propertyValue(property)) : null;
    const unit = property?.ref("Unit") ?? units.assigned(unitType);
    const factor = siFactor(unit);
    if (property && unit && factor && amount && amount > 0) return { property, amount, unit, si: amount * factor };
  }
  return null;
}
