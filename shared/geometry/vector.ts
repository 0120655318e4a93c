import type { Bounds, Vec3 } from "./frames";

export function add(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vec3, factor: number): Vec3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function length(a: Vec3): number {
  return Math.sqrt(dot(a, a));
}

export function distanceBetween(a: Vec3, b: Vec3): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function normalise(a: Vec3): Vec3 {
  return scale(a, 1 / length(a));
}

export function pointAt(xyz: ArrayLike<number>, index: number): Vec3 {
  return [xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]];
}

/** The box round at least one box. */
export function boundsOf(parts: Bounds[]): Bounds {
  const extent = (side: "min" | "max"): Vec3 =>
    [0, 1, 2].map((axis) =>
      parts.reduce((far, part) => Math[side](far, part[side][axis]), parts[0][side][axis]),
    ) as Vec3;
  return { min: extent("min"), max: extent("max") };
}

/** False for what is no number, or lies so far beyond the Earth that its square would swallow every small distance. */
export function isUsable(x: number, y: number, z: number): boolean {
  return Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e9;
}
