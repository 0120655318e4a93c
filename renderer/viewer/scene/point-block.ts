import { Box3, BufferAttribute, BufferGeometry, Matrix4, Points, Vector3, type Material } from "three";
import { recordPosition, recordScan, recordWords, spareBits, type TileRecords } from "../../../shared/cloud";
import type { Vec3 } from "../../../shared/geometry";
import { place, type PickProbe } from "./drawable";

/** A point near the pointer. */
export interface Candidate {
  point: Vec3;
  scan: number;
  distance: number;
  offPixels: number;
}

/** The points of one node, or of one preview, as one draw call. */
export class PointBlock {
  readonly object: Points;
  readonly count: number;
  /** Which measurement its distances to a model belong to. */
  distancesFrom: unknown = null;
  readonly #points: TileRecords;
  readonly #box: Box3;

  /** Takes `records` over, and makes them relative to their own low corner so that float32 holds them exactly. */
  constructor(
    { corner, records }: TileRecords,
    private readonly quantum: number,
    material: Material,
  ) {
    const [low, high] = [[Infinity, Infinity, Infinity], [0, 0, 0]]; // prettier-ignore
    for (let axis = 0; axis < 3; axis++) {
      for (let at = axis; at < records.length; at += recordWords) {
        low[axis] = Math.min(low[axis], records[at] >>> spareBits);
        high[axis] = Math.max(high[axis], records[at] >>> spareBits);
      }
      for (let at = axis; at < records.length; at += recordWords) records[at] -= low[axis] << spareBits;
    }
    const [min, max] = [low, high].map((end) =>
      new Vector3(...end).multiplyScalar(quantum).add(new Vector3(...corner)),
    );
    this.#box = new Box3(min, max);
    this.#points = { corner: min.toArray(), records };
    this.count = records.length / recordWords;
    this.object = new Points(new BufferGeometry().setAttribute("record", new BufferAttribute(records, 4)), material);
    this.object.frustumCulled = false;
    place(this.object, new Matrix4().makeScale(quantum, quantum, quantum).setPosition(min));
    this.drawShare(1);
  }

  get drawn(): number {
    return this.object.geometry.drawRange.count;
  }

  drawShare(share: number): void {
    this.object.geometry.setDrawRange(0, Math.ceil(this.count * share));
  }

  /** In metres from `origin`, which is in the file's frame. */
  positions(): { origin: Vec3; positions: Float32Array<ArrayBuffer> } {
    const { corner, records } = this.#points;
    const positions = new Float32Array(3 * this.count);
    for (let i = 0; i < this.count; i++) {
      for (let axis = 0; axis < 3; axis++)
        positions[3 * i + axis] = (records[recordWords * i + axis] >>> spareBits) * this.quantum;
    }
    return { origin: corner, positions };
  }

  setDistances(distances: Float32Array | null, from: unknown): void {
    const { geometry } = this.object;
    // three.js frees only the buffers that a geometry holds when it is disposed of; the rest are uploaded again.
    geometry.dispose();
    if (distances) geometry.setAttribute("modelDistance", new BufferAttribute(distances, 1));
    else geometry.deleteAttribute("modelDistance");
    this.distancesFrom = from;
  }

  /** The drawn points within `pixels` of a probe whose ray is in the file's frame. */
  near({ ray, pixelAt }: PickProbe, pixels: number): Candidate[] {
    const farthest = this.#box.distanceToPoint(ray.origin) + this.#box.min.distanceTo(this.#box.max);
    if (!ray.intersectsBox(this.#box.clone().expandByScalar(pixels * pixelAt(farthest)))) return [];
    const { quantum, drawn } = this;
    const { records } = this.#points;
    const [start, direction] = [this.#box.min.clone().sub(ray.origin), ray.direction];
    const found: Candidate[] = [];
    for (let at = 0; at < drawn * recordWords; at += recordWords) {
      const x = start.x + (records[at] >>> spareBits) * quantum;
      const y = start.y + (records[at + 1] >>> spareBits) * quantum;
      const z = start.z + (records[at + 2] >>> spareBits) * quantum;
      const distance = x * direction.x + y * direction.y + z * direction.z;
      const squared =
        (x - distance * direction.x) ** 2 + (y - distance * direction.y) ** 2 + (z - distance * direction.z) ** 2;
      const pixel = pixelAt(distance);
      if (distance <= 0 || squared > (pixels * pixel) ** 2) continue;
      const offPixels = Math.sqrt(squared) / pixel;
      found.push({
        point: recordPosition(this.#points, at, quantum),
        scan: recordScan(records, at),
        distance,
        offPixels,
      });
    }
    return found;
  }

  dispose(): void {
    this.object.geometry.dispose();
  }
}
