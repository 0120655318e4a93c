import { dot, length, subtract, type Vec3 } from "../geometry";
import type { Surfel } from "./surface";

const rows = 64;
const columns = 2 * rows;
const binRadians = Math.PI / rows;
/** A ray that ends nearer than this to a surface ends on it, given what scanners and builders achieve. */
const onSurfaceMetres = 0.1;
/** To that come the errors of angles: a scanner's over its range, and a normal's over its surfel. */
const slack = { perRange: 0.005, perRadius: 0.2 };
/** A ray that grazes a surface more flatly than this may miss it by the error of its normal. */
const grazingSine = 0.15;

/** The rays of one scan, from its station to its points. The space along each was empty. */
export class Rays {
  /** The ends relative to the station, ordered by their bin of azimuth and elevation. */
  private readonly ends: Float32Array;
  private readonly binStarts = new Uint32Array(rows * columns + 1);

  constructor(
    readonly station: Vec3,
    xyz: Float64Array,
  ) {
    const bins = new Uint16Array(xyz.length / 3);
    for (let i = 0; i < bins.length; i++) {
      const x = xyz[3 * i] - station[0];
      const y = xyz[3 * i + 1] - station[1];
      const row = rowOf(Math.atan2(xyz[3 * i + 2] - station[2], Math.sqrt(x * x + y * y)));
      bins[i] = row * columns + (columnOf(Math.atan2(y, x)) % columns);
      this.binStarts[bins[i] + 1]++;
    }
    for (let bin = 0; bin < rows * columns; bin++) this.binStarts[bin + 1] += this.binStarts[bin];
    const next = this.binStarts.slice();
    this.ends = new Float32Array(xyz.length);
    for (let i = 0; i < bins.length; i++) {
      const place = 3 * next[bins[i]]++;
      for (let axis = 0; axis < 3; axis++) this.ends[place + axis] = xyz[3 * i + axis] - station[axis];
    }
  }

  /** Of the rays that reach a surfel, the share that pass through it. Null if none reaches it. */
  shareThrough({ centre, normal, radius }: Surfel): number | null {
    const towards = subtract(centre, this.station);
    const range = length(towards);
    const depth = dot(towards, normal);
    if (range < 2 * radius || Math.abs(depth) < grazingSine * range) return null;
    const margin = onSurfaceMetres + slack.perRange * range + slack.perRadius * radius;
    const spread = radius / range;
    const elevation = Math.asin(towards[2] / range);
    const azimuth = Math.atan2(towards[1], towards[0]);
    const sideways = Math.min(Math.PI, spread / Math.cos(elevation));
    const firstColumn = columnOf(azimuth - sideways);
    const lastColumn = Math.min(firstColumn + columns - 1, columnOf(azimuth + sideways));
    const { ends, binStarts } = this;
    let [reached, passed] = [0, 0];
    for (let row = rowOf(elevation - spread); row <= rowOf(elevation + spread); row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const bin = row * columns + (column % columns);
        for (let at = 3 * binStarts[bin]; at < 3 * binStarts[bin + 1]; at += 3) {
          const endDepth = ends[at] * normal[0] + ends[at + 1] * normal[1] + ends[at + 2] * normal[2];
          const beyond = (endDepth - depth) * Math.sign(depth);
          if (beyond < -margin) continue;
          const toPlane = depth / endDepth;
          const x = ends[at] * toPlane - towards[0];
          const y = ends[at + 1] * toPlane - towards[1];
          const z = ends[at + 2] * toPlane - towards[2];
          if (!(x * x + y * y + z * z < radius * radius)) continue;
          reached++;
          if (beyond > margin) passed++;
        }
      }
    }
    return reached > 0 ? passed / reached : null;
  }
}

function rowOf(elevation: number): number {
  return Math.max(0, Math.min(rows - 1, Math.floor((elevation + Math.PI / 2) / binRadians)));
}

/** Never negative, and not yet wrapped round. */
function columnOf(azimuth: number): number {
  return Math.floor((azimuth + 2 * Math.PI) / binRadians);
}
