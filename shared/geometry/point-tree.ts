import type { Vec3 } from "./frames";

const leafPoints = 12;

/** The result of a search, nearest first. It is reused from one search to the next. */
export class Neighbours {
  readonly indices: Int32Array;
  readonly squaredDistances: Float64Array;

  constructor(readonly count: number) {
    this.indices = new Int32Array(count);
    this.squaredDistances = new Float64Array(count);
  }

  get radius(): number {
    return Math.sqrt(this.squaredDistances[this.count - 1]);
  }
}

/**
 * A k-d tree that is stored as the order of its points: the middle point of each range splits that range.
 *
 * It is our own because kdbush and flatbush index two dimensions only, and the trees in three dimensions want an
 * object or an array for each point, or allocate with each search. This one sorts one Float64Array in place, which
 * keeps map coordinates exact, and its searches allocate nothing. Its order also spreads a choice of points evenly.
 */
export class PointTree {
  readonly size: number;
  private readonly axes: Uint8Array;

  /** Takes over `xyz`, whose numbers must be finite, and reorders it. */
  constructor(readonly xyz: Float64Array) {
    this.size = xyz.length / 3;
    this.axes = new Uint8Array(this.size);
    this.split(0, this.size);
  }

  /** False if too few points lie within `reach` to fill `found`. */
  nearest(point: Vec3, found: Neighbours, reach = Infinity): boolean {
    const limit = reach * reach;
    found.squaredDistances.fill(limit);
    this.search(0, this.size, point, found);
    return found.squaredDistances[found.count - 1] < limit;
  }

  private search(from: number, to: number, point: Vec3, found: Neighbours): void {
    if (to - from <= leafPoints) return this.consider(from, to, point, found);
    const middle = (from + to) >> 1;
    const axis = this.axes[middle];
    const beyond = point[axis] - this.xyz[3 * middle + axis];
    if (beyond < 0) this.search(from, middle, point, found);
    else this.search(middle + 1, to, point, found);
    if (beyond * beyond >= found.squaredDistances[found.count - 1]) return;
    this.consider(middle, middle + 1, point, found);
    if (beyond < 0) this.search(middle + 1, to, point, found);
    else this.search(from, middle, point, found);
  }

  private consider(from: number, to: number, point: Vec3, { indices, squaredDistances, count }: Neighbours): void {
    const { xyz } = this;
    for (let i = from; i < to; i++) {
      const x = xyz[3 * i] - point[0];
      const y = xyz[3 * i + 1] - point[1];
      const z = xyz[3 * i + 2] - point[2];
      const squared = x * x + y * y + z * z;
      let place = count - 1;
      if (squared >= squaredDistances[place]) continue;
      for (; place > 0 && squaredDistances[place - 1] > squared; place--) {
        squaredDistances[place] = squaredDistances[place - 1];
        indices[place] = indices[place - 1];
      }
      squaredDistances[place] = squared;
      indices[place] = i;
    }
  }

  private split(from: number, to: number): void {
    if (to - from <= leafPoints) return;
    const middle = (from + to) >> 1;
    const axis = (this.axes[middle] = this.widestAxis(from, to));
    this.select(from, to - 1, middle, axis);
    this.split(from, middle);
    this.split(middle + 1, to);
  }

  /** Judged from a few points, which costs far less than measuring them all and serves as well. */
  private widestAxis(from: number, to: number): number {
    const stride = 3 * (1 + ((to - from) >> 4));
    let widest = 0;
    let width = -1;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 3 * from + axis; i < 3 * to; i += stride) {
        const value = this.xyz[i];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      if (high - low <= width) continue;
      width = high - low;
      widest = axis;
    }
    return widest;
  }

  /** Hoare's selection: afterwards no point before `place` is higher on the axis, and none after it lower. */
  private select(first: number, last: number, place: number, axis: number): void {
    const { xyz } = this;
    for (let luck = 1; first < last; luck = (luck * 75) % 65_537) {
      // Scans rise and fall in waves, which defeat a pivot taken from a fixed place.
      const pivot = xyz[3 * (first + ((((last - first) * (luck + 32_768)) / 131_072) >>> 0)) + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (xyz[3 * low + axis] < pivot) low++;
        while (xyz[3 * high + axis] > pivot) high--;
        if (low > high) break;
        for (let i = 0; i < 3; i++) {
          const held = xyz[3 * low + i];
          xyz[3 * low + i] = xyz[3 * high + i];
          xyz[3 * high + i] = held;
        }
        low++;
        high--;
      }
      if (place <= high) last = high;
      else if (place >= low) first = low;
      else return;
    }
  }
}
