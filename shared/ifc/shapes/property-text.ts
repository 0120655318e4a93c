import { quantityAttribute } from "../extract/properties";
import { unitName, type Units } from "../extract/units";
import type { Instance } from "../instances/instance";
import { isEnumerated, isTyped, type StepValue } from "../step/values";

const longestText = 2_000;
const truths: Record<string, string> = { T: "true", F: "false", U: "unknown" };

// prettier-ignore
const symbols: Record<string, string> = {
  METRE: "m", SQUARE_METRE: "m²", CUBIC_METRE: "m³", GRAM: "g", SECOND: "s", RADIAN: "rad", DEGREE: "°",
  DEGREE_CELSIUS: "°C", KELVIN: "K", WATT: "W", VOLT: "V", AMPERE: "A", PASCAL: "Pa", NEWTON: "N", JOULE: "J",
  HERTZ: "Hz", LUX: "lx", LUMEN: "lm", FOOT: "ft", INCH: "in", "SQUARE FOOT": "ft²", "CUBIC FOOT": "ft³",
};
const prefixes: Record<string, string> = { MILLI: "m", CENTI: "c", DECI: "d", KILO: "k", MEGA: "M" };
/** The measures whose unit type is not simply their own name. */
const unitTypes: Record<string, string> = { WEIGHT: "MASS" };

function symbolOf(unit: Instance | null): string {
  const name = unitName(unit) ?? "";
  const symbol = (word: string): string => {
    const prefix = Object.keys(prefixes).find((each) => word.startsWith(each)) ?? "";
    const stem = word.slice(prefix.length).toUpperCase();
    return Object.hasOwn(symbols, stem) ? (prefixes[prefix] ?? "") + symbols[stem] : word;
  };
  return unit?.is("IfcDerivedUnit") ? name.replace(/[A-Z_]+/g, symbol) : symbol(name);
}

/** `measure` is the type of a bare number, such as `IFCLENGTHMEASURE`. Without `unit`, the project's applies. */
export function valueText(value: StepValue, measure: string, unit: Instance | null, units: Units): string {
  if (typeof value === "string") return value.trim().slice(0, longestText);
  if (Array.isArray(value)) {
    const texts = value.slice(0, 100).map((member) => valueText(member, measure, unit, units));
    return texts.filter(Boolean).join(", ");
  }
  if (isTyped(value)) return valueText(value.value, value.type, unit, units);
  if (isEnumerated(value)) return truths[value.enumeration] ?? value.enumeration;
  if (typeof value !== "number") return "";
  const kind = /^IFC(?:POSITIVE|NONNEGATIVE)?(\w+)MEASURE$/.exec(measure)?.[1];
  const symbol = symbolOf(unit ?? (kind ? units.assigned(`${unitTypes[kind] ?? kind}UNIT`) : null));
  // Enough digits for millimetres, and too few for the noise of binary fractions.
  const digits = Math.abs(value) < 1e3 ? 6 : 10;
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(digits));
  return `${rounded} ${symbol}`.trim();
}

/** The value of a property or quantity of any kind. */
export function propertyText(property: Instance, units: Units): string {
  const text = (attribute: string, measure = ""): string =>
    valueText(property.value(attribute), measure, property.ref("Unit"), units);
  if (property.is("IfcPhysicalSimpleQuantity")) {
    const attribute = quantityAttribute(property);
    return text(attribute, `IFC${attribute.replace(/Value$/, "").toUpperCase()}MEASURE`);
  }
  if (property.is("IfcPropertyBoundedValue")) return `${text("LowerBoundValue")} … ${text("UpperBoundValue")}`.trim();
  if (property.is("IfcPropertyTableValue")) return `${text("DefiningValues")} → ${text("DefinedValues")}`;
  const reference = property.ref("PropertyReference");
  return reference
    ? (reference.text("Name") ?? reference.type)
    : text("NominalValue") || text("EnumerationValues") || text("ListValues");
}
