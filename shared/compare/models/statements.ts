import type { Instance, StepValue } from "../../ifc";
import { releaseNeutralType, textDigest, type ContentDigests } from "./content-digest";

/**
 * One thing that a model says, as a digest. A conversion may add statements, but must keep those that were there.
 * A statement may stand for a bundle of others, and one that ends in `@` and a product's key is about that product.
 */
export type Statement = string;

/** The members of each bundle, with commas between them. */
export type Bundles = Map<Statement, string>;

export const statement = (...parts: (string | number | null)[]): Statement => textDigest(parts.join(" ")).toString(36);

export const productKey = (globalId: string): string => statement(globalId);

/** These are read attribute by attribute and member by member, so that adding to one of them changes nothing else. */
const openEntities = [
  "IfcPropertySetDefinition",
  "IfcTypeObject",
  "IfcProject",
  "IfcMaterialProperties",
  "IfcProfileProperties",
  "IfcUnitAssignment",
  "IfcCoordinateReferenceSystem",
];
const identifying = ["Name", "Material", "ProfileDefinition"];
const collections = ["HasProperties", "Quantities", "Properties", "ExtendedProperties", "HasPropertySets", "Units"];
/** Contexts and units are compared on their own. */
const passedOver = ["GlobalId", "OwnerHistory", "RepresentationContexts", "UnitsInContext"];

const isOpen = (instance: Instance): boolean => openEntities.some((entity) => instance.is(entity));

/** Turns instances other than products into statements. */
export class Statements {
  readonly bundles: Bundles = new Map();
  readonly #byRow = new Map<number, Statement>();

  constructor(readonly digests: ContentDigests) {}

  /** All that an instance says, with what it refers to. */
  of(instance: Instance): Statement {
    let known = this.#byRow.get(instance.row);
    if (known) return known;
    const whole = this.digests.of(instance).toString(36);
    if (!isOpen(instance)) return whole;
    // This ends a faulty set that holds itself.
    this.#byRow.set(instance.row, whole);
    known = this.bundle(this.#parts(instance));
    this.#byRow.set(instance.row, known);
    return known;
  }

  /** What tells an instance from others, and stays when something is added to it. */
  identity(instance: Instance): Statement {
    if (instance.is("IfcProject")) return statement("project");
    if (!isOpen(instance)) return this.of(instance);
    const values = identifying.map((attribute) => this.digests.ofValue(instance.value(attribute), attribute));
    return statement(releaseNeutralType(instance).replace("Extended", ""), ...values);
  }

  /** One statement for at least one. */
  bundle(statements: Statement[]): Statement {
    const members = [...new Set(statements)].sort().join();
    if (!members.includes(",")) return members;
    const key = statement(members);
    this.bundles.set(key, members);
    return key;
  }

  /** The attributes of an instance that have a value. */
  attributes(instance: Instance): [name: string, value: StepValue][] {
    const values = this.digests.valuesOf(instance);
    return (instance.entity?.attributes ?? []).flatMap(({ name }, at): [string, StepValue][] =>
      passedOver.includes(name) || (values[at] ?? null) === null ? [] : [[name, values[at]]],
    );
  }

  #parts(instance: Instance): Statement[] {
    const identity = this.identity(instance);
    const parts = this.attributes(instance).flatMap(([name, value]): Statement[] => {
      if (identifying.includes(name)) return [];
      if (collections.includes(name)) return instance.refs(name).map((part) => this.#member(instance, identity, part));
      const digest = this.digests.ofValue(value, name);
      return digest === null ? [] : [statement(identity, name, digest)];
    });
    return [identity, ...parts];
  }

  #member(holder: Instance, identity: Statement, member: Instance): Statement {
    if (holder.is("IfcTypeObject") && member.is("IfcPropertySetDefinition")) return this.of(member);
    // IFC2X3 has an enumeration of currencies, and IFC4 a text.
    return statement(identity, member.text("Currency") ?? this.digests.of(member));
  }
}

/** Statements with all that their bundles hold. */
export function unbundled(statements: Iterable<Statement>, bundles: Bundles): Set<Statement> {
  const all = new Set(statements);
  for (const each of all) for (const member of bundles.get(each)?.split(",") ?? []) all.add(member);
  return all;
}

/** Whether every statement is among those that are held, which must be unbundled. */
export function areHeld(statements: Statement[], bundles: Bundles, held: Set<Statement>): boolean {
  const missing = statements.filter((each) => !held.has(each));
  return [...unbundled(missing, bundles)].every((each) => held.has(each) || bundles.has(each));
}
