import { phrase } from "../../i18n";
import type { XmlElement } from "../../xml";
import type { AttributeDefinition, EntityDefinition } from "../schema/schema";
import { untyped } from "../step/values";
import { describeValue } from "./constraint";
import { absent, differs, emptyValue, isEmpty, met, optionalPart, requiredPart, toScalar, type Facet } from "./facet";

/** Derived and inverse attributes cannot be checked. Where the name fits several attributes, one is enough. */
export function attributeFacet(element: XmlElement): Facet {
  const name = requiredPart(element, "name");
  const value = optionalPart(element, "value");
  const named = (entity: EntityDefinition | null): AttributeDefinition[] =>
    entity?.attributes.filter((attribute) => !attribute.derived && name.matches(attribute.name)) ?? [];
  return {
    description: value
      ? phrase("the attribute {name} with the value {value}", { name: name.description, value: value.description })
      : phrase("the attribute {name}", { name: name.description }),
    canApplyTo: (entity) => named(entity).length > 0,
    judge: (instance) => {
      let result = absent;
      for (const attribute of named(instance.entity)) {
        const written = instance.value(attribute.name);
        if (written === null) continue;
        const scalar = toScalar(written, attribute.type);
        if (isEmpty(untyped(written))) result = emptyValue;
        else if (!value || (scalar !== null && value.matches(scalar))) return met;
        else
          result = differs(() => (scalar === null ? phrase("a list, an object or a select") : describeValue(scalar)));
      }
      return result;
    },
  };
}
