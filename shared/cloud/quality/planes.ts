import { dot, type Bounds, type Patch, type Vec3 } from "../../geometry";

/** Patches that lie in one plane, and the box that they cover. */
export interface Plane extends Bounds {
  normal: Vec3;
  /** `dot(normal, point)` of its points. */
  offset: number;
  /** How far from it its points may lie. */
  thickness: number;
  patches: number;
}

/** Old walls and floors are this far from true. */
const unevennessMetres = 0.03;
const parallelCosine = Math.cos((10 * Math.PI) / 180);
/** Bounds the work on a scan of terrain or foliage, where nearly every patch has a plane of its own. */
const mostPlanes = 200;

/** Largest first. The patches whose normals are surest each found a plane, which the others then join. */
export function planesOf(patches: Patch[]): Plane[] {
  const planes: Plane[] = [];
  const surestFirst = [...patches].sort((a, b) => a.residual / a.radius - b.residual / b.radius);
  for (const { centre, normal, radius, residual } of surestFirst) {
    let plane = planes.find((each) => Math.abs(dot(each.normal, normal)) > parallelCosine && inPlane(each, centre));
    if (!plane) {
      if (planes.length === mostPlanes) continue;
      const thickness = unevennessMetres + 2 * residual;
      plane = { normal, offset: dot(normal, centre), thickness, patches: 0, min: [...centre], max: [...centre] };
      planes.push(plane);
    }
    plane.patches++;
    for (let axis = 0; axis < 3; axis++) {
      const reach = radius * Math.sqrt(Math.max(0, 1 - normal[axis] * normal[axis]));
      plane.min[axis] = Math.min(plane.min[axis], centre[axis] - reach);
      plane.max[axis] = Math.max(plane.max[axis], centre[axis] + reach);
    }
  }
  return planes.sort((a, b) => b.patches - a.patches);
}

export function inPlane({ normal, offset, thickness }: Plane, point: Vec3): boolean {
  return Math.abs(dot(normal, point) - offset) <= thickness;
}

/** Whether the point lies within `margin` of the box, along the first `axes` axes. */
export function nearBox({ min, max }: Bounds, point: Vec3, margin: number, axes: 2 | 3): boolean {
  for (let axis = 0; axis < axes; axis++) {
    if (point[axis] < min[axis] - margin || point[axis] > max[axis] + margin) return false;
  }
  return true;
}
