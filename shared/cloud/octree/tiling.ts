import { distanceBetween, medianPoint, quantile, sorted, type Vec3 } from "../../geometry";
import { viewerLimits } from "../../limits";
import type { ScanBatch } from "./cloud";
import { coordinateBits, recordWords, spareBits, spareMask } from "./record";

const tileQuanta = 2 ** coordinateBits;
const [narrowestTileMetres, widestTileMetres] = [2 ** 11, 2 ** 16];
/** Beyond this a double has no millimetres left: such a point is garbage. */
const farthestMetres = 1e12;

/** Receives a run of records that lie in one tile. `from` and `to` count words. */
export type TakeRun = (corner: Vec3, records: Int32Array, from: number, to: number) => void;

/**
 * Divides all space into equal cubes, each the root of an octree. Hence the build needs no bounds in advance, and a scan
 * that was left 5,000 km from the others costs them no precision. A building lies within one tile.
 */
export class Tiling {
  readonly quantum: number;
  /** One of the sample's own points, within its bulk. */
  readonly middle: Vec3;
  readonly #origin: Vec3;
  /** Each tile has one corner object, so that it can serve as a key. */
  readonly #corners = new Map<string, Vec3>();
  readonly #intensity: { lowest: number; factor: number };
  #records = new Int32Array(0);

  /** `intensities` are the sample's; those of a real scan fill little of the sensor's range, so they are stretched. */
  constructor(points: Vec3[], intensities: Float32Array) {
    const sane = points.filter((point) => distanceBetween(point, [0, 0, 0]) < farthestMetres);
    const medians = medianPoint(sane);
    const nearer = (a: Vec3, b: Vec3): Vec3 => (distanceBetween(b, medians) < distanceBetween(a, medians) ? b : a);
    this.middle = sane.length > 0 ? sane.reduce(nearer) : [0, 0, 0];
    const reach = quantile(sorted(sane.map((point) => distanceBetween(point, this.middle))), 0.4) || 0;
    const edge = Math.min(widestTileMetres, Math.max(narrowestTileMetres, 2 ** Math.ceil(Math.log2(16 * reach))));
    this.quantum = edge / tileQuanta;
    // A third is far from every halving, so the upper levels do not cut through the building.
    this.#origin = this.middle.map((value) => value - edge / 3) as Vec3;
    const ascending = sorted(intensities);
    const [low, high] = [quantile(ascending, 0.005), quantile(ascending, 0.995)];
    this.#intensity = high > low ? { lowest: low, factor: 255 / (high - low) } : { lowest: 0, factor: 255 };
    this.#cornerOf(...this.middle);
  }

  get tileMetres(): number {
    return this.quantum * tileQuanta;
  }

  /** The runs are lent: the next call overwrites them. */
  encode(batch: ScanBatch, take: TakeRun): void {
    if (this.#records.length < batch.count * recordWords) this.#records = new Int32Array(batch.count * recordWords);
    this.#encodeColours(batch);
    for (let from = 0; from < batch.count;) {
      const corner = this.#cornerOf(batch.x[from], batch.y[from], batch.z[from]);
      const to = corner ? this.#encodePositions(batch, from, corner) : from;
      if (corner && to > from) take(corner, this.#records, from * recordWords, to * recordWords);
      from = Math.max(to, from + 1);
    }
  }

  /** Returns the first point that is not in this tile. */
  #encodePositions({ x, y, z, count, scan }: ScanBatch, from: number, [cornerX, cornerY, cornerZ]: Vec3): number {
    const [records, scale] = [this.#records, 1 / this.quantum];
    const [scanLow, scanHigh] = [scan & spareMask, (scan >> spareBits) & spareMask];
    for (let i = from; i < count; i++) {
      const u = (x[i] - cornerX) * scale + 0.5;
      const v = (y[i] - cornerY) * scale + 0.5;
      const w = (z[i] - cornerZ) * scale + 0.5;
      if (!(u >= 0 && u < tileQuanta && v >= 0 && v < tileQuanta && w >= 0 && w < tileQuanta)) return i;
      records[recordWords * i] = (u << spareBits) | scanLow;
      records[recordWords * i + 1] = (v << spareBits) | scanHigh;
      records[recordWords * i + 2] = w << spareBits;
    }
    return count;
  }

  /** Where a scan lacks colour or intensity, the other stands in as a grey. */
  #encodeColours({ colour: colours, intensity: intensities, count }: ScanBatch): void {
    const records = this.#records;
    const { lowest, factor } = this.#intensity;
    for (let i = 0; i < count; i++) {
      let grey = intensities ? ((intensities[i] - lowest) * factor) | 0 : colours ? colours[3 * i + 1] : 190;
      if (grey >>> 8) grey = grey < 0 ? 0 : 255;
      const rgb = colours ? colours[3 * i] | (colours[3 * i + 1] << 8) | (colours[3 * i + 2] << 16) : grey * 0x010101;
      records[recordWords * i + 3] = rgb | (grey << 24);
    }
  }

  #cornerOf(...point: Vec3): Vec3 | null {
    if (!(distanceBetween(point, [0, 0, 0]) < farthestMetres)) return null;
    const { tileMetres, quantum } = this;
    const steps = point.map((value, axis) => Math.floor((value - this.#origin[axis] + quantum / 2) / tileMetres));
    const key = steps.join();
    if (!this.#corners.has(key) && this.#corners.size < viewerLimits.cloudTiles) {
      this.#corners.set(key, steps.map((step, axis) => this.#origin[axis] + step * tileMetres) as Vec3);
    }
    return this.#corners.get(key) ?? null;
  }
}
