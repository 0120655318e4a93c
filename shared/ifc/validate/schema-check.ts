import { excerpt } from "../../io/text";
import type { FaultLog } from "../fault-log";
import type { IfcCode } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import { Notes } from "../instances/attribute-column";
import type { Attribute, Entity } from "../schema/schema";
import { Token, type Tape } from "../step/tape";
import { asText, decodeValue } from "../step/values";
import type { IfcSummary } from "../summary";
import { Accepted, Reference, type Kernel } from "./kernel";
import { ReferenceCheck, type Referrer } from "./references";
import { isGlobalId, UniquenessCheck } from "./uniqueness";
import { ValueCheck } from "./value-check";

/** What is worked out once for each entity that a file uses. */
export interface Plan {
  entity: Entity;
  attributes: Attribute[];
  referrers: Referrer[];
  optionalCount: number;
  hasGlobalId: boolean;
  /** The attribute of which the kernel hashes each value, and where the hashes go. */
  tallied: { position: number; hashes: Notes } | null;
}

/** The summary counts its values, and a large model has too many to read them again. */
const talliedAttribute = "IfcShapeRepresentation.RepresentationType";

/** The schema layer: checks each instance while it is on the tape, and at the end what concerns several. */
export class SchemaCheck {
  readonly #plans: (Plan | null | undefined)[] = [];
  readonly #references: ReferenceCheck;
  readonly #uniqueness: UniquenessCheck;
  readonly #values: ValueCheck;
  #optionalSet = 0;
  #optionalTotal = 0;

  constructor(
    private readonly model: IfcModel,
    private readonly tape: Tape,
    private readonly kernel: Kernel,
    private readonly log: FaultLog,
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
    const plan = this.plan(keyword);
    if (plan === null) return this.#reportUnknown(row, keyword);
    const { entity, attributes, referrers } = plan;
    const { kinds, values, ends } = this.tape;
    if (entity.abstract)
      this.#report("ifc-abstract-entity", row, entity.name, "is abstract, so only its subtypes may be used");
    const count = values[0];
    // Where one attribute is missing, all that follow are out of place and would each be a false fault.
    if (count !== attributes.length) return this.#checkMiscounted(row, plan, count);

    const check = this.#values;
    check.row = row;
    this.#optionalTotal += plan.optionalCount;
    for (let position = 0, token = 1; position < count; position++) {
      const attribute = attributes[position];
      const kind = kinds[token];
      check.referrer = referrers[position];
      if (attribute.derived) {
        if (kind !== Token.Derived) check.report("ifc-derived-given", "is derived, so it must be written as *");
      } else if (kind === Token.Unset) {
        if (!attribute.optional) check.report("ifc-required-unset", "is required, but is unset ($)");
      } else if (kind === Token.Derived) check.report("ifc-not-derived", "is written as *, but is not derived");
      else {
        if (attribute.optional) this.#optionalSet++;
        if (position === 0 && plan.hasGlobalId) this.#checkGlobalId(row, attribute);
        else check.check(token, attribute.type);
      }
      token = kind >= Token.List ? ends[token] : token + 1;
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
    for (let at = start; at < end; at += Reference.Size) {
      const row = words[words[at + Reference.Owner] + Accepted.Row];
      if (row < 0) continue;
      const referrer = references.referrers[words[at + Reference.Referrer]];
      referrer.noted?.add(words[at + Reference.Name], row);
      references.check(row, referrer, words[at + Reference.Name]);
    }
  }

  #takeInstances(words: Int32Array, start: number, end: number): void {
    const plans = this.#plans;
    let optionalSet = 0;
    let optionalTotal = 0;
    for (let at = start; at < end; at += Accepted.Size) {
      const row = words[at + Accepted.Row];
      if (row < 0) continue;
      const plan = plans[words[at + Accepted.Keyword]] as Plan;
      optionalTotal += plan.optionalCount;
      optionalSet += words[at + Accepted.OptionalSet];
      if (plan.hasGlobalId) this.#uniqueness.noteHash(row, words[at + Accepted.Hash]);
      else plan.tallied?.hashes.add(words[at + Accepted.Hash], row);
    }
    this.#optionalSet += optionalSet;
    this.#optionalTotal += optionalTotal;
  }

  finish(isWhole: boolean): void {
    this.#references.finish(isWhole);
    this.#uniqueness.finish();
  }

  /** Null for an entity that the schema does not have. */
  plan(keyword: number): Plan | null {
    return this.#plans[keyword] ?? this.#makePlan(keyword);
  }

  #makePlan(keyword: number): Plan | null {
    const entity = this.model.entityOf(keyword);
    if (!entity) return null;
    const { attributes } = entity;
    const position = attributes.findIndex(({ label, optional }) => optional && label === talliedAttribute);
    const tallied = position < 0 ? null : { position, hashes: new Notes() };
    if (tallied) this.model.notes.set(talliedAttribute, tallied.hashes);
    while (this.#plans.length < keyword) this.#plans.push(undefined);
    return (this.#plans[keyword] = {
      entity,
      attributes,
      referrers: attributes.map((attribute) => this.#references.referrer(entity, attribute)),
      optionalCount: attributes.filter(({ optional, derived }) => optional && !derived).length,
      hasGlobalId: attributes[0]?.name === "GlobalId",
      tallied,
    });
  }

  /** The references still count, or everything that this instance uses would be reported as unused. */
  #checkMiscounted(row: number, { entity, attributes, referrers, hasGlobalId }: Plan, count: number): void {
    const { tape } = this;
    this.#report(
      "ifc-attribute-count",
      row,
      entity.name,
      `has ${count} attributes, and must have ${attributes.length}`,
    );
    this.#values.row = row;
    for (
      let position = 0, token = 1;
      position < Math.min(count, attributes.length);
      position++, token = tape.after(token)
    ) {
      this.#values.referrer = referrers[position];
      if (position === 0 && hasGlobalId) this.#checkGlobalId(row, attributes[0]);
      for (let inner = token; referrers[position].inverses.length > 0 && inner < tape.after(token); inner++) {
        if (tape.kinds[inner] === Token.Reference) this.#references.check(row, referrers[position], tape.values[inner]);
      }
    }
  }

  #checkGlobalId(row: number, attribute: Attribute): void {
    const { bytes, kinds, values, ends } = this.tape;
    if (kinds[1] !== Token.PlainString && kinds[1] !== Token.EscapedString)
      return this.#values.check(1, attribute.type);
    this.#uniqueness.noteGlobalId(row, bytes, values[1], ends[1]);
    if (!isGlobalId(bytes, values[1], ends[1])) this.#reportGlobalId(row);
  }

  #reportGlobalId(row: number): void {
    const text = asText(decodeValue(this.tape, 1, this.model.keywords)) ?? "";
    // A line break may have split a good one.
    const bytes = new TextEncoder().encode(text);
    if (isGlobalId(bytes, 0, bytes.length)) return;
    const message = `The GlobalId '${excerpt(text)}' is not a GUID in 22 digits of base 64.`;
    this.log.add("ifc-global-id", () => ({ message, ...this.model.at(row).place }));
  }

  #reportUnknown(row: number, keyword: number): void {
    const name = keyword === 0 ? "A complex instance" : this.model.keywords.texts[keyword];
    this.#report("ifc-unknown-entity", row, name, `is not an entity of ${this.model.schema.name}`);
  }

  #report(code: IfcCode, row: number, subject: string, predicate: string): void {
    this.log.add(code, () => ({ message: `${subject} ${predicate}.`, ...this.model.at(row).place }), subject);
  }
}
