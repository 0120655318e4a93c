import type { Pose, Vec3 } from "../../cloud/geometry";
import type { Report } from "../report";
import { numberIn, numberOf } from "./values";
import { child, type Element } from "./xml-tree";

/** Wide enough for a quaternion that was computed in single precision or printed with six decimals. */
const normTolerance = 1e-5;

/** Null if there is none, or if a number in it cannot be read. */
export function readPose(parent: Element, report: Report): Pose | null {
  const pose = child(parent, "pose");
  if (!pose) return null;
  const turn = readHalf(pose, "rotation", ["w", "x", "y", "z"], [1, 0, 0, 0], report);
  const shift = readHalf(pose, "translation", ["x", "y", "z"], [0, 0, 0], report);
  if (!turn || !shift) return null;
  const unit = normalised(turn, report);
  return { rotation: { w: unit[0], x: unit[1], y: unit[2], z: unit[3] }, translation: shift as Vec3 };
}

function readHalf(pose: Element, name: string, parts: string[], identity: number[], report: Report): number[] | null {
  const half = child(pose, name);
  if (!half) {
    report.add("e57-incomplete-pose", `has a pose without a ${name}`);
    return identity;
  }
  if (half.children.some((part) => part.tag.attributes.get("precision") === "single" && numberOf(part))) {
    report.add("e57-single-precision-pose", `has its ${name} in single precision, where the standard requires double`);
  }
  const values = parts.map((part) => numberIn(half, part));
  return values.includes(null) ? null : (values as number[]);
}

function normalised(quaternion: number[], report: Report): number[] {
  const norm = Math.hypot(...quaternion);
  if (norm === 0) {
    report.add("e57-zero-rotation", "has a rotation quaternion of four zeros");
    return [1, 0, 0, 0];
  }
  if (Math.abs(norm - 1) > normTolerance) report.add("e57-rotation-not-unit", `has a quaternion of length ${norm}`);
  // Dividing by what is 1 but for rounding would only change the last digits of what the file says.
  return Math.abs(norm - 1) < 1e-14 ? quaternion : quaternion.map((part) => part / norm);
}
