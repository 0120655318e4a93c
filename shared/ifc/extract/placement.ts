import type { Instance } from "../instances/instance";

export type Vector = [x: number, y: number, z: number];

/** A rigid frame: its origin and its axes in the frame above. */
export interface CoordinateFrame {
  origin: Vector;
  axes: [x: Vector, y: Vector, z: Vector];
}

// prettier-ignore
export const identity: CoordinateFrame = { origin: [0, 0, 0], axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]] };
/** Ends a chain of placements that runs in a circle. */
const longestChain = 64;

export const [X, Y, Z] = [0, 1, 2] as const;

export const toVector = (numbers: number[]): Vector => [numbers[X] ?? 0, numbers[Y] ?? 0, numbers[Z] ?? 0];

const cross = (a: Vector, b: Vector): Vector => [
  a[Y] * b[Z] - a[Z] * b[Y],
  a[Z] * b[X] - a[X] * b[Z],
  a[X] * b[Y] - a[Y] * b[X],
];

function unit(vector: Vector): Vector | null {
  const length = Math.hypot(vector[X], vector[Y], vector[Z]);
  return length > 1e-12 ? [vector[X] / length, vector[Y] / length, vector[Z] / length] : null;
}

// Vectors are indexed here because destructuring an array makes an iterator, for each corner of each room.
function rotated({ axes }: CoordinateFrame, vector: Vector, axis: number): number {
  return axes[X][axis] * vector[X] + axes[Y][axis] * vector[Y] + axes[Z][axis] * vector[Z];
}

function rotate(frame: CoordinateFrame, vector: Vector): Vector {
  return [rotated(frame, vector, X), rotated(frame, vector, Y), rotated(frame, vector, Z)];
}

export function transformPoint(frame: CoordinateFrame, point: Vector): Vector {
  const { origin } = frame;
  return [
    rotated(frame, point, X) + origin[X],
    rotated(frame, point, Y) + origin[Y],
    rotated(frame, point, Z) + origin[Z],
  ];
}

const placementAttributes = { origin: "Location", x: "RefDirection", z: "Axis" };

/** An IfcAxis2Placement within a frame, or an entity that has the same three attributes under other names. */
export function placedFrame(
  outer: CoordinateFrame,
  placement: Instance | null,
  names = placementAttributes,
): CoordinateFrame {
  if (!placement) return outer;
  const direction = (attribute: string): Vector | null =>
    unit(toVector(placement.ref(attribute)?.numbers("DirectionRatios") ?? []));
  const z = direction(names.z) ?? [0, 0, 1];
  const y = unit(cross(z, direction(names.x) ?? [1, 0, 0])) ?? unit(cross(z, [0, 1, 0])) ?? [0, 1, 0];
  return {
    origin: transformPoint(outer, toVector(placement.ref(names.origin)?.numbers("Coordinates") ?? [])),
    axes: [rotate(outer, cross(y, z)), rotate(outer, y), rotate(outer, z)],
  };
}

/** Works out where products stand in the model's own coordinates and unit. */
export class Placements {
  /** Only the placements that others are relative to. */
  readonly #parents = new Map<number, CoordinateFrame | null>();

  /** Null unless the product is placed by a chain of IfcLocalPlacement, or of linear ones that state their result. */
  of(product: Instance): CoordinateFrame | null {
    return this.#resolve(product.ref("ObjectPlacement"), 0);
  }

  #resolve(placement: Instance | null, depth: number): CoordinateFrame | null {
    if (!placement || depth > longestChain) return null;
    const isLocal = placement.is("IfcLocalPlacement");
    const own = placement.ref(isLocal ? "RelativePlacement" : "CartesianPosition");
    if (!isLocal && !own) return null;
    const parent = placement.ref("PlacementRelTo");
    if (parent && !this.#parents.has(parent.row)) this.#parents.set(parent.row, this.#resolve(parent, depth + 1));
    const outer = parent ? this.#parents.get(parent.row) : identity;
    return outer ? placedFrame(outer, own) : null;
  }
}
