// Models made of boxes, scans of them, and planted moves, for the tests of alignment.
import { BoxGeometry } from "three";
import { ModelSurface } from "../../shared/alignment/model-surface";
import type { SampledCloud } from "../../shared/alignment/scan-surface";
import { applyPose, type Bounds, type Pose, type Vec3 } from "../../shared/geometry/frames";
import { turnAbout } from "../../shared/geometry/pose";
import { bellShaped, seededRandom } from "../../shared/geometry/random";
import { median, spreadIndices } from "../../shared/geometry/statistics";
import { add, distanceBetween, pointAt, scale, subtract } from "../../shared/geometry/vector";
import { batchElements } from "../../shared/model/batches";
import type { ModelGeometry } from "../../shared/model/model";
import { placedShape } from "../../shared/model/shape";

export type Boxes = Record<string, Bounds>;

export function boxModel(boxes: Boxes): ModelSurface {
  const meshes = batchElements(
    Object.values(boxes).map(({ min, max }, id) => {
      const { attributes, index } = new BoxGeometry(1, 1, 1).translate(0.5, 0.5, 0.5);
      const vertices = Float32Array.from({ length: 6 * attributes.position.count }, (_, i) =>
        attributes[i % 6 < 3 ? "position" : "normal"].getComponent(Math.floor(i / 6), i % 3),
      );
      const [x, y, z] = subtract(max, min);
      const matrix = [x, 0, 0, 0, 0, 0, -y, 0, 0, z, 0, 0, min[0], min[2], -min[1], 1];
      const shape = placedShape(vertices, Uint32Array.from(index?.array ?? []), matrix, [0, 0, 0, 255]);
      return { id, isSpace: false, shapes: shape ? [shape] : [] };
    }),
  );
  const names = Object.keys(boxes);
  const elements = meshes.elements.map((element) => ({ ...element, type: "IfcElement", name: names[element.id] }));
  return new ModelSurface({ ...meshes, elements } as ModelGeometry & { bounds: Bounds });
}

/** Four walls, a floor and a ceiling round the given space. */
export function roomAround({ min: [x0, y0, z0], max: [x1, y1, z1] }: Bounds): Boxes {
  return {
    west: { min: [x0 - 0.2, y0, z0], max: [x0, y1, z1] },
    east: { min: [x1, y0, z0], max: [x1 + 0.2, y1, z1] },
    south: { min: [x0, y0 - 0.12, z0], max: [x1, y0, z1] },
    north: { min: [x0, y1, z0], max: [x1, y1 + 0.2, z1] },
    floor: { min: [x0, y0, z0 - 0.25], max: [x1, y1, z0] },
    ceiling: { min: [x0, y0, z1], max: [x1, y1, z1 + 0.25] },
  };
}

/** What a scanner with 3 mm of noise and a range of 15 m sees of the boxes. */
export function scanOfBoxes(boxes: Boxes, station: Vec3): Float64Array {
  const random = seededRandom(7);
  const step = 0.03;
  const points: number[] = [];
  for (let azimuth = 0.001; azimuth < 2 * Math.PI; azimuth += step) {
    for (let elevation = -1.001; elevation < 1.5; elevation += step) {
      const level = Math.cos(elevation);
      const direction: Vec3 = [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation)];
      const range = Math.min(...Object.values(boxes).map((box) => rangeTo(box, station, direction)));
      if (range < 15) points.push(...add(station, scale(direction, range + 0.003 * bellShaped(random))));
    }
  }
  return Float64Array.from(points);
}

function rangeTo({ min, max }: Bounds, from: Vec3, direction: Vec3): number {
  let [entry, exit] = [0, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const [a, b] = [(min[axis] - from[axis]) / direction[axis], (max[axis] - from[axis]) / direction[axis]];
    entry = Math.max(entry, Math.min(a, b));
    exit = Math.min(exit, Math.max(a, b));
  }
  return entry < exit ? entry : Infinity;
}

/** One scan without a pose. */
export function cloudOf(xyz: Float64Array): SampledCloud {
  return { xyz, scans: [{ points: xyz.length / 3, origin: [0, 0, 0] }] };
}

export function plantedMove(degrees: number, shift: Vec3): Pose {
  return turnAbout([0, 0, (degrees * Math.PI) / 180], shift);
}

export function mapPoints(xyz: Float64Array, change: (point: Vec3) => Vec3): Float64Array {
  return Float64Array.from(Array.from({ length: xyz.length / 3 }, (_, i) => change(pointAt(xyz, i))).flat());
}

/** The median distance between the places that two poses give the points. */
export function poseError(xyz: Float64Array, found: Pose | undefined, truth: Pose): number {
  if (!found) return Infinity;
  const points = spreadIndices(xyz.length / 3, 500).map((index) => pointAt(xyz, index));
  return median(points.map((point) => distanceBetween(applyPose(found, point), applyPose(truth, point))));
}
