import { phrase, type Message } from "../../i18n";
import type { XmlElement } from "../../xml";
import { classificationChain, classificationCode } from "../extract/classifications";
import { typeOf } from "../extract/properties";
import type { Instance } from "../instances/instance";
import { materialParts } from "../material-parts";
import { describeValue, type Constraint } from "./constraint";
import { absent, differs, isDescribable, met, optionalPart, type Facet } from "./facet";

interface Classified {
  system: string | null;
  /** The reference's code and those of the references above it. */
  codes: string[];
}

export function classificationFacet(element: XmlElement): Facet {
  const [system, value] = [optionalPart(element, "system"), optionalPart(element, "value")];
  const fits = (found: Classified): boolean =>
    (!system || (found.system !== null && system.matches(found.system))) && (!value || found.codes.some(value.matches));
  return {
    description: describeClassification(system, value),
    canApplyTo: isDescribable,
    judge: (instance) => {
      const own = classificationsOf(instance);
      // An occurrence overrides its type system by system.
      const inherited = classificationsOf(typeOf(instance)).filter((found) =>
        own.every((other) => other.system !== found.system),
      );
      const all = [...own, ...inherited];
      if (all.length === 0) return absent;
      if (all.some(fits)) return met;
      const [first] = all;
      return differs(() =>
        phrase("{code} in {system}", {
          code: describeValue(first.codes[0] ?? ""),
          system: describeValue(first.system ?? ""),
        }),
      );
    },
  };
}

function describeClassification(system: Constraint | null, value: Constraint | null): Message {
  if (system && value)
    return phrase("a classification {value} in the system {system}", {
      value: value.description,
      system: system.description,
    });
  if (system) return phrase("a classification in the system {system}", { system: system.description });
  return value ? phrase("a classification {value}", { value: value.description }) : phrase("a classification");
}

function classificationsOf(instance: Instance | null): Classified[] {
  if (!instance) return [];
  const references = [
    ...instance.related("IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification"),
    ...instance.related("IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"),
    ...instance.related("IfcMaterialClassificationRelationship", "ClassifiedMaterial", "MaterialClassifications"),
  ];
  return references
    .filter((reference) => reference.is("IfcClassificationReference") || reference.is("IfcClassification"))
    .map(classificationChain)
    .map((chain) => ({
      system: chain.find((link) => link.is("IfcClassification"))?.text("Name") ?? null,
      codes: chain.flatMap((link) => classificationCode(link) ?? []),
    }));
}

/** Any name or category will do: of a material, of a layer, profile or constituent, or of their set. */
export function materialFacet(element: XmlElement): Facet {
  const value = optionalPart(element, "value");
  const assigned = (holder: Instance | null): Instance[] =>
    holder?.related("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial") ?? [];
  return {
    description: value ? phrase("the material {value}", { value: value.description }) : phrase("a material"),
    canApplyTo: isDescribable,
    judge: (instance) => {
      const own = assigned(instance);
      const materials = own.length > 0 ? own : assigned(typeOf(instance));
      if (materials.length === 0) return absent;
      if (!value) return met;
      const names = materialParts(materials).flatMap((part) =>
        ["Name", "LayerSetName", "Category"].flatMap((attribute) => part.text(attribute) ?? []),
      );
      return names.some(value.matches) ? met : differs(() => describeValue(names[0] ?? ""));
    },
  };
}
