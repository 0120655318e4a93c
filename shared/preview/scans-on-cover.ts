import type { PointBatch } from "../cloud";
import {
  applyPose,
  distanceBetween,
  faceArea,
  lyingTogether,
  median,
  movePoints,
  pointAt,
  spreadIndices,
} from "../geometry";
import type { Bounds, Pose, Vec3 } from "../geometry";
import { spread } from "./camera";
import { positionsOf } from "./draw-cloud";

export interface SampledFile {
  /** One for each scan, in the file's frame. */
  batches: PointBatch[];
  /** Those that the file states. */
  stations: Vec3[];
  pose: Pose;
}

const sameStationMetres = 0.01;
const strayShare = 0.02;

/**
 * The files that lie together, each with its points moved by its pose. Files whose scanners all stood on one spot were
 * never registered, and would cross each other at random, so only the first of them is taken.
 */
export function scansOnCover<File extends SampledFile>(files: File[]): File[] {
  const taken: Vec3[] = [];
  const parts = files.flatMap((file) => {
    const own = positionsOf(file.batches);
    if (own.length === 0) return [];
    const stated = file.stations.length > 0 ? file.stations : crowdsRoundOrigin(own) ? [[0, 0, 0] as Vec3] : [];
    const stations = stated.map((station) => applyPose(file.pose, station));
    const isTaken = (station: Vec3): boolean => taken.some((at) => distanceBetween(at, station) < sameStationMetres);
    if (stations.length > 0 && stations.every(isTaken)) return [];
    taken.push(...stations);
    const xyz = movePoints(file.pose, own);
    const ends = [0, 1, 2].map((axis) => spread(xyz, 3, axis, strayShare));
    const [min, max] = [0, 1].map((end) => ends.map((range) => range[end]) as Vec3);
    const bounds: Bounds = { min, max };
    return { file: { ...file, batches: withPositions(file.batches, xyz) }, bounds, weight: faceArea(bounds) };
  });
  return lyingTogether(parts).map(({ file }) => file);
}

/** As the points of a scan do that is still in its scanner's own frame. */
function crowdsRoundOrigin(xyz: Float64Array): boolean {
  const points = spreadIndices(xyz.length / 3, 2_000).map((index) => pointAt(xyz, index));
  const [x, y] = [0, 1].map((axis) => median(points.map((point) => point[axis])));
  return Math.hypot(x, y) < 0.25 * median(points.map((point) => Math.hypot(point[0], point[1])));
}

function withPositions(batches: PointBatch[], xyz: Float64Array): PointBatch[] {
  let first = 0;
  return batches.map((batch) => {
    const [x, y, z] = [0, 1, 2].map((axis) => batch.x.map((_, point) => xyz[3 * (first + point) + axis]));
    first += batch.count;
    return { ...batch, x, y, z };
  });
}
