import type { Pose, Vec3 } from "../../geometry";
import { phrase } from "../../i18n";
import type { E57Log } from "../log";
import { childNumber, numericValue } from "./values";
import { child, type E57Element } from "./xml-tree";

/** Wide enough for a quaternion that was computed in single precision or printed with six decimals. */
const normTolerance = 1e-5;

/** Null if there is none, or if a number in it cannot be read. */
export function readPose(parent: E57Element, log: E57Log): Pose | null {
  const pose = child(parent, "pose");
  if (!pose) return null;
  const quaternion = readHalf(pose, "rotation", ["w", "x", "y", "z"], [1, 0, 0, 0], log);
  const translation = readHalf(pose, "translation", ["x", "y", "z"], [0, 0, 0], log);
  if (!quaternion || !translation) return null;
  const [w, x, y, z] = normalised(quaternion, log);
  return { rotation: { w, x, y, z }, translation: translation as Vec3 };
}

const halfFaults = {
  rotation: {
    missing: phrase("{subject} has a pose without a rotation."),
    single: phrase("{subject} has its rotation in single precision, where the standard requires double."),
  },
  translation: {
    missing: phrase("{subject} has a pose without a translation."),
    single: phrase("{subject} has its translation in single precision, where the standard requires double."),
  },
};

function readHalf(
  pose: E57Element,
  name: keyof typeof halfFaults,
  parts: string[],
  identity: number[],
  log: E57Log,
): number[] | null {
  const half = child(pose, name);
  if (!half) {
    log.add("e57-incomplete-pose", halfFaults[name].missing);
    return identity;
  }
  if (half.children.some((part) => part.tag.attributes.get("precision") === "single" && numericValue(part))) {
    log.add("e57-single-precision-pose", halfFaults[name].single);
  }
  const values = parts.map((part) => childNumber(half, part));
  return values.includes(null) ? null : (values as number[]);
}

function normalised(quaternion: number[], log: E57Log): number[] {
  const norm = Math.hypot(...quaternion);
  if (norm === 0) {
    log.add("e57-zero-rotation", phrase("{subject} has a rotation quaternion of four zeros."));
    return [1, 0, 0, 0];
  }
  if (Math.abs(norm - 1) > normTolerance)
    log.add("e57-rotation-not-unit", phrase("{subject} has a quaternion of length {norm}.", { norm }));
  // Dividing by what is 1 but for rounding would only change the last digits of what the file says.
  return Math.abs(norm - 1) < 1e-14 ? quaternion : quaternion.map((part) => part / norm);
}
