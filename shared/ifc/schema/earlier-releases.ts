import type { Finding } from "../../inspection";
import type { ExpressType } from "./express-type";
import { loadSchema, type Release } from "./releases";
import type { Schema } from "./schema";

/** Whether a finding is a fault of the schema that another release might not see. */
export function dependsOnRelease({ layer, severity, code }: Finding): boolean {
  return layer === "schema" && severity === "error" && !inEveryRelease.includes(code);
}

const inEveryRelease = ["ifc-reference-missing", "ifc-global-id", "ifc-unique"];

/**
 * Whether `release` differs from `used` wherever the findings lie. Only then is it worth reading a file again. A
 * finding's group is an entity, with an attribute after a full stop.
 */
export async function mayAccept(release: Release, used: Schema, findings: Finding[]): Promise<boolean> {
  const earlier = await loadSchema(release);
  return findings.every(({ group = "" }) => {
    const [entity, attribute] = group.split(".");
    if (!earlier.entity(entity)) return false;
    return definitionOf(earlier, entity, attribute) !== definitionOf(used, entity, attribute);
  });
}

/** All that a fault in an entity or one of its attributes can depend on, as a text to compare. */
function definitionOf(schema: Schema, name: string, attribute: string | undefined): string {
  const entity = schema.entity(name);
  if (!entity) return "";
  const spelled = (type: ExpressType): unknown[] => [
    [type.kind, type.min, type.max, type.distinct, type.element && spelled(type.element)],
    [...(type.values ?? []), ...(type.choices?.keys() ?? [])].sort(),
    type.accepts && schema.entities.flatMap(({ id, name }) => (type.accepts?.[id] ? name : [])).sort(),
  ];
  if (attribute === undefined) return JSON.stringify([entity.abstract, entity.attributes.length]);
  const position = entity.position(attribute);
  if (position < 0) return JSON.stringify(entity.inverses.filter((inverse) => inverse.name === attribute));
  const { type, optional, derived } = entity.attributes[position];
  return JSON.stringify([position, optional, derived, spelled(type)]);
}
