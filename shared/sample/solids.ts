import type { Bounds, Vec3 } from "../geometry";
import type { MaterialName } from "./materials";

export type SolidAxis = 0 | 1 | 2;
export type Span = [from: number, to: number];
export type Corner = [u: number, v: number];

/** A convex outline drawn along an axis. Its corners run anticlockwise in the next two axes: (y, z), (z, x) or (x, y). */
export interface Prism extends Bounds {
  axis: SolidAxis;
  outline: Corner[];
  material: MaterialName;
}

interface Ball extends Bounds {
  material: MaterialName;
}

export type Solid = Prism | Ball;

export function box([x0, x1]: Span, [y0, y1]: Span, z: Span, material: MaterialName): Prism {
  // prettier-ignore
  return prism(2, [[x0, y0], [x1, y0], [x1, y1], [x0, y1]], z, material);
}

export function prism(axis: SolidAxis, corners: Corner[], span: Span, material: MaterialName): Prism {
  const [a, b, c] = corners;
  const clockwise = (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0]);
  const extent = (pick: (...values: number[]) => number): Vec3 =>
    onAxes(axis, pick(...span), pick(...corners.map(([u]) => u)), pick(...corners.map(([, v]) => v)));
  const outline = clockwise ? [...corners].reverse() : corners;
  return { axis, outline, material, min: extent(Math.min), max: extent(Math.max) };
}

/** A beam along x whose underside slopes from one (y, z) to another. */
export function slope(x: Span, [y0, z0]: Corner, [y1, z1]: Corner, height: number, material: MaterialName): Prism {
  // prettier-ignore
  return prism(0, [[y0, z0], [y1, z1], [y1, z1 + height], [y0, z0 + height]], x, material);
}

export function post(x: number, y: number, radius: number, z: Span, material: MaterialName): Prism {
  const angles = Array.from({ length: 12 }, (_, i) => (i * Math.PI) / 6);
  const corners = angles.map((angle): Corner => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
  return prism(2, corners, z, material);
}

export function ball([x, y, z]: Vec3, radius: number, material: MaterialName): Ball {
  return { min: [x - radius, y - radius, z - radius], max: [x + radius, y + radius, z + radius], material };
}

/** The vector with `along` on the axis, and `u` and `v` on the next two. */
export function onAxes(axis: SolidAxis, along: number, u: number, v: number): Vec3 {
  if (axis === 0) return [along, u, v];
  return axis === 1 ? [v, along, u] : [u, v, along];
}

export function around(centre: number, width: number): Span {
  return [centre - width / 2, centre + width / 2];
}

export function shifted(solid: Prism, by: Vec3): Prism {
  const { axis, outline, min, max, material } = solid;
  const corners = outline.map(([u, v]): Corner => [u + by[(axis + 1) % 3], v + by[(axis + 2) % 3]]);
  return prism(axis, corners, [min[axis] + by[axis], max[axis] + by[axis]], material);
}
