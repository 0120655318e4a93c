import type { Vec3 } from "../geometry";

/** A parallel view from above a corner. Its axes are unit vectors in the scene's frame, where z is up. */
export interface Camera {
  right: Vec3;
  down: Vec3;
  /** Towards the viewer. */
  back: Vec3;
}

const elevation = (32 * Math.PI) / 180;

/** `azimuth` is the angle in radians from the x axis to the direction in which the viewer stands. */
export function cameraAt(azimuth: number): Camera {
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [level, rise] = [Math.cos(elevation), Math.sin(elevation)];
  return { right: [-sin, cos, 0], down: [cos * rise, sin * rise, -level], back: [cos * level, sin * level, rise] };
}

/** Three numbers for each point: right, down and nearness, in the scene's unit. */
export function projectPoints(
  xyz: ArrayLike<number>,
  { right, down, back }: Camera,
  origin: Vec3 = [0, 0, 0],
): Float32Array {
  const view = new Float32Array(xyz.length);
  for (let at = 0; at < xyz.length; at += 3) {
    const x = xyz[at] - origin[0];
    const y = xyz[at + 1] - origin[1];
    const z = xyz[at + 2] - origin[2];
    view[at] = x * right[0] + y * right[1];
    view[at + 1] = x * down[0] + y * down[1] + z * down[2];
    view[at + 2] = x * back[0] + y * back[1] + z * back[2];
  }
  return view;
}

const valuesSorted = 5_000;

/** The ends of one column of a table, without the given share at each end; from an even sample if the table is long. */
export function spread(table: ArrayLike<number>, width: number, column: number, share: number): [number, number] {
  const step = width * Math.ceil(table.length / width / valuesSorted);
  const values: number[] = [];
  for (let at = column; at < table.length; at += step) if (Number.isFinite(table[at])) values.push(table[at]);
  const sorted = Float64Array.from(values).sort();
  const skipped = Math.floor(share * (sorted.length - 1));
  return [sorted[skipped], sorted[sorted.length - 1 - skipped]];
}
