import type { Instance } from "../instances/instance";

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

export const toVector = (numbers: number[]): Vector => [numbers[0] ?? 0, numbers[1] ?? 0, numbers[2] ?? 0];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function unit(vector: Vector): Vector | null {
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  return length > 1e-12 ? [vector[0] / length, vector[1] / length, vector[2] / length] : null;
}

// Vectors are indexed here because destructuring an array makes an iterator, for each corner of each room.
function rotated({ axes }: Frame, vector: Vector, axis: number): number {
  return axes[0][axis] * vector[0] + axes[1][axis] * vector[1] + axes[2][axis] * vector[2];
}

function rotate(frame: Frame, vector: Vector): Vector {
  return [rotated(frame, vector, 0), rotated(frame, vector, 1), rotated(frame, vector, 2)];
}

export function place(frame: Frame, point: Vector): Vector {
  const { origin } = frame;
  return [
    rotated(frame, point, 0) + origin[0],
    rotated(frame, point, 1) + origin[1],
    rotated(frame, point, 2) + origin[2],
  ];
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
