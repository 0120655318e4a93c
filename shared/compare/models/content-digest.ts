import { isEnumerated, isReference, isTyped, type IfcModel, type Instance, type StepValue } from "../../ifc";

/** 52 bits of a text. It tells accidental changes, not forged ones. XCDL records depend on it: never change it. */
export function textDigest(text: string): number {
  let [low, high] = [0x243f6a88, 0x13198a2e];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0) + 1;
}

/** Adds a digest to those of a set, whose order must not matter. */
export const combined = (sum: number, digest: number): number => (sum + digest) % 2 ** 52;

/** One name for what IFC releases call by several. */
export function releaseNeutralType({ type }: Instance): string {
  return type.replace(/(Standard|Elemented)Case$/, "").replace(/^Ifc(Door|Window)Style$/, "Ifc$1Type");
}

/** Every export writes these anew. */
const ignored = new Set(["GlobalId", "OwnerHistory", "ContextOfItems"]);

/** Attributes that are sets, or lists whose order means nothing. */
// prettier-ignore
const unordered = new Set([
  "Representations", "Items", "CfsFaces", "Bounds", "Faces", "FbsmFaces", "SbsmBoundary", "Elements", "InnerCurves",
  "InnerBoundaries", "Voids", "HasProperties", "Quantities", "HasQuantities", "HasPropertySets", "Styles", "Materials",
  "MaterialConstituents", "RepresentationMaps",
]);

const underWay = -1;

/** Digests of what instances say, with all that they refer to. Instance names and number formats play no part. */
export class ContentDigests {
  /** Some instance did not fit the schema that stands in for an unknown release, and was read only in part. */
  isPartial = false;
  /** Some digest is not what the first release would have made of it. */
  departsFromEarly = false;
  /** By row; 0 until known. */
  readonly #digests: Float64Array;

  constructor(
    private readonly model: IfcModel,
    /** Makes the very digests of the first release. */
    private readonly isEarly = false,
  ) {
    this.#digests = new Float64Array(model.index.counts.reduce((sum, count) => sum + count, 0));
  }

  /** Without recursion, because a solid can be cut by thousands of others, one inside the next. */
  of(root: Instance): number {
    const stack: { instance: Instance; values?: StepValue[] }[] = [{ instance: root }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { instance } = top;
      if (top.values) this.#digests[instance.row] = textDigest(this.#text(instance, top.values));
      if (this.#digests[instance.row] !== 0) {
        stack.pop();
        continue;
      }
      this.#digests[instance.row] = underWay;
      top.values = this.#significantValues(instance);
      this.eachReferred(top.values, (other) => this.#digests[other.row] === 0 && stack.push({ instance: other }));
    }
    return this.#digests[root.row];
  }

  /** Of one attribute's value; null if it says nothing. */
  ofValue(value: StepValue, attribute: string): number | null {
    this.eachReferred(value, (other) => this.of(other));
    const text = this.#valueText(value, unordered.has(attribute));
    return text === "" ? null : textDigest(text);
  }

  /** Whether a digest has taken in the instance. */
  isKnown(row: number): boolean {
    return this.#digests[row] !== 0;
  }

  /** Those of some rows that say the same as a row outside them. */
  repeatedOutside(rows: Set<number>): Set<number> {
    const unique = new Set([...rows].map((row) => this.#digests[row]));
    this.#digests.forEach((digest, row) => unique.has(digest) && !rows.has(row) && unique.delete(digest));
    return new Set([...rows].filter((row) => !unique.has(this.#digests[row])));
  }

  /** All of an instance's own values. */
  valuesOf(instance: Instance): StepValue[] {
    const { values } = this.model.decode(instance);
    this.isPartial ||= !this.model.isExactSchema && values.length !== instance.entity?.attributes.length;
    return values;
  }

  #significantValues(instance: Instance): StepValue[] {
    // A product is compared on its own, so a reference to one only names it.
    if (instance.is("IfcProduct")) return [instance.text("GlobalId")];
    if (instance.is("IfcProject")) return [];
    const attributes = instance.entity?.attributes;
    return this.valuesOf(instance).map((value, at) => (ignored.has(attributes?.[at]?.name ?? "") ? null : value));
  }

  eachReferred(value: StepValue, visit: (instance: Instance) => unknown): void {
    if (Array.isArray(value)) for (const member of value) this.eachReferred(member, visit);
    else if (isTyped(value)) this.eachReferred(value.value, visit);
    else {
      const instance = this.model.resolve(value);
      if (instance) visit(instance);
    }
  }

  /** By position, since releases rename attributes and add them only at the end. */
  #text(instance: Instance, values: StepValue[]): string {
    const texts = values.map((value, at) =>
      this.#valueText(value, unordered.has(instance.entity?.attributes[at]?.name ?? "")),
    );
    while (texts.at(-1) === "") texts.pop();
    return `${instance.is("IfcProduct") ? "" : this.#typeText(instance)}(${texts.join()})`;
  }

  /** A count may be a fraction until IFC4.3, which has another entity for that. */
  #typeText(instance: Instance): string {
    const type = releaseNeutralType(instance).toUpperCase();
    if (this.isEarly || type !== "IFCQUANTITYNUMBER") return type;
    this.departsFromEarly = true;
    return "IFCQUANTITYCOUNT";
  }

  /** Many programs write 15 digits, which can tip the rounding to 12. So all numbers go that way. */
  #numberText(value: number): string {
    if (Math.abs(value) < 1e-10) return "0";
    const early = Number(value.toPrecision(12));
    if (this.isEarly || early === value) return String(early);
    const rounded = Number(Number(value.toPrecision(15)).toPrecision(12));
    this.departsFromEarly ||= rounded !== early;
    return String(rounded);
  }

  #valueText(value: StepValue, isSet: boolean): string {
    if (value === null || value === "") return "";
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "number") return this.#numberText(value);
    if (isEnumerated(value)) return value.enumeration === "NOTDEFINED" ? "" : `.${value.enumeration}`;
    if (isTyped(value))
      return (typeof value.value === "number" ? value.type : "") + this.#valueText(value.value, isSet);
    if (isReference(value)) return `#${this.#digests[this.model.resolve(value)?.row ?? -1] ?? ""}`;
    if (!Array.isArray(value)) return value.binary;
    const members = value.map((member) => this.#valueText(member, false));
    return members.length === 0 ? "" : `(${(isSet ? members.sort() : members).join()})`;
  }
}
