import { phrase, type Message } from "../../i18n";
import type { IfcLog } from "../findings";
import { AttributeColumn } from "../instances/attribute-column";
import type { IfcModel } from "../instances/ifc-model";
import type { AttributeDefinition, EntityDefinition } from "../schema/schema";
import { firstAttribute, parameterList, TokenKind, type TokenTape } from "../step/tape";
import { asText, decodeValue } from "../step/values";
import type { IfcSummary } from "../summary";
import { InstanceSlot, ReferenceSlot, type FastPathKernel } from "./kernel";
import { ReferenceCheck, type Referrer } from "./references";
import { globalIdFault, isGlobalId, UniquenessCheck } from "./uniqueness";
import { ValueCheck } from "./value-check";

/** What is worked out once for each entity that a file uses. */
export interface EntityLayout {
  entity: EntityDefinition;
  attributes: AttributeDefinition[];
  referrers: Referrer[];
  optionalCount: number;
  hasGlobalId: boolean;
  /** The attribute of which the kernel hashes each value, and where the hashes go. */
  hashed: { position: number; hashes: AttributeColumn } | null;
}

/** The summary counts its values, and a large model has too many to read them again. */
const hashedAttribute = "IfcShapeRepresentation.RepresentationType";

const derivedGiven = (label: string): Message => phrase("{label} is derived, so it must be written as *.", { label });
const requiredUnset = (label: string): Message => phrase("{label} is required, but is unset ($).", { label });
const notDerived = (label: string): Message => phrase("{label} is written as *, but is not derived.", { label });

/** The schema layer: checks each instance while it is on the tape, and at the end what concerns several. */
export class SchemaCheck {
  readonly #layouts: (EntityLayout | null | undefined)[] = [];
  readonly #references: ReferenceCheck;
  readonly #uniqueness: UniquenessCheck;
  readonly #values: ValueCheck;
  #optionalSet = 0;
  #optionalTotal = 0;

  constructor(
    private readonly model: IfcModel,
    private readonly tape: TokenTape,
    private readonly kernel: FastPathKernel,
    private readonly log: IfcLog,
  ) {
    this.#references = new ReferenceCheck(model, kernel, log);
    this.#uniqueness = new UniquenessCheck(model, log);
    this.#values = new ValueCheck(model, tape, this.#references, log);
  }

  get optionalAttributes(): IfcSummary["optionalAttributes"] {
    const [set, total] = [this.#optionalSet, this.#optionalTotal];
    return total === 0 ? null : { set, total, percentage: Math.round((100 * set) / total) };
  }

  checkInstance(row: number, keyword: number): void {
    const layout = this.layout(keyword);
    if (layout === null) return this.#reportUnknown(row, keyword);
    const { entity, attributes, referrers } = layout;
    const { kinds, values, ends } = this.tape;
    if (entity.abstract) this.#reportAbstract(row, entity.name);
    const count = values[parameterList];
    // Where one attribute is missing, all that follow are out of place and would each be a false fault.
    if (count !== attributes.length) return this.#checkMiscounted(row, layout, count);

    const check = this.#values;
    check.row = row;
    this.#optionalTotal += layout.optionalCount;
    for (let position = 0, token = firstAttribute; position < count; position++) {
      const attribute = attributes[position];
      const kind = kinds[token];
      check.referrer = referrers[position];
      if (attribute.derived) {
        if (kind !== TokenKind.Derived) check.report("ifc-derived-given", derivedGiven);
      } else if (kind === TokenKind.Unset) {
        if (!attribute.optional) check.report("ifc-required-unset", requiredUnset);
      } else if (kind === TokenKind.Derived) check.report("ifc-not-derived", notDerived);
      else {
        if (attribute.optional) this.#optionalSet++;
        if (position === 0 && layout.hasGlobalId) this.#checkGlobalId(row, attribute);
        else check.check(token, attribute.type);
      }
      token = kind >= TokenKind.List ? ends[token] : token + 1;
    }
  }

  /** Does what is left to do for the instances that the kernel has accepted. They must have been indexed. */
  takeBatch(): void {
    const { words, batchStart, batchEnd, referencesStart } = this.kernel;
    this.#takeInstances(words, batchStart, batchEnd);
    this.#takeReferences(words, referencesStart, this.kernel.dropPlainReferences());
  }

  #takeReferences(words: Int32Array, start: number, end: number): void {
    const references = this.#references;
    for (let at = start; at < end; at += ReferenceSlot.Size) {
      const row = words[words[at + ReferenceSlot.Owner] + InstanceSlot.Row];
      if (row < 0) continue;
      const referrer = references.referrers[words[at + ReferenceSlot.Referrer]];
      referrer.column?.add(words[at + ReferenceSlot.Name], row);
      references.check(row, referrer, words[at + ReferenceSlot.Name]);
    }
  }

  #takeInstances(words: Int32Array, start: number, end: number): void {
    const layouts = this.#layouts;
    let optionalSet = 0;
    let optionalTotal = 0;
    for (let at = start; at < end; at += InstanceSlot.Size) {
      const row = words[at + InstanceSlot.Row];
      if (row < 0) continue;
      const layout = layouts[words[at + InstanceSlot.Keyword]] as EntityLayout;
      optionalTotal += layout.optionalCount;
      optionalSet += words[at + InstanceSlot.OptionalSet];
      if (layout.hasGlobalId) this.#uniqueness.noteHash(row, words[at + InstanceSlot.Hash]);
      else layout.hashed?.hashes.add(words[at + InstanceSlot.Hash], row);
    }
    this.#optionalSet += optionalSet;
    this.#optionalTotal += optionalTotal;
  }

  finish(isWhole: boolean): void {
    this.#references.finish(isWhole);
    this.#uniqueness.finish();
  }

  /** Null for an entity that the schema does not have. */
  layout(keyword: number): EntityLayout | null {
    return this.#layouts[keyword] ?? this.#makeLayout(keyword);
  }

  #makeLayout(keyword: number): EntityLayout | null {
    const entity = this.model.entityOf(keyword);
    if (!entity) return null;
    const { attributes } = entity;
    const position = attributes.findIndex(({ label, optional }) => optional && label === hashedAttribute);
    const hashed = position < 0 ? null : { position, hashes: new AttributeColumn() };
    if (hashed) this.model.columns.set(hashedAttribute, hashed.hashes);
    while (this.#layouts.length < keyword) this.#layouts.push(undefined);
    const layout: EntityLayout = {
      entity,
      attributes,
      referrers: attributes.map((attribute) => this.#references.referrer(entity, attribute)),
      optionalCount: attributes.filter(({ optional, derived }) => optional && !derived).length,
      hasGlobalId: attributes[0]?.name === "GlobalId",
      hashed,
    };
    this.#layouts[keyword] = layout;
    return layout;
  }

  /** The references still count, or everything that this instance uses would be reported as unused. */
  #checkMiscounted(row: number, { entity, attributes, referrers, hasGlobalId }: EntityLayout, count: number): void {
    const { tape } = this;
    const message = (): Message =>
      phrase("{entity} has {found} attributes, and must have {required}.", {
        entity: entity.name,
        found: count,
        required: attributes.length,
      });
    this.log.add("ifc-attribute-count", message, this.model.faultAt(row, entity.name));
    this.#values.row = row;
    let token = firstAttribute;
    for (let position = 0; position < Math.min(count, attributes.length); position++) {
      const referrer = referrers[position];
      const end = tape.after(token);
      this.#values.referrer = referrer;
      if (position === 0 && hasGlobalId) this.#checkGlobalId(row, attributes[0]);
      for (let inner = token; referrer.inverses.length > 0 && inner < end; inner++) {
        if (tape.kinds[inner] === TokenKind.Reference) this.#references.check(row, referrer, tape.values[inner]);
      }
      token = end;
    }
  }

  #checkGlobalId(row: number, attribute: AttributeDefinition): void {
    const { bytes, kinds, values, ends } = this.tape;
    const kind = kinds[firstAttribute];
    if (kind !== TokenKind.PlainString && kind !== TokenKind.EscapedString)
      return this.#values.check(firstAttribute, attribute.type);
    const start = values[firstAttribute];
    const end = ends[firstAttribute];
    this.#uniqueness.noteGlobalId(row, bytes, start, end);
    if (!isGlobalId(bytes, start, end)) this.#reportGlobalId(row);
  }

  #reportGlobalId(row: number): void {
    const text = asText(decodeValue(this.tape, firstAttribute, this.model.keywords)) ?? "";
    // A line break may have split a good one.
    const bytes = new TextEncoder().encode(text);
    if (isGlobalId(bytes, 0, bytes.length)) return;
    this.log.add("ifc-global-id", () => globalIdFault(text), this.model.faultAt(row));
  }

  #reportAbstract(row: number, entity: string): void {
    const message = (): Message => phrase("{entity} is abstract, so only its subtypes may be used.", { entity });
    this.log.add("ifc-abstract-entity", message, this.model.faultAt(row, entity));
  }

  #reportUnknown(row: number, keyword: number): void {
    const entity = this.model.keywords.texts[keyword];
    const schema = this.model.schema.name;
    const message = (): Message =>
      entity
        ? phrase("{entity} is not an entity of {schema}.", { entity, schema })
        : phrase("A complex instance is not an entity of {schema}.", { schema });
    this.log.add("ifc-unknown-entity", message, this.model.faultAt(row, entity || "A complex instance"));
  }
}
