import type { Bounds, Vec3 } from "../geometry";
import type { Prism } from "./solids";

export type ElementType =
  | "IfcWall"
  | "IfcSlab"
  | "IfcWindow"
  | "IfcDoor"
  | "IfcStair"
  | "IfcRailing"
  | "IfcColumn"
  | "IfcChimney"
  | "IfcCovering"
  | "IfcFurniture"
  | "IfcGeographicElement";

/** A part of the sample building, from which both the model and the scans are made. */
export interface Element {
  type: ElementType;
  /** A value of the entity's PredefinedType. */
  kind: string;
  name: string;
  /** Null for what lies on the site. */
  storey: number | null;
  external?: boolean;
  solids: Prism[];
  openings?: Opening[];
  /** How far the scans show it from its place in the model. */
  builtOff?: Vec3;
}

export interface Opening {
  shape: Prism;
  filling?: Element;
}

export interface Room extends Bounds {
  number: string;
  name: string;
  storey: number;
  /** sRGB, from 0 to 255. */
  wallColour: Vec3;
}

export function withFillings(elements: Element[]): Element[] {
  return elements.flatMap((element) => [element, ...(element.openings ?? []).flatMap(({ filling }) => filling ?? [])]);
}
