import { phrase, type Message } from "../../i18n";
import type { IfcLog } from "../findings";
import { AttributeColumn } from "../instances/attribute-column";
import type { IfcModel } from "../instances/ifc-model";
import type { InstanceIndex } from "../instances/instance-index";
import { Int32Table } from "../instances/int32-table";
import type { ExpressType } from "../schema/express-type";
import type { AttributeDefinition, EntityDefinition, Inverse } from "../schema/schema";
import { missedBound } from "../wording";
import type { FastPathKernel } from "./kernel";

/** An inverse with a bound. References are counted in two bits of the target's word, since no bound is above 2. */
interface BoundedInverse extends Inverse {
  owner: EntityDefinition;
  shift: number;
  /** The rows that are referred to too often. Noting them spares a walk over all points and faces of a model. */
  overused: number[];
}

/** An attribute that may hold references. */
export interface Referrer {
  id: number;
  label: string;
  target: ExpressType;
  inverses: BoundedInverse[];
  /** By keyword: 1 once such a target is known to fit and to need no count. */
  plainTargets: Uint8Array;
  column: AttributeColumn | null;
}

const Pending = { NameLow: 0, NameHigh: 1, Row: 2, Referrer: 3 } as const;
const saturated = 3;
const rememberedKeywords = 1024;

/** Checks that references lead to instances of the right type, and that each instance is referred to as its inverses say. */
export class ReferenceCheck {
  /** By id. */
  readonly referrers: Referrer[] = [];
  readonly #inverses: BoundedInverse[] = [];
  /**
   * References to instances that have not come yet, or are of the wrong type. All are reported at the end, so that the
   * findings do not depend on how far the index had got.
   */
  readonly #pending = new Int32Table(4);
  #settleAt = 2 ** 16;
  readonly #index: InstanceIndex;

  constructor(
    private readonly model: IfcModel,
    private readonly kernel: Pick<FastPathKernel, "notePlainTarget">,
    private readonly log: IfcLog,
  ) {
    this.#index = model.index;
    // Supertypes come first, so an entity's counts follow those that it inherits.
    for (const owner of model.schema.entities) {
      for (const inverse of owner.ownInverses.filter(({ min, max }) => min > 0 || max < Infinity)) {
        this.#inverses.push({ ...inverse, owner, shift: 2 * this.#inversesOf(owner).length, overused: [] });
      }
    }
  }

  referrer(entity: EntityDefinition, { name, label, type }: AttributeDefinition): Referrer {
    let target = type;
    while (target.element) target = target.element;
    const inverses = this.#inverses.filter(
      (inverse) => inverse.attribute === name && this.model.schema.entity(inverse.entity)?.includes(entity),
    );
    const hasColumn = target.accepts !== null && /^Relat(ed|ing)/.test(name) && entity.name.startsWith("IfcRel");
    const column = hasColumn ? new AttributeColumn() : null;
    if (column) this.model.columns.set(label, column);
    const plainTargets = new Uint8Array(target.accepts ? rememberedKeywords : 0);
    const referrer = { id: this.referrers.length, label, target, inverses, plainTargets, column };
    this.referrers.push(referrer);
    return referrer;
  }

  check(row: number, referrer: Referrer, name: number): void {
    if (!this.#fits(referrer, name)) this.#postpone(row, referrer, name);
  }

  /** In a file that was not read to its end, what is missing may stand in the part that is lost. */
  finish(isWhole: boolean): void {
    this.#settle();
    this.#eachPending((row, referrer, name) => {
      const target = this.#index.names.get(name);
      if (target >= 0) this.#reportType(row, referrer, name, this.model.typeName(this.#index.keyword(target)));
      else if (isWhole) this.#reportMissing(row, referrer.label, name);
    });
    for (const inverse of this.#inverses) {
      for (const row of inverse.overused.sort((a, b) => a - b)) this.#reportInverse(row, inverse);
      if (!isWhole || inverse.min === 0) continue;
      for (const row of this.model.rowsOf(inverse.owner.name)) {
        if (this.#referenceCount(row, inverse) < inverse.min) this.#reportInverse(row, inverse);
      }
    }
  }

  #postpone(row: number, referrer: Referrer, name: number): void {
    if (this.#pending.length === this.#settleAt) this.#settle();
    this.#keep(this.#pending.add(), row, referrer, name);
  }

  #inversesOf(entity: EntityDefinition): BoundedInverse[] {
    return this.#inverses.filter(({ owner }) => owner.includes(entity));
  }

  /** Whether the name leads to an instance of the right type. If so, the reference is counted. */
  #fits(referrer: Referrer, name: number): boolean {
    const target = this.#index.names.get(name);
    if (target < 0) return false;
    return referrer.plainTargets[this.#index.keyword(target)] === 1 || this.#fitsTarget(referrer, target);
  }

  #fitsTarget(referrer: Referrer, target: number): boolean {
    const index = this.#index;
    const entity = this.model.entityOf(index.keyword(target));
    // An unknown entity has a finding of its own.
    if (entity === null) return true;
    if (referrer.target.accepts?.[entity.id] !== 1) return false;
    if (referrer.inverses.length === 0) {
      referrer.plainTargets[index.keyword(target)] = 1;
      if (!referrer.column) this.kernel.notePlainTarget(referrer.id, index.keyword(target));
    }
    for (let i = 0; i < referrer.inverses.length; i++) {
      const inverse = referrer.inverses[i];
      const count = inverse.owner.includes(entity) ? this.#referenceCount(target, inverse) : saturated;
      if (count < saturated) index.setReferenceCounts(target, index.referenceCounts(target) + (1 << inverse.shift));
      if (count === inverse.max) inverse.overused.push(target);
    }
    return true;
  }

  #referenceCount(row: number, { shift }: BoundedInverse): number {
    return (this.#index.referenceCounts(row) >>> shift) & saturated;
  }

  /** Most forward references reach only a little ahead, so checking them now and then keeps the list short. */
  #settle(): void {
    let kept = 0;
    this.#eachPending((row, referrer, name) => {
      if (!this.#fits(referrer, name)) this.#keep(kept++, row, referrer, name);
    });
    this.#pending.length = kept;
    this.#settleAt = Math.max(this.#settleAt, kept * 2);
  }

  #keep(index: number, row: number, referrer: Referrer, name: number): void {
    const pending = this.#pending;
    pending.set(index, Pending.NameLow, name);
    pending.set(index, Pending.NameHigh, name < 2 ** 31 ? 0 : name / 2 ** 32);
    pending.set(index, Pending.Row, row);
    pending.set(index, Pending.Referrer, referrer.id);
  }

  #eachPending(visit: (row: number, referrer: Referrer, name: number) => void): void {
    const pending = this.#pending;
    for (let index = 0; index < pending.length; index++) {
      const name = pending.get(index, Pending.NameHigh) * 2 ** 32 + (pending.get(index, Pending.NameLow) >>> 0);
      visit(pending.get(index, Pending.Row), this.referrers[pending.get(index, Pending.Referrer)], name);
    }
  }

  #reportMissing(row: number, label: string, name: number): void {
    const message = (): Message => phrase("{label} refers to #{name}, which is not in the file.", { label, name });
    this.log.add("ifc-reference-missing", message, this.model.faultAt(row, label));
  }

  #reportType(row: number, { label, target }: Referrer, name: number, found: string): void {
    const message = (): Message =>
      phrase("{label} needs an {needed}, but #{name} is an {found}.", { label, needed: target.name, name, found });
    this.log.add("ifc-reference-type", message, this.model.faultAt(row, label));
  }

  #reportInverse(row: number, inverse: BoundedInverse): void {
    const { name, min, max, entity, attribute } = inverse;
    const label = `${this.model.typeName(this.#index.keyword(row))}.${name}`;
    const uses = this.#referenceCount(row, inverse);
    const message = (): Message =>
      phrase("{label} needs {allowed} reference from {entity}.{attribute}, but has {found}.", {
        label,
        allowed: missedBound(uses, min, max),
        entity,
        attribute,
        found: uses === saturated ? phrase("3 or more") : uses,
      });
    this.log.add("ifc-inverse", message, this.model.faultAt(row, label));
  }
}
