import type { Bounds, Pose, Vec3 } from "../geometry";

// The model's frame is the IFC file's own world coordinate system, in metres with z up.

/** Triangles of many elements, for one draw call. No element is split over two batches of one kind. */
export interface MeshBatch {
  /** Spaces are volumes of air: hide them unless asked. */
  kind: "opaque" | "transparent" | "space";
  /** x, y, z relative to the model's `origin`. */
  positions: Float32Array;
  /** x, y, z, from -127 to 127. */
  normals: Int8Array;
  /** sRGB red, green, blue and alpha. */
  colours: Uint8Array;
  /** For each vertex, its element's place in `Model.elements`. */
  elementIndices: Uint32Array;
  /** Three vertices for each triangle. An element's triangles follow one another. */
  indices: Uint32Array;
}

export interface ModelElement {
  /** The instance name: 12 for #12. A finding's `target.element` is this. */
  id: number;
  /** Such as `IfcWall`. */
  type: string;
  name: string | null;
  /** Relative to the model's `origin`. */
  bounds: Bounds;
}

/** A project, site, building, storey or space. */
export interface SpatialNode {
  id: number;
  type: string;
  name: string | null;
  /** A storey's floor level as z in the model's frame; null for the others. */
  elevationMetres: number | null;
  children: SpatialNode[];
  /** The ids of the drawn elements that lie directly in it, parts of assemblies and its own shape included. */
  elements: number[];
}

export interface Georeference {
  /** As the model names it, such as `EPSG:25832`. */
  crs: string | null;
  /** From the model's frame to map coordinates in metres: as declared, then in the units that exporters mistake. */
  toMap: Pose[];
}

/** All that is known of a model but its triangles. */
export interface ModelDescription {
  /** In the model's frame. Positions are stored relative to it, so that float32 keeps their millimetres. */
  origin: Vec3;
  /** Relative to `origin`, without spaces; null if nothing is drawn. */
  bounds: Bounds | null;
  triangles: number;
  elements: ModelElement[];
  /** The roots of the spatial structure. Elements that lie in none are listed in `unplaced`. */
  tree: SpatialNode[];
  unplaced: number[];
  georeference: Georeference | null;
  /** Elements that have a shape in the file but are not drawn. */
  elementsNotDrawn: number;
}

export interface ModelGeometry extends ModelDescription {
  batches: MeshBatch[];
}

export interface PropertyGroup {
  /** A property set's own name, or a text for translation where `builtIn` is set. */
  name: string;
  builtIn: boolean;
  /** Values are ready to show, with their units. */
  properties: { name: string; value: string }[];
}

export interface ElementProperties {
  id: number;
  type: string;
  name: string | null;
  groups: PropertyGroup[];
}
