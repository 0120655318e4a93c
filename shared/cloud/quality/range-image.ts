import { dot, length, subtract, type Patch, type Vec3 } from "../../geometry";

/** How the rays that point at a patch ended. */
export interface StationRays {
  /** Before the patch's plane. */
  short: number;
  /** In its plane. */
  met: number;
  /** Behind it, having passed through the patch itself. */
  through: number;
}

/** A ray that only grazes a surface says little of where it is. */
const grazingCosine = 0.15;
/** The rim of a patch may overhang the edge of its surface. */
const coreShare = 0.75;
/** The rays of this many cells to each side are enough to judge a patch by. */
const widestCells = 2;

/** A scan's sampled points, sorted by their direction from a station into cells of equal solid angle. */
export class RangeImage {
  private readonly rows: number;
  private readonly columns: number;
  /** For each cell its last point, and for each point the one before it in its cell. Points count from 1. */
  private readonly last: Int32Array;
  private readonly before: Int32Array;

  constructor(
    private readonly xyz: Float64Array,
    readonly station: Vec3,
  ) {
    const points = xyz.length / 3;
    this.rows = Math.ceil(Math.sqrt(points / Math.PI));
    this.columns = 3 * this.rows;
    this.last = new Int32Array(this.rows * this.columns);
    this.before = new Int32Array(points + 1);
    for (let point = 1; point <= points; point++) {
      const x = xyz[3 * point - 3] - station[0];
      const y = xyz[3 * point - 2] - station[1];
      const z = xyz[3 * point - 1] - station[2];
      const row = this.rowOf(z / Math.sqrt(x * x + y * y + z * z));
      const cell = row * this.columns + this.columnOf(x, y);
      this.before[point] = this.last[cell];
      this.last[cell] = point;
    }
  }

  /** A ray that ends within `toleranceMetres` of the patch's plane has met it. */
  raysAt({ centre, normal, radius }: Patch, toleranceMetres: number): StationRays {
    const { xyz, station, rows, columns } = this;
    const rays: StationRays = { short: 0, met: 0, through: 0 };
    const sight = subtract(centre, station);
    const range = length(sight);
    const side = Math.sign(dot(normal, sight));
    const depth = side * dot(normal, sight);
    if (!(depth > grazingCosine * range)) return rays;

    const reach = Math.min(widestCells, Math.ceil(((radius / range) * rows) / 2));
    const middleRow = this.rowOf(sight[2] / range);
    const middleColumn = this.columnOf(sight[0], sight[1]);
    const lastRow = Math.min(rows - 1, middleRow + reach);
    for (let row = Math.max(0, middleRow - reach); row <= lastRow; row++) {
      for (let column = middleColumn - reach; column <= middleColumn + reach; column++) {
        const cell = row * columns + ((column + columns) % columns);
        for (let point = this.last[cell]; point > 0; point = this.before[point]) {
          const x = xyz[3 * point - 3] - station[0];
          const y = xyz[3 * point - 2] - station[1];
          const z = xyz[3 * point - 1] - station[2];
          const rayDepth = side * (normal[0] * x + normal[1] * y + normal[2] * z);
          const toPlane = depth / rayDepth;
          const squaredMiss =
            (x * toPlane - sight[0]) ** 2 + (y * toPlane - sight[1]) ** 2 + (z * toPlane - sight[2]) ** 2;
          if (rayDepth <= 0 || squaredMiss > (coreShare * radius) ** 2) continue;
          if (rayDepth < depth - toleranceMetres) rays.short++;
          else if (rayDepth <= depth + toleranceMetres) rays.met++;
          else rays.through++;
        }
      }
    }
    return rays;
  }

  private rowOf(sineOfElevation: number): number {
    return Math.min(this.rows - 1, Math.floor(((sineOfElevation + 1) / 2) * this.rows) || 0);
  }

  private columnOf(x: number, y: number): number {
    return Math.floor((Math.atan2(y, x) / (2 * Math.PI) + 1) * this.columns) % this.columns;
  }
}
