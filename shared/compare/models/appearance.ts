import { materialParts, type Instance } from "../../ifc";
import { statement, type Statement, type Statements } from "./statements";

/** Statements, each with the name of what it is about. */
export type Named = [name: string, statement: Statement][];

const deepestMapping = 8;
const faceMaps = [
  ["face colours", "IfcIndexedColourMap"],
  ["textures", "IfcIndexedTextureMap"],
];

/** IFC2X3 wraps its styles in an assignment. */
export function stylesOf(styled: Instance): Instance[] {
  return styled.refs("Styles").flatMap((s) => (s.type === "IfcPresentationStyleAssignment" ? s.refs("Styles") : s));
}

/** Styles, face colours, textures and layers point at what they belong to, so a shape's digest does not reach them. */
export class Appearance {
  /** The rows of the shapes and items whose layers were read, and of the styled items and materials' looks. */
  readonly covered = new Set<number>();
  readonly #byRow = new Map<number, Named>();
  readonly #layers = new Map<number, Statement>();

  constructor(private readonly statements: Statements) {}

  ofShape(representation: Instance, depth = 0): Named {
    const known = this.#byRow.get(representation.row);
    if (known || depth > deepestMapping) return known ?? [];
    const named = this.#layersOf(representation, representation.text("RepresentationIdentifier"));
    for (const item of representation.refs("Items")) {
      const shape = this.statements.of(item);
      named.push(...this.#layersOf(item, shape));
      for (const styled of item.usedBy("IfcStyledItem", "Item")) {
        for (const style of this.#styles(styled)) named.push(["colours", statement(shape, style)]);
      }
      for (const [name, entity] of faceMaps) {
        for (const map of item.usedBy(entity, "MappedTo")) named.push([name, this.statements.of(map)]);
      }
      const mapped = item.ref("MappingSource")?.ref("MappedRepresentation");
      if (mapped) named.push(...this.ofShape(mapped, depth + 1));
    }
    return this.#remember(representation, named);
  }

  /** Of a material, or of all those in a set. */
  ofMaterial(assigned: Instance): Named {
    const known = this.#byRow.get(assigned.row);
    if (known) return known;
    const named: Named = [];
    for (const material of materialParts([assigned])) {
      for (const look of material.usedBy("IfcMaterialDefinitionRepresentation", "RepresentedMaterial")) {
        this.covered.add(look.row);
        this.statements.of(look);
        const items = look.refs("Representations").flatMap((representation) => representation.refs("Items"));
        for (const style of items.flatMap((styled) => this.#styles(styled)))
          named.push(["material's colours", statement(this.statements.of(material), style)]);
      }
    }
    return this.#remember(assigned, named);
  }

  /** A layer without its members. */
  layer(assignment: Instance): Statement {
    let layer = this.#layers.get(assignment.row);
    if (!layer) {
      const own = this.statements.attributes(assignment).filter(([name]) => name !== "AssignedItems");
      layer = statement(...own.flatMap(([name, value]) => this.statements.digests.ofValue(value, name) ?? []));
      this.#layers.set(assignment.row, layer);
    }
    return layer;
  }

  #layersOf(member: Instance, label: string | null): Named {
    const assignments = member.usedBy("IfcPresentationLayerAssignment", "AssignedItems");
    if (assignments.length > 0) this.covered.add(member.row);
    return assignments.map((assignment) => ["layers", statement(this.layer(assignment), label)]);
  }

  #styles(styled: Instance): Statement[] {
    this.covered.add(styled.row);
    this.statements.of(styled);
    return stylesOf(styled).map((style) => this.statements.of(style));
  }

  /** One statement for each name, since thousands of products may share a shape of thousands of items. */
  #remember({ row }: Instance, named: Named): Named {
    const bundled = [...grouped(named)].map(([name, all]): Named[number] => [name, this.statements.bundle(all)]);
    this.#byRow.set(row, bundled);
    return bundled;
  }
}

export function grouped<Value>(named: [name: string, value: Value][]): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of named) {
    const group = groups.get(name) ?? [];
    group.push(value);
    groups.set(name, group);
  }
  return groups;
}
