import { phrase, type Message } from "../../../i18n";
import { childAt, type XmlElement } from "../../../xml";
import { TypeKind } from "../../schema/express-type";
import type { EntityDefinition, Schema } from "../../schema/schema";
import { quoted } from "../../wording";
import type { WrittenFacet } from "../document";
import { entityFacet, partOfFacet, relationsOf } from "../entity-facet";
import { optionalPart, requiredPart } from "../facet";
import { dataTypeOf } from "../property-facet";
import { addVersion, entityFault, someOf, versionsOf, type Schemas } from "./entities";
import { respelling, withRemedy } from "./spelling";
import { valueFault } from "./values";

/** An entity whose instances a specification may apply to. */
export interface Candidate {
  entity: EntityDefinition;
  schema: Schema;
}

const namesOf = (candidates: Candidate[]): Message => someOf(candidates.map(({ entity }) => entity.name.toUpperCase()));

/** Why no instance of the candidates can meet a facet, or a part of it; null if one can. */
export function facetFault(
  { element, facet }: WrittenFacet,
  candidates: Candidate[],
  schemas: Schemas,
): Message | null {
  const own = contradiction(element);
  if (own) return own;
  if (element.name === "attribute") return attributeFault(element, candidates, schemas);
  if (element.name === "property") return propertyFault(element, schemas);
  if (element.name === "partOf") return partOfFault(element, schemas);
  if (element.name !== "entity") return textFault(element, ["system", "value"]);
  const fault = entityFault(element, schemas);
  if (fault || candidates.some(({ entity, schema }) => facet.canApplyTo(entity, schema))) return fault;
  return phrase("It applies to {entities}, which can never be {facet}. Name the same entity in both places.", {
    entities: namesOf(candidates),
    facet: facet.description,
  });
}

function contradiction(element: XmlElement): Message | null {
  const parts = element.children.filter(({ name }) => name !== "entity").map(({ name }) => requiredPart(element, name));
  const empty = parts.find(({ takes }) => !takes.text && !takes.number);
  if (!empty) return null;
  return phrase("Nothing is {value}. Correct the restriction.", { value: empty.description });
}

/** Names and codes are texts, and never empty. */
function textFault(element: XmlElement, parts: string[]): Message | null {
  const part = parts.find((name) => {
    const constraint = optionalPart(element, name);
    return constraint && (!constraint.takes.text || constraint.literals?.every((text) => text.trim() === ""));
  });
  return part ? phrase("<{part}> can match no name. Write a text or a pattern.", { part }) : null;
}

function attributeFault(element: XmlElement, candidates: Candidate[], { named, others }: Schemas): Message | null {
  const name = requiredPart(element, "name");
  const all = candidates.flatMap(({ entity }) => entity.attributes.filter(({ derived }) => !derived));
  const matched = all.filter((attribute) => name.matches(attribute.name));
  // One list may serve several entities, so of its names only those are refused that no entity has.
  const isKnown = (text: string): boolean =>
    matched.some((attribute) => attribute.name === text) ||
    [...named, ...others].some(({ entities }) => entities.some((entity) => entity.position(text) >= 0));
  const stray = matched.length === 0 ? name.literals?.[0] : name.literals?.find((text) => !isKnown(text));
  if (stray !== undefined || matched.length === 0) {
    const fault = phrase("In {versions}, {entities} has no attribute that is {name} and can be checked.", {
      versions: versionsOf(named),
      entities: namesOf(candidates),
      name: stray === undefined ? name.description : quoted(stray),
    });
    const known = [...new Set(all.map((attribute) => attribute.name))];
    const general = phrase("Write an attribute such as {names}, or use a <property>.", { names: someOf(known) });
    return withRemedy(fault, respelling(stray ?? "", known, general));
  }
  const value = optionalPart(element, "value");
  return value && valueFault(value, [...new Set(matched.map(({ type }) => type))], matched[0].name);
}

function propertyFault(element: XmlElement, { named, others }: Schemas): Message | null {
  const [dataType, value] = [dataTypeOf(element), optionalPart(element, "value")];
  const nameless = textFault(element, ["propertySet", "baseName"]);
  if (nameless || !dataType) return nameless;
  const types = named
    .flatMap((schema) => schema.definedType(dataType) ?? [])
    .filter(({ kind }) => kind !== TypeKind.Select);
  if (types.length > 0) return value && valueFault(value, types, dataType);
  const fault = phrase("{name} is no data type of {versions}.", {
    name: quoted(dataType),
    versions: versionsOf(named),
  });
  const elsewhere = others.filter(
    (schema) => (schema.definedType(dataType)?.kind ?? TypeKind.Select) !== TypeKind.Select,
  );
  if (elsewhere.length > 0) return withRemedy(fault, addVersion(elsewhere));
  const known = named.flatMap((schema) => [...(schema.definedType("IfcValue")?.choices?.keys() ?? [])]);
  const general = phrase("Write a type such as IFCLABEL, IFCBOOLEAN or IFCLENGTHMEASURE.");
  return withRemedy(fault, respelling(dataType, known, general));
}

function partOfFault(element: XmlElement, schemas: Schemas): Message | null {
  const whole = childAt(element, "entity") ?? element;
  const fault = entityFault(whole, schemas);
  if (fault) return fault;
  const facet = entityFacet(whole);
  const canBeWhole = (schema: Schema): boolean =>
    relationsOf(element).some(([relationship, , wholeSide]) => {
      const side = schema.entity(relationship)?.attributes.find(({ name }) => name === wholeSide);
      return schema.entities.some((entity) => side?.type.accepts?.[entity.id] && facet.canApplyTo(entity, schema));
    });
  if (schemas.named.some(canBeWhole)) return null;
  return phrase("Nothing can have {facet}. Name another entity or relation.", {
    facet: partOfFacet(element).description,
  });
}
