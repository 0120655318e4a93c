import { phrase } from "../../i18n/message";
import type { XmlElement } from "../../xml/parse";
import type { Attribute, Entity } from "../schema/schema";
import { untyped } from "../step/values";
import { showScalar } from "./constraint";
import { absent, differs, emptyValue, isEmpty, met, optionalPart, requiredPart, toScalar, type Facet } from "./facet";

/** Derived and inverse attributes cannot be checked. Where the name fits several attributes, one is enough. */
export function attributeFacet(element: XmlElement): Facet {
  const name = requiredPart(element, "name");
  const value = optionalPart(element, "value");
  const named = (entity: Entity | null): Attribute[] =>
    entity?.attributes.filter((attribute) => !attribute.derived && name.matches(attribute.name)) ?? [];
  return {
    words: value
      ? phrase("the attribute {name} with the value {value}", { name: name.words, value: value.words })
      : phrase("the attribute {name}", { name: name.words }),
    suits: (entity) => named(entity).length > 0,
    judge: (instance) => {
      let verdict = absent;
      for (const attribute of named(instance.entity)) {
        const written = instance.value(attribute.name);
        if (written === null) continue;
        const scalar = toScalar(written, attribute.type);
        if (isEmpty(untyped(written))) verdict = emptyValue;
        else if (!value || (scalar !== null && value.matches(scalar))) return met;
        else verdict = differs(() => (scalar === null ? phrase("a list, an object or a select") : showScalar(scalar)));
      }
      return verdict;
    },
  };
}
