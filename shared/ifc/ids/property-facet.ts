import { phrase, type Message } from "../../i18n/message";
import type { XmlElement } from "../../xml/parse";
import { ownPropertySets, typeOf } from "../extract/properties";
import type { Instance } from "../instances/instance";
import { showScalar } from "./constraint";
import {
  absent,
  differs,
  emptyValue,
  isDescribable,
  met,
  optionalPart,
  requiredPart,
  type Facet,
  type Verdict,
} from "./facet";
import { propertiesOf, type PropertyValue } from "./property-values";

/** Every set whose name fits must have a property whose name fits, and every such property must meet the facet. */
export function propertyFacet(element: XmlElement): Facet {
  const setName = requiredPart(element, "propertySet");
  const baseName = requiredPart(element, "baseName");
  const value = optionalPart(element, "value");
  const dataType = element.attributes.dataType?.trim().toUpperCase() || null;

  /** Of several values one must match, but all must lie within a range. */
  function judgeValues(values: PropertyValue[]): Verdict {
    if (values.length === 0) return absent;
    const filled = values.filter(({ isEmpty }) => !isEmpty);
    if (filled.length === 0) return emptyValue;
    const typed = filled.filter((found) => dataType === null || found.dataType === dataType);
    if (typed.length === 0) return differs(() => phrase("the type {type}", { type: filled[0].dataType }));
    const failing = typed.filter(({ scalar }) => value && (scalar === null || !value.matches(scalar)));
    if (value?.isRange ? failing.length === 0 : failing.length < typed.length) return met;
    return differs(() => showScalar(failing[0].scalar ?? ""));
  }

  function describe(): Message {
    const names = { name: baseName.words, set: setName.words };
    if (dataType && value)
      return phrase("the property {name} in {set} of type {type} with the value {value}", {
        ...names,
        type: dataType,
        value: value.words,
      });
    if (dataType) return phrase("the property {name} in {set} of type {type}", { ...names, type: dataType });
    if (value) return phrase("the property {name} in {set} with the value {value}", { ...names, value: value.words });
    return phrase("the property {name} in {set}", names);
  }

  return {
    words: describe(),
    suits: isDescribable,
    judge: (instance) => {
      // The occurrence's sets come last, so its properties override its type's.
      const bySet = new Map<string, Map<string, () => PropertyValue[]>>();
      for (const set of setsOf(instance)) {
        const name = set.text("Name") ?? "";
        if (!setName.matches(name)) continue;
        const fitting = propertiesOf(set).filter(([property]) => baseName.matches(property));
        bySet.set(name, new Map([...(bySet.get(name) ?? []), ...fitting]));
      }
      const verdicts = [...bySet.values()].flatMap((properties) =>
        properties.size === 0 ? [absent] : [...properties.values()].map((values) => judgeValues(values())),
      );
      if (verdicts.length > 0 && verdicts.every(({ state }) => state === "met")) return met;
      return verdicts.find(({ state }) => state === "differs") ?? absent;
    },
  };
}

function setsOf(instance: Instance): Instance[] {
  if (instance.is("IfcProfileDef")) return instance.usedBy("IfcProfileProperties", "ProfileDefinition");
  if (!instance.is("IfcRoot")) return instance.usedBy("IfcMaterialProperties", "Material");
  const type = typeOf(instance);
  return [...(type ? ownPropertySets(type) : []), ...ownPropertySets(instance)];
}
