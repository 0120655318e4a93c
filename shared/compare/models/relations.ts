import type { Instance } from "../../ifc";
import type { RemainingItem } from "../properties";
import type { Appearance, Named } from "./appearance";
import { aspectName } from "./aspects";
import { releaseNeutralType } from "./content-digest";
import { productKey, statement, type Statement, type Statements } from "./statements";

export const isUsedType = (instance: Instance): boolean =>
  instance.is("IfcTypeObject") && instance.related("IfcRelDefinesByType", "RelatingType", "RelatedObjects").length > 0;

/** Takes relationships apart into pairs, so that it does not matter how a file bundles them. */
export class Relations {
  /** What they say of other things than products and the types of products. */
  readonly remainder: RemainingItem[] = [];
  readonly #byRow = new Map<number, Named>();
  readonly #usedTypes = new Map<number, boolean>();

  constructor(
    private readonly statements: Statements,
    private readonly appearance: Appearance,
  ) {}

  /** What they say of a product, or of a type that is in use. */
  of({ row }: Instance): Named {
    return this.#byRow.get(row) ?? [];
  }

  take(relationship: Instance): void {
    const [relating, related]: Instance[][] = [[], []];
    const details: [string, Instance | number][] = [];
    for (const [name, value] of this.statements.attributes(relationship)) {
      if (name === "Name" || name === "Description") continue;
      const others = relationship.refs(name);
      if (others.length === 0) {
        const digest = this.statements.digests.ofValue(value, name);
        if (digest !== null) details.push([name, digest]);
      }
      for (const other of others) {
        if (name.startsWith("Relating")) relating.push(other);
        else if (name.startsWith("Related")) related.push(other);
        else details.push([name, other]);
      }
    }
    const { digests } = this.statements;
    const geometry = digests.ofValue(relationship.value("ConnectionGeometry"), "");
    // Space boundaries refer to one another, in circles.
    const detailOf = (other: Instance): Statement | number | null =>
      other.is("IfcRelationship") ? digests.ofValue(other.value("ConnectionGeometry"), "") : this.statements.of(other);
    const said = details.map(([name, detail]): Statement => {
      if (typeof detail === "number") return statement(geometry, name, detail);
      return detail.is("IfcProduct") ? link(statement(name), detail) : statement(geometry, name, detailOf(detail));
    });
    // The boundary of a space may touch no element.
    for (const first of relating.length > 0 ? relating : [null]) {
      for (const second of related.length > 0 ? related : [null]) this.#takePair(relationship, first, second, said);
    }
  }

  #takePair(relationship: Instance, relating: Instance | null, related: Instance | null, details: Statement[]): void {
    const isReversed = !related || (!related.is("IfcProduct") && relating?.is("IfcProduct") === true);
    const [subject, object] = isReversed ? [relating, related] : [related, relating];
    if (!subject) return;
    const setName = object?.is("IfcPropertySetDefinition") ? (object.text("Name") ?? object.type) : null;
    const name = aspectName(setName ?? relationship.type);
    const about = (detail: Statement): Statement => {
      if (!object || detail.includes("@")) return detail;
      return object.is("IfcProduct") ? link(detail, object) : statement(detail, this.statements.identity(object));
    };
    const itself = !object ? statement() : object.is("IfcProduct") ? link("", object) : this.statements.of(object);
    const named: Named = [itself, ...details.map(about)].map((each) => [name, each]);
    if (object && relationship.is("IfcRelAssociatesMaterial")) named.push(...this.appearance.ofMaterial(object));
    if (subject.is("IfcProduct") || (object && this.#isUsedType(subject))) {
      const all = this.#byRow.get(subject.row) ?? [];
      all.push(...named);
      this.#byRow.set(subject.row, all);
      return;
    }
    this.remainder.push({
      entity: releaseNeutralType(subject),
      name: subject.text("Name") ?? "",
      aspect: object ? name : "",
      isUnused: !object,
      key: statement(this.statements.identity(subject), name),
      statements: [...named.map(([, each]) => each), ...(object ? [] : [this.statements.of(subject)])],
    });
  }

  #isUsedType(instance: Instance): boolean {
    const isUsed = this.#usedTypes.get(instance.row) ?? isUsedType(instance);
    this.#usedTypes.set(instance.row, isUsed);
    return isUsed;
  }
}

function link(detail: Statement, product: Instance): Statement {
  return `${detail}@${productKey(product.text("GlobalId") ?? "")}`;
}
