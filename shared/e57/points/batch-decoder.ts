import type { PointBatch } from "../../cloud";
import type { Pose } from "../../geometry";
import { Columns } from "../binary/columns";
import type { RecordRun } from "../binary/compressed-vector-reader";
import { poseRows, Positions, type PositionFields } from "../binary/positions";
import { runRecords } from "../binary/streams";
import { fieldIndex, type Field } from "../document/prototype";
import type { KernelMemory } from "../kernel-memory";
import type { ValueRange } from "../summary";
import { channelNames, intensityChannel } from "./channels";
import { forEachStratifiedPick } from "./strata";

export interface BatchSettings {
  fields: Field[];
  position: PositionFields;
  /** In the order of `channelNames`; null for a field that the scan lacks. */
  channels: (ValueRange | null)[];
  pose: Pose | null;
  dropOrigin: boolean;
}

/** Turns runs into batches, which lie in the kernels' memory and last until the next is made. */
export class BatchDecoder {
  readonly #columns: Columns;
  readonly #positions: Positions;
  readonly #pose: number;
  readonly #list: number;
  readonly #colour: number;
  readonly #intensity: number;

  constructor(
    private readonly memory: KernelMemory,
    private readonly settings: BatchSettings,
  ) {
    this.#columns = new Columns(memory, settings.fields);
    this.#positions = new Positions(this.#columns, settings.position);
    this.#pose = memory.place(settings.pose ? poseRows(settings.pose) : []);
    [this.#list, this.#colour, this.#intensity] = [4, 3, 4].map((size) => memory.allocate(size * runRecords));
  }

  /** Keeps one record from each stratum of that length. */
  decode(run: RecordRun, stratumLength = 1): PointBatch {
    const { kernels, doubles } = this.memory;
    const { position, pose, dropOrigin, channels } = this.settings;
    this.#columns.load(run);
    if (position.state >= 0) this.#columns.measure(position.state);
    this.#positions.compute();
    const { x, y, z } = this.#positions;
    let count = kernels.listUsable(x, y, z, run.count, dropOrigin, this.#list);
    if (stratumLength > 1) count = this.#thin(run, count, stratumLength);
    if (count < run.count) for (const column of [x, y, z]) kernels.gatherDoubles(column, this.#list, count);
    if (pose) kernels.applyPose(x, y, z, count, this.#pose);
    const [xs, ys, zs] = [x, y, z].map((column) => doubles.subarray(column / 8, column / 8 + count));
    const colour = channels.slice(0, 3).includes(null) ? null : this.#decodeColour(count);
    return {
      count,
      x: xs,
      y: ys,
      z: zs,
      colour,
      intensity: channels[intensityChannel] && this.#decodeIntensity(count),
    };
  }

  #listed(count: number): Uint32Array {
    return new Uint32Array(this.memory.bytes.buffer, this.#list, count);
  }

  #thin(run: RecordRun, count: number, stratumLength: number): number {
    const list = this.#listed(count);
    let [next, kept] = [0, 0];
    forEachStratifiedPick(stratumLength, run.first, run.count, (index) => {
      while (next < count && list[next] < index) next++;
      if (next < count && list[next] === index) list[kept++] = list[next++];
    });
    return kept;
  }

  #decodeColour(count: number): Uint8Array {
    const { kernels, bytes } = this.memory;
    for (let channel = 0; channel < 3; channel++)
      this.#gather(kernels.gatherBytes, channel, count, this.#colour + channel);
    const colour = bytes.subarray(this.#colour, this.#colour + 3 * count);
    this.#forEachFlagged("isColorInvalid", count, (i) => colour.fill(128, 3 * i, 3 * i + 3));
    return colour;
  }

  #decodeIntensity(count: number): Float32Array {
    this.#gather(this.memory.kernels.gatherFractions, intensityChannel, count, this.#intensity);
    const intensity = new Float32Array(this.memory.bytes.buffer, this.#intensity, count);
    this.#forEachFlagged("isIntensityInvalid", count, (i) => (intensity[i] = 0));
    return intensity;
  }

  #gather(kernel: KernelMemory["kernels"]["gatherBytes"], channel: number, count: number, target: number): void {
    const { min, max } = this.settings.channels[channel] as ValueRange;
    const column = this.#columns.address(fieldIndex(this.settings.fields, channelNames[channel]));
    kernel(column, this.#list, count, min, 1 / (max - min), target);
  }

  #forEachFlagged(flag: string, count: number, visit: (point: number) => void): void {
    const field = fieldIndex(this.settings.fields, flag);
    if (field < 0) return;
    const [flags, list] = [this.#columns.values(field), this.#listed(count)];
    for (let i = 0; i < count; i++) if (flags[list[i]] === 1) visit(i);
  }
}

/** Gathers copies of batches of one scan into one. */
export class BatchCollector {
  readonly #parts: PointBatch[] = [];

  add({ count, x, y, z, colour, intensity }: PointBatch): void {
    const channels = { colour: colour && colour.slice(), intensity: intensity && intensity.slice() };
    this.#parts.push({ count, x: x.slice(), y: y.slice(), z: z.slice(), ...channels });
  }

  joined(): PointBatch {
    const parts = this.#parts;
    const count = parts.reduce((sum, part) => sum + part.count, 0);
    const [x, y, z] = [0, 1, 2].map(() => new Float64Array(count));
    const colour = parts[0]?.colour ? new Uint8Array(3 * count) : null;
    const intensity = parts[0]?.intensity ? new Float32Array(count) : null;
    let at = 0;
    for (const part of parts) {
      x.set(part.x, at);
      y.set(part.y, at);
      z.set(part.z, at);
      colour?.set(part.colour ?? [], 3 * at);
      intensity?.set(part.intensity ?? [], at);
      at += part.count;
    }
    return { count, x, y, z, colour, intensity };
  }
}
