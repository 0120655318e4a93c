import type { Instance } from "../model/instance";

export type Vector = [x: number, y: number, z: number];

/** A rigid frame: its origin and its axes in the frame above. */
export interface Frame {
  origin: Vector;
  axes: [x: Vector, y: Vector, z: Vector];
}

// prettier-ignore
const identity: Frame = { origin: [0, 0, 0], axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]] };
/** Ends a chain of placements that runs in a circle. */
const longestChain = 64;

export const toVector = ([x = 0, y = 0, z = 0]: number[]): Vector => [x, y, z];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function unit(vector: Vector): Vector | null {
  const length = Math.hypot(...vector);
  return length > 1e-12 ? [vector[0] / length, vector[1] / length, vector[2] / length] : null;
}

function rotate({ axes: [x, y, z] }: Frame, [a, b, c]: Vector): Vector {
  return [x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c];
}

export function place(frame: Frame, point: Vector): Vector {
  const [x, y, z] = rotate(frame, point);
  return [x + frame.origin[0], y + frame.origin[1], z + frame.origin[2]];
}

/** An IfcAxis2Placement within a frame. */
export function within(outer: Frame, placement: Instance | null): Frame {
  if (!placement) return outer;
  const direction = (attribute: string): Vector | null =>
    unit(toVector(placement.ref(attribute)?.numbers("DirectionRatios") ?? []));
  const z = direction("Axis") ?? [0, 0, 1];
  const y = unit(cross(z, direction("RefDirection") ?? [1, 0, 0])) ?? unit(cross(z, [0, 1, 0])) ?? [0, 1, 0];
  return {
    origin: place(outer, toVector(placement.ref("Location")?.numbers("Coordinates") ?? [])),
    axes: [rotate(outer, cross(y, z)), rotate(outer, y), rotate(outer, z)],
  };
}

/** Works out where products stand in the model's own coordinates and unit. */
export class Placements {
  /** Only the placements that others are relative to. */
  readonly #parents = new Map<number, Frame | null>();

  /** Null unless the product is placed by a chain of IfcLocalPlacement. */
  of(product: Instance): Frame | null {
    return this.#resolve(product.ref("ObjectPlacement"), 0);
  }

  #resolve(placement: Instance | null, depth: number): Frame | null {
    if (!placement?.is("IfcLocalPlacement") || depth > longestChain) return null;
    const parent = placement.ref("PlacementRelTo");
    if (parent && !this.#parents.has(parent.row)) this.#parents.set(parent.row, this.#resolve(parent, depth + 1));
    const outer = parent ? this.#parents.get(parent.row) : identity;
    return outer ? within(outer, placement.ref("RelativePlacement")) : null;
  }
}
