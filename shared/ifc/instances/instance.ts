import { phrase, type Message } from "../../i18n";
import { excerpt } from "../../io";
import type { EntityDefinition } from "../schema/schema";
import { asNumber, asText, members, type StepValue } from "../step/values";
import type { IfcModel } from "./ifc-model";

/** Stands for the entity of an instance that names none, or several. */
export const unnamedType = "(complex or unreadable)";

/**
 * One instance of a model, decoded on first use. Every getter gives null or nothing for an attribute that is unset, of
 * another type, or not in this release of IFC, so callers need no guards for faulty files or for other releases.
 * Two objects for one instance have the same `row`.
 */
export class Instance {
  #record?: { id: number; values: StepValue[] };

  constructor(
    readonly model: IfcModel,
    readonly row: number,
    /** Null if the schema has no such entity. */
    readonly entity: EntityDefinition | null,
  ) {}

  /** The number in its name. */
  get id(): number {
    return this.#decoded().id;
  }

  /** Spelled as in the schema. */
  get type(): string {
    return this.model.typeName(this.model.index.keyword(this.row));
  }

  /** Where a finding about it lies. */
  get place(): Message {
    const line = this.model.index.line(this.row);
    const type = excerpt(this.type);
    if (type === unnamedType) return phrase("line {line}, #{id} (complex or unreadable)", { line, id: this.id });
    return phrase("line {line}, #{id} {type}", { line, id: this.id, type });
  }

  /** Subtypes included. */
  is(type: string): boolean {
    return this.entity !== null && (this.model.schema.entity(type)?.includes(this.entity) ?? false);
  }

  value(attribute: string): StepValue {
    const position = this.entity?.position(attribute) ?? -1;
    return position < 0 ? null : (this.#decoded().values[position] ?? null);
  }

  /** A string or an enumeration's value; null if blank. */
  text(attribute: string): string | null {
    return asText(this.value(attribute));
  }

  number(attribute: string): number | null {
    return asNumber(this.value(attribute));
  }

  /** Empty unless all members are numbers. */
  numbers(attribute: string): number[] {
    const numbers: number[] = [];
    const listed = members(this.value(attribute));
    for (let i = 0; i < listed.length; i++) {
      const number = asNumber(listed[i]);
      if (number === null) return [];
      numbers.push(number);
    }
    return numbers;
  }

  ref(attribute: string): Instance | null {
    const value = this.value(attribute);
    return value === null ? null : (this.model.resolve(value) ?? this.refs(attribute)[0] ?? null);
  }

  refs(attribute: string): Instance[] {
    const found: Instance[] = [];
    const listed = members(this.value(attribute));
    for (let i = 0; i < listed.length; i++) {
      const instance = this.model.resolve(listed[i]);
      if (instance) found.push(instance);
    }
    return found;
  }

  /** The instances of a type whose attribute refers to this one. The first call for a type and attribute indexes them. */
  usedBy(type: string, attribute: string): Instance[] {
    return this.model
      .referrers(type, attribute)
      .valuesOf(this.row)
      .map((row) => this.model.at(row));
  }

  /** Crosses relationships: `wall.related("IfcRelDefinesByType", "RelatedObjects", "RelatingType")`. */
  related(relationship: string, ownSide: string, otherSide: string): Instance[] {
    const links = this.model.links(relationship, ownSide, otherSide);
    return links(this.row).map((row) => this.model.at(row));
  }

  #decoded(): { id: number; values: StepValue[] } {
    this.#record ??= this.model.decode(this);
    return this.#record;
  }
}
