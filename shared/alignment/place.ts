import {
  add,
  applyPose,
  chain,
  distanceBetween,
  identityPose,
  invert,
  medianPoint,
  pointAt,
  spreadIndices,
  subtract,
  translationBy,
  type Pose,
  type Vec3,
} from "../geometry";
import type { Georeference } from "../model";
import { medianDistance } from "./distances";
import { mapToMap } from "./map-to-map";
import type { ModelSurface } from "./model-surface";
import type { Placement } from "./results";

/** A scan that lies farther than this from the model, beyond the model's own size, was not placed with it. */
const nearMetres = 100;

/** `scanCrs` is the scan file's coordinateMetadata. `xyz` holds at least one of its points. */
export async function placeScan(
  xyz: Float64Array,
  scanCrs: string | null,
  model: ModelSurface,
  georeference: Georeference | null,
): Promise<Placement> {
  const points = spreadIndices(xyz.length / 3, 1_000).map((index) => pointAt(xyz, index));
  const middle = medianPoint(points);
  const betweenMaps =
    georeference && (await mapToMap(scanCrs, middle, georeference.crs, applyPose(georeference.toMap[0], model.origin)));
  const byMap = (georeference?.toMap ?? []).flatMap((toMap) =>
    [...(betweenMaps ? [betweenMaps] : []), identityPose].map((first) => chain(first, invert(toMap))),
  );
  const candidates = [
    ...byMap.map((transform) => ({ transform, method: "georeferencing" as const })),
    { transform: identityPose, method: "as-placed" as const },
  ];
  const scored = candidates.map((each) => ({ ...each, metres: medianDistance(xyz, model, each.transform) }));
  // What the files declare comes first, and gives way only to something that fits far better.
  const { transform, method, metres } = scored.reduce((best, next) =>
    next.metres < best.metres / 2 - 0.01 ? next : best,
  );
  const apart = !(metres < nearMetres + distanceBetween(model.bounds.max, model.bounds.min));
  if (!apart) return { transform, method, sideBySide: null };
  return { transform: identityPose, method: "as-placed", sideBySide: nextToModel(points, middle, model) };
}

/** Sets the scan down east of the model, so that both can be seen while pairs of points are picked. */
function nextToModel(points: Vec3[], middle: Vec3, { origin, bounds: { min, max } }: ModelSurface): Pose {
  const reach = medianPoint(points.map((point) => subtract(point, middle).map(Math.abs) as Vec3));
  const place: Vec3 = [max[0] + 4 * reach[0], (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
  return translationBy(subtract(add(origin, place), middle));
}
