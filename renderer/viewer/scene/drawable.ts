import { Box3, Matrix4, Quaternion, Vector3, type Object3D, type Ray } from "three";
import type { Bounds, Pose, Vec3 } from "../../../shared/geometry";
import type { DrawableSettings, ViewSettings } from "./settings";

/** A ray through the pointer, in the scene's frame. */
export interface PickProbe {
  ray: Ray;
  /** The metres that a pixel spans at this distance along the ray. */
  pixelAt(distance: number): number;
  section: Box3 | null;
  /** How far behind the foremost point a point may lie and still be meant. */
  depthMetres: number;
}

export interface Hit {
  /** In the file's own frame. */
  point: Vec3;
  distance: number;
  /** The scan's number, or the element's id. */
  part: number;
}

/** One file in the scene. It disposes of all that it allocates. */
export interface Drawable {
  readonly kind: "cloud" | "model";
  readonly object: Object3D;
  /** What a fit shows, in the scene's frame. */
  readonly bulk: Box3;
  /** Of drawables of one kind that lie far apart, a fit shows those that weigh most. */
  readonly weight: number;
  /** All of it, strays included. */
  readonly extent: Box3;
  show(own: DrawableSettings, view: ViewSettings): void;
  pick(probe: PickProbe): Hit | null;
  dispose(): void;
}

export function matrixOf({ rotation: { w, x, y, z }, translation }: Pose): Matrix4 {
  return new Matrix4().compose(new Vector3(...translation), new Quaternion(x, y, z, w), new Vector3(1, 1, 1));
}

export function boxOf({ min, max }: Bounds): Box3 {
  return new Box3(new Vector3(...min), new Vector3(...max));
}

export function place(object: Object3D, matrix: Matrix4): void {
  object.matrixAutoUpdate = false;
  object.matrix.copy(matrix);
  object.updateMatrixWorld(true);
}
