import { propertiesIn, quantityAttribute } from "../extract/properties";
import { siFactor, Units } from "../extract/units";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { isTyped, untyped, type StepValue } from "../step/values";
import type { IdsValue } from "./constraint";
import { isEmpty, toScalar } from "./facet";

export interface TypedPropertyValue {
  /** In upper case. */
  dataType: string;
  /** A measure is in SI units. Null for what is empty or cannot be compared. */
  scalar: IdsValue | null;
  isEmpty: boolean;
}

/** The attributes of each kind of simple property that hold values, each with the one that holds their unit. */
const valueAttributes: [values: string, unit: string][] = [
  ["NominalValue", "Unit"],
  ["EnumerationValues", "Unit"],
  ["ListValues", "Unit"],
  ["LowerBoundValue", "Unit"],
  ["UpperBoundValue", "Unit"],
  ["SetPointValue", "Unit"],
  ["DefiningValues", "DefiningUnit"],
  ["DefinedValues", "DefinedUnit"],
];
/** The unit types that are not named after their measure. */
const unitTypes: Record<string, string> = {
  THERMALCONDUCTIVITY: "THERMALCONDUCTANCE",
  SECTIONALAREAINTEGRAL: "SECTIONAREAINTEGRAL",
};
const kelvinAtZeroCelsius = 273.15;
const rootAttributes = 4;

const unitsOfModels = new WeakMap<IfcModel, Units>();

/** The properties of a set by name, read on demand. A predefined set, such as a door's lining, has its attributes. */
export function propertyReaders(set: Instance): [name: string, values: () => TypedPropertyValue[]][] {
  if (set.is("IfcPropertySetDefinition") && !set.is("IfcPropertySet") && !set.is("IfcElementQuantity")) {
    const attributes = set.entity?.attributes.slice(rootAttributes) ?? [];
    return attributes.map(({ name, type }) => [name, () => read(set, set.value(name), type.name, null)]);
  }
  return propertiesIn(set).map((property) => [property.text("Name") ?? "", () => valuesOf(property)]);
}

/** A complex or a reference property has none that IDS can check. */
function valuesOf(property: Instance): TypedPropertyValue[] {
  if (property.is("IfcPhysicalSimpleQuantity")) {
    const attribute = property.entity?.attributes.find(({ name }) => name === quantityAttribute(property));
    return attribute ? read(property, property.value(attribute.name), attribute.type.name, property.ref("Unit")) : [];
  }
  const shared = property.ref("EnumerationReference")?.ref("Unit") ?? null;
  return valueAttributes.flatMap(([values, unit]) =>
    read(property, property.value(values), "", property.ref(unit) ?? shared),
  );
}

function read(holder: Instance, value: StepValue, declaredType: string, unit: Instance | null): TypedPropertyValue[] {
  if (Array.isArray(value)) return value.flatMap((member) => read(holder, member, declaredType, unit));
  const bare = untyped(value);
  if (bare === null) return [];
  const { model } = holder;
  const dataType = isTyped(value) ? value.type : declaredType.toUpperCase();
  const scalar = toScalar(bare, model.schema.definedType(dataType));
  const isMeasure = typeof scalar === "object" && scalar !== null && "real" in scalar;
  return [
    {
      dataType,
      scalar: isMeasure ? { real: inSiUnits(scalar.real, unit ?? projectUnit(model, dataType)) } : scalar,
      isEmpty: isEmpty(bare),
    },
  ];
}

function projectUnit(model: IfcModel, dataType: string): Instance | null {
  const quantity = /^IFC(?:POSITIVE|NONNEGATIVE)?(\w+)MEASURE$/.exec(dataType)?.[1];
  const units = unitsOfModels.get(model) ?? new Units(model);
  unitsOfModels.set(model, units);
  return quantity ? units.assigned(`${unitTypes[quantity] ?? quantity}UNIT`) : null;
}

function inSiUnits(amount: number, unit: Instance | null): number {
  const base = unit?.ref("ConversionFactor")?.ref("UnitComponent") ?? unit;
  const offset = base?.text("Name") === "DEGREE_CELSIUS" ? kelvinAtZeroCelsius : 0;
  return (amount - (unit?.number("ConversionOffset") ?? 0)) * (siFactor(unit) ?? 1) + offset;
}
