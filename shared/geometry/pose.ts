import { applyPose, rotationMatrix, type Pose, type Vec3 } from "./frames";
import { length, scale } from "./vector";

export function translationBy(translation: Vec3): Pose {
  return { rotation: { w: 1, x: 0, y: 0, z: 0 }, translation };
}

/** A turn about the vector by its length in radians, then a translation. */
export function turnAbout(vector: Vec3, translation: Vec3 = [0, 0, 0]): Pose {
  const angle = length(vector);
  const [x, y, z] = scale(vector, angle === 0 ? 0 : Math.sin(angle / 2) / angle);
  return { rotation: unitRotation({ w: Math.cos(angle / 2), x, y, z }), translation };
}

/** Of length 1 and with w ≥ 0, as E57 stores it. A quaternion of no length stands for no turn. */
export function unitRotation({ w, x, y, z }: Pose["rotation"]): Pose["rotation"] {
  const norm = Math.hypot(w, x, y, z) * (w < 0 ? -1 : 1);
  if (norm === 0 || !Number.isFinite(norm)) return { w: 1, x: 0, y: 0, z: 0 };
  return { w: w / norm, x: x / norm, y: y / norm, z: z / norm };
}

/** The motions one after another, the first first. */
export function chain(...poses: Pose[]): Pose {
  return poses.reduce(({ rotation: b, translation }, next) => {
    const a = next.rotation;
    const rotation = unitRotation({
      w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
      x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
      y: a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
      z: a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
    });
    return { rotation, translation: applyPose(next, translation) };
  });
}

export function invert({ rotation: { w, x, y, z }, translation }: Pose): Pose {
  return chain(translationBy(scale(translation, -1)), { rotation: { w, x: -x, y: -y, z: -z }, translation: [0, 0, 0] });
}

export function movePoints({ rotation, translation: t }: Pose, xyz: ArrayLike<number>): Float64Array {
  const r = rotationMatrix(rotation);
  const moved = new Float64Array(xyz.length);
  for (let i = 0; i + 2 < xyz.length; i += 3) {
    const x = xyz[i];
    const y = xyz[i + 1];
    const z = xyz[i + 2];
    moved[i] = r[0] * x + r[1] * y + r[2] * z + t[0];
    moved[i + 1] = r[3] * x + r[4] * y + r[5] * z + t[1];
    moved[i + 2] = r[6] * x + r[7] * y + r[8] * z + t[2];
  }
  return moved;
}
