import type { Pose } from "../../cloud/geometry";
import { Columns } from "../binary/columns";
import { poseRows, Positions, type PositionFields } from "../binary/positions";
import type { Run } from "../binary/record-reader";
import { runRecords } from "../binary/streams";
import { fieldIndex, type Field } from "../document/prototype";
import type { Range } from "../summary";
import type { Workspace } from "../workspace";
import { shadeNames } from "./shades";
import { forEachPick } from "./stretches";

/** Valid points. Each array is exactly as long as they need. */
export interface PointBatch {
  count: number;
  /** Metres. */
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** Red, green and blue of each point, from 0 to 255; grey where the file flags the colour as invalid. */
  colour: Uint8Array | null;
  /** From 0 to 1. */
  intensity: Float32Array | null;
}

export interface BatchRecipe {
  fields: Field[];
  position: PositionFields;
  /** In the order of `shadeNames`; null for a field that the scan lacks. */
  shades: (Range | null)[];
  pose: Pose | null;
  dropOrigin: boolean;
}

/** Turns runs into batches, which lie in the workspace and last until the next is made. */
export class BatchMaker {
  readonly #columns: Columns;
  readonly #positions: Positions;
  readonly #pose: number;
  readonly #list: number;
  readonly #colour: number;
  readonly #intensity: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly recipe: BatchRecipe,
  ) {
    this.#columns = new Columns(workspace, recipe.fields);
    this.#positions = new Positions(this.#columns, recipe.position);
    this.#pose = workspace.place(recipe.pose ? poseRows(recipe.pose) : []);
    [this.#list, this.#colour, this.#intensity] = [4, 3, 4].map((size) => workspace.allocate(size * runRecords));
  }

  /** Keeps one record from each stretch of that length. */
  make(run: Run, stretchLength = 1): PointBatch {
    const { kernels, doubles } = this.workspace;
    const { position, pose, dropOrigin, shades } = this.recipe;
    this.#columns.load(run);
    if (position.state >= 0) this.#columns.measure(position.state);
    this.#positions.compute();
    const { x, y, z } = this.#positions;
    let count = kernels.listUsable(x, y, z, run.count, dropOrigin, this.#list);
    if (stretchLength > 1) count = this.#thin(run, count, stretchLength);
    if (count < run.count) for (const column of [x, y, z]) kernels.gatherDoubles(column, this.#list, count);
    if (pose) kernels.applyPose(x, y, z, count, this.#pose);
    const [xs, ys, zs] = [x, y, z].map((column) => doubles.subarray(column / 8, column / 8 + count));
    const colour = shades.slice(0, 3).includes(null) ? null : this.#makeColour(count);
    return { count, x: xs, y: ys, z: zs, colour, intensity: shades[3] && this.#makeIntensity(count) };
  }

  #listed(count: number): Uint32Array {
    return new Uint32Array(this.workspace.bytes.buffer, this.#list, count);
  }

  #thin(run: Run, count: number, stretchLength: number): number {
    const list = this.#listed(count);
    let [next, kept] = [0, 0];
    forEachPick(stretchLength, run.first, run.count, (index) => {
      while (next < count && list[next] < index) next++;
      if (next < count && list[next] === index) list[kept++] = list[next++];
    });
    return kept;
  }

  #makeColour(count: number): Uint8Array {
    const { kernels, bytes } = this.workspace;
    for (let channel = 0; channel < 3; channel++)
      this.#gather(kernels.gatherBytes, channel, count, this.#colour + channel);
    const colour = bytes.subarray(this.#colour, this.#colour + 3 * count);
    this.#forEachFlagged("isColorInvalid", count, (i) => colour.fill(128, 3 * i, 3 * i + 3));
    return colour;
  }

  #makeIntensity(count: number): Float32Array {
    this.#gather(this.workspace.kernels.gatherFractions, 3, count, this.#intensity);
    const intensity = new Float32Array(this.workspace.bytes.buffer, this.#intensity, count);
    this.#forEachFlagged("isIntensityInvalid", count, (i) => (intensity[i] = 0));
    return intensity;
  }

  #gather(kernel: Workspace["kernels"]["gatherBytes"], shade: number, count: number, target: number): void {
    const { min, max } = this.recipe.shades[shade] as Range;
    const column = this.#columns.address(fieldIndex(this.recipe.fields, shadeNames[shade]));
    kernel(column, this.#list, count, min, 1 / (max - min), target);
  }

  #forEachFlagged(flag: string, count: number, visit: (point: number) => void): void {
    const field = fieldIndex(this.recipe.fields, flag);
    if (field < 0) return;
    const [flags, list] = [this.#columns.values(field), this.#listed(count)];
    for (let i = 0; i < count; i++) if (flags[list[i]] === 1) visit(i);
  }
}

/** Gathers copies of batches of one scan into one. */
export class BatchCollector {
  readonly #parts: PointBatch[] = [];

  add({ count, x, y, z, colour, intensity }: PointBatch): void {
    const shades = { colour: colour && colour.slice(), intensity: intensity && intensity.slice() };
    this.#parts.push({ count, x: x.slice(), y: y.slice(), z: z.slice(), ...shades });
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
