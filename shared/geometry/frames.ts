export type Vec3 = [x: number, y: number, z: number];

/** x, y or z, as a place in a `Vec3`. */
export type Axis = 0 | 1 | 2;

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

/** A rigid motion, `R * point + translation`, with R given as a unit quaternion. Lengths are metres. */
export interface Pose {
  rotation: { w: number; x: number; y: number; z: number };
  translation: Vec3;
}

export const identityPose: Pose = { rotation: { w: 1, x: 0, y: 0, z: 0 }, translation: [0, 0, 0] };

/** The nine elements of R, row by row. */
export function rotationMatrix({ w, x, y, z }: Pose["rotation"]): number[] {
  // prettier-ignore
  return [
    1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y),
    2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x),
    2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y),
  ];
}

export function applyPose({ rotation, translation: t }: Pose, [x, y, z]: Vec3): Vec3 {
  const r = rotationMatrix(rotation);
  return [
    r[0] * x + r[1] * y + r[2] * z + t[0],
    r[3] * x + r[4] * y + r[5] * z + t[1],
    r[6] * x + r[7] * y + r[8] * z + t[2],
  ];
}
