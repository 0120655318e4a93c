import { ExpressType, TypeKind } from "./express-type";
import type { SchemaTable } from "./schema-table";

export interface AttributeDefinition {
  name: string;
  /** `IfcWall.Name`, also where the attribute is inherited. */
  label: string;
  type: ExpressType;
  optional: boolean;
  derived: boolean;
}

export interface Inverse {
  name: string;
  min: number;
  max: number;
  /** The entity that refers, and its attribute. */
  entity: string;
  attribute: string;
}

const simpleKinds: Record<string, number> = {
  REAL: TypeKind.Real,
  INTEGER: TypeKind.Integer,
  NUMBER: TypeKind.Number,
  STRING: TypeKind.String,
  BINARY: TypeKind.Binary,
};
const truthValues: Record<string, string> = { BOOLEAN: "ENUM(T,F)", LOGICAL: "ENUM(T,F,U)" };

const bound = (text: string): number => (text === "?" ? Infinity : Number(text));

export class EntityDefinition {
  /** The subtypes of this entity have the ids after its own, up to this one. */
  lastSubtype: number;
  #attributes?: AttributeDefinition[];
  #positions?: Map<string, number>;

  constructor(
    private readonly schema: Schema,
    readonly id: number,
    readonly name: string,
    readonly supertype: EntityDefinition | null,
    readonly abstract: boolean,
    private readonly line: string,
  ) {
    this.lastSubtype = id;
    for (let above = supertype; above; above = above.supertype) above.lastSubtype = id;
  }

  includes(other: EntityDefinition): boolean {
    return other.id >= this.id && other.id <= this.lastSubtype;
  }

  /** The explicit attributes in the order of a STEP record, the inherited ones first. */
  get attributes(): AttributeDefinition[] {
    if (this.#attributes) return this.#attributes;
    const derived = this.#marked("*");
    const own = this.#members().flatMap((member) => {
      const [, name, mark, type] = /^(\w+)([:?])(.*)/.exec(member) ?? [];
      return name ? [{ name, type: this.schema.type(type), optional: mark === "?", derived: false }] : [];
    });
    this.#attributes = [...(this.supertype?.attributes ?? []), ...own].map((attribute) => ({
      name: attribute.name,
      label: `${this.name}.${attribute.name}`,
      type: attribute.type,
      optional: attribute.optional,
      derived: attribute.derived || derived.includes(attribute.name),
    }));
    return this.#attributes;
  }

  /** -1 if the entity has no such attribute. */
  position(attribute: string): number {
    this.#positions ??= new Map(this.attributes.map(({ name }, position) => [name, position]));
    return this.#positions.get(attribute) ?? -1;
  }

  /** The inherited ones first. */
  get inverses(): Inverse[] {
    return [...(this.supertype?.inverses ?? []), ...this.ownInverses];
  }

  get ownInverses(): Inverse[] {
    return this.#marked("<").map((member) => {
      const [name, min, max, entity, attribute] = member.split(",");
      return { name, min: Number(min), max: bound(max), entity, attribute };
    });
  }

  /** The attributes of each UNIQUE rule that this very entity declares. */
  get ownUniqueRules(): string[][] {
    return this.#marked("=").map((rule) => rule.split(","));
  }

  #members(): string[] {
    return this.line.split(" ").slice(3);
  }

  #marked(mark: string): string[] {
    if (!this.line.includes(` ${mark}`)) return [];
    return this.#members().flatMap((member) => (member[0] === mark ? [member.slice(1)] : []));
  }
}

/** One release of IFC. Names are looked up without regard to case. */
export class Schema {
  readonly entities: EntityDefinition[] = [];
  readonly #entities = new Map<string, EntityDefinition>();
  readonly #typeLines = new Map<string, string>();
  readonly #types = new Map<string, ExpressType>();

  constructor(
    readonly name: string,
    table: SchemaTable,
  ) {
    for (const line of table.types) this.#typeLines.set(line.slice(0, line.indexOf(" ")).toUpperCase(), line);
    for (const line of table.entities) {
      const [name, supertype, mark] = line.split(" ", 3);
      const entity = new EntityDefinition(this, this.entities.length, name, this.entity(supertype), mark === "A", line);
      this.entities.push(entity);
      this.#entities.set(name, entity).set(name.toUpperCase(), entity);
    }
  }

  entity(name: string): EntityDefinition | null {
    return this.#entities.get(name) ?? this.#entities.get(name.toUpperCase()) ?? null;
  }

  definedType(name: string): ExpressType | null {
    const line = this.#typeLines.get(name.toUpperCase());
    return line ? this.type(line.slice(0, line.indexOf(" "))) : null;
  }

  /** The type that a notation of the table stands for. */
  type(notation: string): ExpressType {
    let type = this.#types.get(notation);
    if (!type) {
      type = this.#build(notation, notation);
      this.#types.set(notation, type);
    }
    return type;
  }

  #build(notation: string, name: string): ExpressType {
    const definition = this.#typeLines.get(notation.toUpperCase())?.split(" ")[1] ?? truthValues[notation];
    if (definition) return this.#build(definition, name);
    const aggregate = /^\[(\d+):(\d+|\?)\](!?)(.*)/.exec(notation);
    if (aggregate) {
      const [, min, max, distinct, element] = aggregate;
      const facts = { min: Number(min), max: bound(max), distinct: distinct === "!", element: this.type(element) };
      return Object.assign(new ExpressType(TypeKind.Aggregate, name), facts);
    }
    const [word, inside = ""] = notation.split(/[()]/);
    if (word === "ENUM")
      return Object.assign(new ExpressType(TypeKind.Enumeration, name), { values: new Set(inside.split(",")) });
    if (word === "SELECT") return this.#select(name, inside.split(","));
    if (word in simpleKinds) {
      const type = new ExpressType(simpleKinds[word], name);
      if (inside) type.max = Number(inside.replace("=", ""));
      if (inside.startsWith("=")) type.min = type.max;
      return type;
    }
    const entity = this.entity(word);
    if (!entity) throw new Error(`The table of ${this.name} does not declare ${word}.`);
    const accepts = new Uint8Array(this.entities.length).fill(1, entity.id, entity.lastSubtype + 1);
    return Object.assign(new ExpressType(TypeKind.Entity, name), { accepts });
  }

  /** Nested selects are flattened, as ISO 10303-21 writes them. */
  #select(name: string, members: string[]): ExpressType {
    const accepts = new Uint8Array(this.entities.length);
    const choices = new Map<string, ExpressType>();
    for (const member of members.map((notation) => this.type(notation))) {
      if (!member.accepts) choices.set(member.name.toUpperCase(), member);
      for (let id = member.accepts?.indexOf(1) ?? -1; id >= 0; id = member.accepts?.indexOf(1, id + 1) ?? -1)
        accepts[id] = 1;
      member.choices?.forEach((type, key) => choices.set(key, type));
    }
    return Object.assign(new ExpressType(TypeKind.Select, name), { accepts, choices });
  }
}
