import { phrase, type Message } from "../../i18n";
import type { XmlElement } from "../../xml";
import { ownPropertySets, typeOf } from "../extract/properties";
import type { Instance } from "../instances/instance";
import { describeValue } from "./constraint";
import {
  absent,
  differs,
  emptyValue,
  isDescribable,
  met,
  optionalPart,
  requiredPart,
  type Facet,
  type FacetResult,
} from "./facet";
import { propertyReaders, type TypedPropertyValue } from "./property-values";

/** Drafts of IDS called it `datatype`, and before that `measure`. */
export function dataTypeOf({ attributes: { dataType, datatype, measure } }: XmlElement): string | null {
  return (dataType ?? datatype ?? (/^ifc/i.test(measure ?? "") ? measure : "")).trim().toUpperCase() || null;
}

/** Every set whose name fits must have a property whose name fits, and every such property must meet the facet. */
export function propertyFacet(element: XmlElement): Facet {
  const setName = requiredPart(element, "propertySet");
  const baseName = requiredPart(element, "baseName");
  const value = optionalPart(element, "value");
  const dataType = dataTypeOf(element);

  /** Of several values one must match, but all must lie within a range. */
  function judgeValues(values: TypedPropertyValue[]): FacetResult {
    if (values.length === 0) return absent;
    const filled = values.filter(({ isEmpty }) => !isEmpty);
    if (filled.length === 0) return emptyValue;
    const typed = filled.filter((found) => dataType === null || found.dataType === dataType);
    if (typed.length === 0) return differs(() => phrase("the type {type}", { type: filled[0].dataType }));
    const failing = typed.filter(({ scalar }) => value && (scalar === null || !value.matches(scalar)));
    if (value?.isRange ? failing.length === 0 : failing.length < typed.length) return met;
    return differs(() => describeValue(failing[0].scalar ?? ""));
  }

  function describe(): Message {
    const names = { name: baseName.description, set: setName.description };
    if (dataType && value)
      return phrase("the property {name} in {set} of type {type} with the value {value}", {
        ...names,
        type: dataType,
        value: value.description,
      });
    if (dataType) return phrase("the property {name} in {set} of type {type}", { ...names, type: dataType });
    if (value)
      return phrase("the property {name} in {set} with the value {value}", { ...names, value: value.description });
    return phrase("the property {name} in {set}", names);
  }

  return {
    description: describe(),
    canApplyTo: isDescribable,
    judge: (instance) => {
      // The occurrence's sets come last, so its properties override its type's.
      const bySet = new Map<string, Map<string, () => TypedPropertyValue[]>>();
      for (const set of setsOf(instance)) {
        const name = set.text("Name") ?? "";
        if (!setName.matches(name)) continue;
        const fitting = propertyReaders(set).filter(([property]) => baseName.matches(property));
        bySet.set(name, new Map([...(bySet.get(name) ?? []), ...fitting]));
      }
      const results = [...bySet.values()].flatMap((properties) =>
        properties.size === 0 ? [absent] : [...properties.values()].map((values) => judgeValues(values())),
      );
      if (results.length > 0 && results.every(({ state }) => state === "met")) return met;
      return results.find(({ state }) => state === "differs") ?? absent;
    },
  };
}

function setsOf(instance: Instance): Instance[] {
  if (instance.is("IfcProfileDef")) return instance.usedBy("IfcProfileProperties", "ProfileDefinition");
  if (!instance.is("IfcRoot")) return instance.usedBy("IfcMaterialProperties", "Material");
  const type = typeOf(instance);
  return [...(type ? ownPropertySets(type) : []), ...ownPropertySets(instance)];
}
