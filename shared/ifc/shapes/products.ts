import type { Colour } from "../../model";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";

/** Something to be drawn. */
export interface DrawableProduct {
  id: number;
  isSpace: boolean;
  /** For the parts that the file gives no colour. */
  plainColour: Colour;
}

/** These have shapes, but are not things. */
const immaterial = [
  "IfcFeatureElement",
  // IFC2X has no features yet.
  "IfcOpeningElement",
  "IfcVirtualElement",
  "IfcAnnotation",
  "IfcGrid",
  "IfcPort",
  "IfcStructuralItem",
  "IfcStructuralActivity",
];
const spaces = ["IfcSpace", "IfcSpatialZone", "IfcExternalSpatialElement"];
/** Representations that are lines, points or text, or that stand in for the body. */
const bodiless =
  /^(Axis|FootPrint|Annotation|Box|Profile|CoG|Plan|Clearance|Lighting|BoundingBox|Point.*|Curve.*|Segment|Annotation2D|GeometricCurveSet)$/i;
/** web-ifc holds instance names in 32 bits. */
const largestId = 2 ** 32 - 1;

const plainColours: [type: string, colour: Colour][] = [
  ["IfcWindow", [170, 200, 218, 150]],
  ["IfcDoor", [170, 132, 92, 255]],
  ["IfcRoof", [150, 104, 92, 255]],
  ["IfcSlab", [186, 184, 178, 255]],
  ["IfcSite", [150, 172, 128, 255]],
  ["IfcDistributionElement", [150, 166, 184, 255]],
];
const spaceColour: Colour = [96, 160, 224, 70];
const otherColour: Colour = [222, 218, 210, 255];

function hasBody(product: Instance): boolean {
  const representations = product.ref("Representation")?.refs("Representations") ?? [];
  const isBody = (shape: Instance): boolean =>
    ["RepresentationIdentifier", "RepresentationType"].every((name) => !bodiless.test(shape.text(name) ?? ""));
  return representations.some(isBody);
}

/** `withBody` counts those that ought to appear. The others are tried as well, since labels cannot be trusted. */
export function productsOf(model: IfcModel): { products: DrawableProduct[]; withBody: Set<number> } {
  const products: DrawableProduct[] = [];
  const withBody = new Set<number>();
  for (const product of model.all("IfcProduct")) {
    if (!product.ref("Representation") || immaterial.some((type) => product.is(type))) continue;
    if (hasBody(product)) withBody.add(product.id);
    const isSpace = spaces.some((type) => product.is(type));
    const [, usualColour = otherColour] = plainColours.find(([type]) => product.is(type)) ?? [];
    const plainColour = isSpace ? spaceColour : usualColour;
    if (product.id <= largestId) products.push({ id: product.id, isSpace, plainColour });
  }
  return { products, withBody };
}

/** A space is known by its number and its long name together. */
export function displayName(instance: Instance): string | null {
  const [name, longName] = [instance.text("Name"), instance.text("LongName")];
  return instance.is("IfcSpace") && name && longName && name !== longName ? `${name} ${longName}` : (name ?? longName);
}
