import {
  add,
  applyPose,
  chain,
  cross,
  distanceBetween,
  eigenpairs,
  length,
  scale,
  subtract,
  translationBy,
  unitRotation,
  type Vec3,
} from "../geometry";
import { phrase } from "../i18n";
import { Failure } from "../io";
import type { PairFit, PointPair } from "./results";

/** Points nearer to one line than this share of their extent leave the turn about that line to chance. */
const leastBreadthShare = 0.02;

/** The rigid motion of least squares, by Horn's method of unit quaternions, which never mirrors. */
export function fitPointPairs(pairs: PointPair[]): PairFit {
  if (pairs.length < 3) {
    throw new Failure(
      "invalid",
      phrase("Alignment needs three pairs of points, not {count}.", { count: pairs.length }),
      "Pick more pairs.",
    );
  }
  const [scan, model] = (["scan", "model"] as const).map((side) =>
    centred(
      pairs.map((pair) => pair[side]),
      side,
    ),
  );
  const sum = (i: number, j: number): number =>
    scan.arms.reduce((total, arm, n) => total + arm[i] * model.arms[n][j], 0);
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = [0, 1, 2].map((i) => [0, 1, 2].map((j) => sum(i, j)));
  const [w, x, y, z] = eigenpairs([
    [xx + yy + zz, yz - zy, zx - xz, xy - yx],
    [yz - zy, xx - yy - zz, xy + yx, zx + xz],
    [zx - xz, xy + yx, yy - xx - zz, yz + zy],
    [xy - yx, zx + xz, yz + zy, zz - xx - yy],
  ])[0].vector;
  const rotation = unitRotation({ w, x, y, z });
  const transform = chain(translationBy(scale(scan.centre, -1)), { rotation, translation: model.centre });
  return {
    transform,
    residualsMetres: pairs.map((pair) => distanceBetween(applyPose(transform, pair.scan), pair.model)),
  };
}

function centred(points: Vec3[], side: keyof PointPair): { centre: Vec3; arms: Vec3[] } {
  const centre = scale(points.reduce(add), 1 / points.length);
  const arms = points.map((point) => subtract(point, centre));
  const longest = arms.reduce((a, b) => (length(b) > length(a) ? b : a));
  if (!arms.some((arm) => length(cross(arm, longest)) > leastBreadthShare * length(longest) ** 2 + 1e-9)) {
    const message =
      side === "scan"
        ? phrase("The points picked in the scan lie on one line.")
        : phrase("The points picked in the model lie on one line.");
    throw new Failure("invalid", message, "Pick points that form a wide triangle, such as three corners of a room.");
  }
  return { centre, arms };
}
