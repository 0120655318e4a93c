import type { Instance } from "../../ifc";
import { stylesOf } from "./appearance";
import { combined, textDigest, type ContentDigests } from "./content-digest";

/** Digests by the name of what they stand for. */
type Aspects = Map<string, number>;

const aspectNames: Record<string, string> = {
  Representation: "shape",
  // IFC4 gave these the name that all other elements use.
  ShapeType: "PredefinedType",
  InteriorOrExteriorSpace: "PredefinedType",
  IfcRelAggregates: "whole",
  IfcRelContainedInSpatialStructure: "storey or space",
  IfcRelDefinesByType: "type",
  IfcRelAssociatesMaterial: "material",
  IfcRelAssociatesClassification: "classification",
  IfcRelAssociatesDocument: "documents",
  IfcRelAssignsToGroup: "groups",
  IfcRelSpaceBoundary: "space boundaries",
  IfcRelSpaceBoundary1stLevel: "space boundaries",
  IfcRelSpaceBoundary2ndLevel: "space boundaries",
};

const deepestMapping = 8;

/** What an attribute, a relationship or a property set is called in a comparison. */
export function aspectName(name: string): string {
  // The name ends a line of an XCDL record, and so must be one line that XML can hold.
  return (Object.hasOwn(aspectNames, name) ? aspectNames[name] : name).replace(/[\p{C}\s]+/gu, " ");
}

function note(aspects: Aspects, name: string, digest: number | null): void {
  const key = aspectName(name);
  if (digest !== null) aspects.set(key, combined(aspects.get(key) ?? 0, digest));
}

/** The digests that the first release's records hold of a product. Only they can be compared with such a record. */
export class AspectReader {
  /** By row: what relationships say of an object. */
  readonly #related = new Map<number, Aspects>();
  /** By the row of a representation. */
  readonly #colours = new Map<number, number>();

  constructor(private readonly digests: ContentDigests) {}

  /** It is noted on the related side, one by one, so it does not matter how a file bundles its relationships. */
  takeRelationship(relationship: Instance): void {
    const names = relationship.entity?.attributes.map(({ name }) => name) ?? [];
    const side = (prefix: string): Instance[] =>
      names.filter((name) => name.startsWith(prefix)).flatMap((name) => relationship.refs(name));
    const [relating, related] = [side("Relating"), side("Related")];
    // The boundary of a space may touch no element, and a group may be assigned to a product.
    const [subjects, objects] = related.some((o) => o.is("IfcProduct") || o.is("IfcTypeObject"))
      ? [related, relating]
      : [relating, related];
    const details = this.digests.ofValue(relationship.value("ConnectionGeometry"), "");
    for (const { row } of subjects) {
      const aspects = this.#related.get(row) ?? new Map<string, number>();
      this.#related.set(row, aspects);
      note(aspects, relationship.type, details);
      for (const object of objects) {
        const setName = object.is("IfcPropertySetDefinition") ? (object.text("Name") ?? object.type) : null;
        note(aspects, setName ?? relationship.type, this.digests.of(object));
      }
    }
  }

  of(product: Instance, isPlaced: boolean): string {
    const aspects: Aspects = this.#related.get(product.row) ?? new Map();
    this.#related.delete(product.row);
    const values = this.digests.valuesOf(product);
    for (const [at, { name }] of product.entity?.attributes.entries() ?? []) {
      if (name === "GlobalId" || name === "OwnerHistory") continue;
      if (name !== "ObjectPlacement" || !isPlaced) note(aspects, name, this.digests.ofValue(values[at] ?? null, name));
    }
    for (const type of product.related("IfcRelDefinesByType", "RelatedObjects", "RelatingType")) {
      for (const [name, digest] of this.#related.get(type.row) ?? []) note(aspects, `type's ${name}`, digest);
    }
    for (const representation of product.ref("Representation")?.refs("Representations") ?? []) {
      note(aspects, "colours", this.#coloursOf(representation, 0) || null);
    }
    return [...aspects.keys()]
      .sort()
      .map((name) => `${aspects.get(name)?.toString(36)} ${name}`)
      .join("\n");
  }

  /** Styles point at the geometry, so the digest of a shape does not reach them. */
  #coloursOf(representation: Instance, depth: number): number {
    let sum = this.#colours.get(representation.row);
    if (sum !== undefined || depth > deepestMapping) return sum ?? 0;
    sum = 0;
    for (const item of representation.refs("Items")) {
      for (const style of item.usedBy("IfcStyledItem", "Item").flatMap(stylesOf)) {
        sum = combined(sum, textDigest(`${this.digests.of(item)} ${this.digests.of(style)}`));
      }
      const mapped = item.ref("MappingSource")?.ref("MappedRepresentation");
      if (mapped) sum = combined(sum, this.#coloursOf(mapped, depth + 1));
    }
    this.#colours.set(representation.row, sum);
    return sum;
  }
}
