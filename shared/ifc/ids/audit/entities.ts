import { anyOf, phrase, series, type Message } from "../../../i18n";
import type { XmlElement } from "../../../xml";
import type { EntityDefinition, Schema } from "../../schema/schema";
import { quoted } from "../../wording";
import { impliedNames, predefinedPart, userDefinedAttributes } from "../entity-facet";
import { requiredPart } from "../facet";
import { respelling, withRemedy } from "./spelling";

/** The schemas that a specification names in `ifcVersion`, and the other ones that IDS has. */
export interface Schemas {
  named: Schema[];
  others: Schema[];
}

const namesListed = 5;

export const versionOf = ({ name }: Schema): string => name.replace(/^(IFC2X3|IFC4)_.*/, "$1");
export const versionsOf = (schemas: Schema[]): Message => anyOf(schemas.map(versionOf));

export function someOf(names: string[]): Message {
  const distinct = [...new Set(names)];
  if (distinct.length <= namesListed) return anyOf(distinct);
  return phrase("{listed} or others", { listed: series(distinct.slice(0, namesListed), ", ") });
}

const upperName = ({ name }: EntityDefinition): string => name.toUpperCase();

/** The names that an instance can answer to. */
function instanceNames(schema: Schema): string[] {
  return [...schema.entities.filter(({ abstract }) => !abstract).map(upperName), ...impliedNames(schema)];
}

/** Why an entity facet, or one of the names that it lists, can match no instance. */
export function entityFault(element: XmlElement, schemas: Schemas): Message | null {
  const name = requiredPart(element, "name");
  const matched = schemas.named.flatMap(instanceNames).filter(name.matches);
  for (const text of name.literals ?? []) {
    const fault = matched.includes(text) ? null : nameFault(text, matched, schemas);
    if (fault) return fault;
  }
  if (matched.length > 0) return predefinedTypeFault(element, matched, schemas.named);
  return phrase("No entity of {versions} has a name that is {name}. Write names in upper case, as in IFCWALL.", {
    versions: versionsOf(schemas.named),
    name: name.description,
  });
}

/** A list may hold a supertype beside its subtypes, and names of other releases beside those of this one. */
function nameFault(text: string, matched: string[], { named, others }: Schemas): Message | null {
  const subtypes = named.flatMap((schema) => {
    const entity = schema.entity(text.trim());
    return entity?.abstract ? schema.entities.filter((other) => entity.includes(other) && !other.abstract) : [];
  });
  if (subtypes.length > 0) {
    if (subtypes.some((subtype) => matched.includes(upperName(subtype)))) return null;
    return phrase(
      "{name} is abstract, and IDS does not match subtypes. List those that you mean in an xs:enumeration: {subtypes}.",
      { name: quoted(text), subtypes: someOf(subtypes.map(upperName)) },
    );
  }
  const fault = phrase("{name} is no entity of {versions}.", { name: quoted(text), versions: versionsOf(named) });
  const elsewhere = others.filter((schema) => instanceNames(schema).includes(text));
  if (elsewhere.length > 0) return matched.length > 0 ? null : withRemedy(fault, addVersion(elsewhere));
  const general = phrase("Write an entity's name in upper case, as in IFCWALL.");
  return withRemedy(fault, respelling(text, named.flatMap(instanceNames), general));
}

export function addVersion(schemas: Schema[]): Message {
  return phrase("Add {versions} to ifcVersion, or write another name.", { versions: versionsOf(schemas) });
}

/** Most entities let a model name a type of its own, and then any text can match. */
function predefinedTypeFault(element: XmlElement, names: string[], schemas: Schema[]): Message | null {
  const predefined = predefinedPart(element);
  if (!predefined) return null;
  const attributes = schemas
    .flatMap((schema) => names.flatMap((name) => schema.entity(name) ?? schema.entity(`${name}TYPE`) ?? []))
    .flatMap((entity) => entity.attributes);
  if (attributes.some(({ name }) => userDefinedAttributes.includes(name))) return null;
  const held = attributes.filter(({ name }) => name === "PredefinedType");
  if (held.some(({ type }) => !type.values)) return null;
  const types = held.flatMap(({ type }) => [...(type.values ?? [])]);
  if (types.length === 0)
    return phrase("{entities} has no predefined type. Remove <predefinedType>.", { entities: someOf(names) });
  const stray = predefined.literals?.find((text) => !types.includes(text));
  if (stray === undefined && types.some(predefined.matches)) return null;
  const fault = phrase("{entities} has no predefined type that is {type}.", {
    entities: someOf(names),
    type: stray === undefined ? predefined.description : quoted(stray),
  });
  return withRemedy(fault, respelling(stray ?? "", types, phrase("Write {name}.", { name: someOf(types) })));
}
