import { scale, type Vec3 } from "../geometry";
import { product } from "../product";
import { sampleFacts } from "./facts";
import { materials, type MaterialName } from "./materials";
import { onAxes, shifted, type Prism } from "./solids";
import { derived, enumeration, integer, StepWriter, typedValue, type Token, type Value } from "./step-writer";

/** Writes the IFC4 constructs that the sample uses again and again. */
export class IfcWriter extends StepWriter {
  readonly organisation: Token = this.add("IfcOrganization", null, sampleFacts.author, null, null, null);
  private readonly history = this.ownerHistory();
  readonly context: Token = this.modelContext();
  // prettier-ignore
  private readonly bodyContext = this.add(
    "IfcGeometricRepresentationSubContext", "Body", "Model", derived, derived, derived, derived,
    this.context, null, enumeration("MODEL_VIEW"), null,
  );

  /** An instance of IfcRoot; `attributes` start at Description. */
  rooted(entity: string, name: string | null, ...attributes: Value[]): Token {
    return this.add(entity, this.guid(), this.history, name, ...attributes);
  }

  relate(entity: string, ...attributes: Value[]): void {
    this.rooted(entity, null, null, ...attributes);
  }

  placement(relativeTo: Token | null, offset: Vec3): Token {
    return this.add("IfcLocalPlacement", relativeTo, this.axes(offset));
  }

  /** The shape of a product whose placement lies at `origin` in the model's frame. */
  body(solids: Prism[], origin: Vec3): Token {
    const items = solids.map((solid) => this.extrusion(shifted(solid, scale(origin, -1))));
    const body = this.add("IfcShapeRepresentation", this.bodyContext, "Body", "SweptSolid", items);
    return this.add("IfcProductDefinitionShape", null, null, [body]);
  }

  properties(owner: Token, name: string, values: Record<string, Token>): void {
    const list = Object.entries(values).map(([key, value]) =>
      this.add("IfcPropertySingleValue", key, null, value, null),
    );
    this.relate("IfcRelDefinesByProperties", [owner], this.rooted("IfcPropertySet", name, null, list));
  }

  /** A quantity's kind is told by the end of its name. */
  quantities(owner: Token, name: string, values: Record<string, number>): void {
    const list = Object.entries(values).map(([key, value]) => {
      return this.add(`IfcQuantity${/(Area|Volume)$/.exec(key)?.[0] ?? "Length"}`, key, null, null, value, null);
    });
    this.relate("IfcRelDefinesByProperties", [owner], this.rooted("IfcElementQuantity", name, null, null, list));
  }

  siUnit(type: string, name: string): Token {
    return this.shared("IfcSIUnit", derived, enumeration(type), null, enumeration(name));
  }

  private ownerHistory(): Token {
    // The schema demands a person; this one is only the generator's account.
    const account = this.add("IfcPerson", "generator", null, null, null, null, null, null, null);
    const user = this.add("IfcPersonAndOrganization", account, this.organisation, null);
    const application = this.add("IfcApplication", this.organisation, product.version, product.name, product.name);
    const time = integer(Date.parse(sampleFacts.modelled) / 1000);
    return this.add("IfcOwnerHistory", user, application, null, enumeration("ADDED"), time, user, application, time);
  }

  private modelContext(): Token {
    const { mapTurnRadians } = sampleFacts;
    const north = this.add("IfcDirection", [Math.sin(mapTurnRadians), Math.cos(mapTurnRadians)]);
    return this.add("IfcGeometricRepresentationContext", null, "Model", integer(3), 1e-5, this.axes([0, 0, 0]), north);
  }

  private axes(location: Vec3, z?: Vec3, x?: Vec3): Token {
    const directions = [z, x].map((ratios) => (ratios ? this.shared("IfcDirection", ratios) : null));
    return this.shared("IfcAxis2Placement3D", this.shared("IfcCartesianPoint", location), ...directions);
  }

  private extrusion({ axis, outline, min, max, material }: Prism): Token {
    const corners = [...outline, outline[0]].map((corner) => this.shared("IfcCartesianPoint", corner));
    const curve = this.shared("IfcPolyline", corners);
    const profile = this.shared("IfcArbitraryClosedProfileDef", enumeration("AREA"), null, curve);
    const position = this.axes(onAxes(axis, min[axis], 0, 0), onAxes(axis, 1, 0, 0), onAxes(axis, 0, 1, 0));
    const up = this.shared("IfcDirection", [0, 0, 1]);
    const solid = this.add("IfcExtrudedAreaSolid", profile, position, up, max[axis] - min[axis]);
    this.add("IfcStyledItem", solid, [this.style(material)], null);
    return solid;
  }

  private style(material: MaterialName): Token {
    const { name, colour } = materials[material];
    const rgb = this.shared("IfcColourRgb", null, ...scale(colour, 1 / 255));
    const shading = this.shared("IfcSurfaceStyleShading", rgb, material === "glass" ? 0.6 : 0);
    return this.shared("IfcSurfaceStyle", name, enumeration("BOTH"), [shading]);
  }
}

export function label(text: string): Token {
  return typedValue("IfcLabel", text);
}

export function flag(value: boolean): Token {
  return typedValue("IfcBoolean", value);
}
