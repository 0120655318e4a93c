import { boundsOf, subtract, type Vec3 } from "../geometry";
import type { Element, Opening } from "./element";
import { flag, label, type IfcWriter } from "./ifc-writer";
import { stairTreads } from "./joinery";
import { materials } from "./materials";
import type { Prism } from "./solids";
import { enumeration, integer, typedValue, type Token, type Value } from "./step-writer";

/** An IfcLocalPlacement, and where it lies in the model's frame. */
export interface ElementFrame {
  placement: Token;
  origin: Vec3;
}

export function frameAt(ifc: IfcWriter, parent: ElementFrame, origin: Vec3): ElementFrame {
  return { placement: ifc.placement(parent.placement, subtract(origin, parent.origin)), origin };
}

/** Writes elements with their openings and fillings, and remembers the instance of each. */
export class ElementWriter {
  readonly instances = new Map<Element, Token>();

  constructor(private readonly ifc: IfcWriter) {}

  /** `opening` is the shape of the opening that the element fills. */
  write(element: Element, parent: ElementFrame, opening?: Prism): Token {
    const { ifc } = this;
    const { type, kind, name, solids, openings = [] } = element;
    const frame = frameAt(ifc, parent, boundsOf(solids).min);
    const ending = opening ? fillingAttributes(kind, opening) : [enumeration(kind)];
    const instance = ifc.rooted(
      type,
      name,
      null,
      null,
      frame.placement,
      ifc.body(solids, frame.origin),
      null,
      ...ending,
    );
    this.instances.set(element, instance);
    const material = ifc.shared("IfcMaterial", materials[solids[0].material].name, null, null);
    ifc.relate("IfcRelAssociatesMaterial", [instance], material);
    this.describe(element, instance);
    for (const each of openings) this.cut(instance, frame, each);
    return instance;
  }

  private cut(host: Token, parent: ElementFrame, { shape, filling }: Opening): void {
    const { ifc } = this;
    const frame = frameAt(ifc, parent, shape.min);
    const placed = [frame.placement, ifc.body([shape], frame.origin)];
    const opening = ifc.rooted("IfcOpeningElement", "Opening", null, null, ...placed, null, enumeration("OPENING"));
    ifc.relate("IfcRelVoidsElement", host, opening);
    if (filling) ifc.relate("IfcRelFillsElement", opening, this.write(filling, frame, shape));
  }

  private describe(element: Element, instance: Token): void {
    const { type, external, solids } = element;
    if (external === undefined) return;
    const common = { IsExternal: flag(external), ...ownProperties(element) };
    this.ifc.properties(instance, `Pset_${type.slice(3)}Common`, common);
    if (type !== "IfcWall") return;
    const [x, y, Height] = subtract(solids[0].max, solids[0].min);
    this.ifc.quantities(instance, "Qto_WallBaseQuantities", { Length: Math.max(x, y), Width: Math.min(x, y), Height });
  }
}

/** A door's or window's height, width and type, with its way of opening left unsaid. */
function fillingAttributes(kind: string, { min, max }: Prism): Value[] {
  const [x, y, height] = subtract(max, min);
  return [height, Math.max(x, y), enumeration(kind), null, null];
}

function ownProperties({ type, external = false }: Element): Record<string, Token> {
  const transmittance = (value: number): Token => typedValue("IfcThermalTransmittanceMeasure", value);
  switch (type) {
    case "IfcWall":
      return { LoadBearing: flag(external), FireRating: label(external ? "REI 90" : "EI 30") };
    case "IfcWindow":
      return { ThermalTransmittance: transmittance(2.8) };
    case "IfcDoor":
      return { FireExit: flag(external) };
    case "IfcStair":
      return {
        NumberOfTreads: typedValue("IfcCountMeasure", integer(stairTreads.count)),
        RiserHeight: typedValue("IfcPositiveLengthMeasure", stairTreads.riserMetres),
        TreadLength: typedValue("IfcPositiveLengthMeasure", stairTreads.goingMetres),
      };
    default:
      return {};
  }
}
