/** 1 for each cell of a grid that belongs, and 0 for the others. */
export type Mask = Uint8Array;

export const cellMetres = 0.2;

/** Square cells in plan, which run along x and then y. Whatever is marked must keep clear of the grid's rim. */
export class PlanGrid {
  readonly size: number;
  private readonly sides: number[];
  private readonly around: number[];

  constructor(
    readonly corner: [number, number],
    readonly columns: number,
    readonly rows: number,
  ) {
    this.size = columns * rows;
    this.sides = [-1, 1, -columns, columns];
    this.around = [...this.sides, -columns - 1, -columns + 1, columns - 1, columns + 1];
  }

  /** -1 outside the grid. */
  cellAt(x: number, y: number): number {
    const column = Math.floor((x - this.corner[0]) / cellMetres);
    const row = Math.floor((y - this.corner[1]) / cellMetres);
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows ? row * this.columns + column : -1;
  }

  centreOf(cell: number): [number, number] {
    const [column, row] = [cell % this.columns, Math.floor(cell / this.columns)];
    return [this.corner[0] + (column + 0.5) * cellMetres, this.corner[1] + (row + 0.5) * cellMetres];
  }

  where(belongs: (cell: number) => unknown): Mask {
    const mask = new Uint8Array(this.size);
    for (let cell = 0; cell < this.size; cell++) if (belongs(cell)) mask[cell] = 1;
    return mask;
  }

  neighboursOf(cell: number): number[] {
    return this.around.map((step) => cell + step);
  }

  /** With all cells that lie within so many of it, along and across. */
  grown(mask: Mask, cells: number): Mask {
    return [1, this.columns].reduce((from, step) => {
      const to = from.slice();
      for (let cell = 0; cell < this.size; cell++) {
        if (from[cell]) for (let by = -cells; by <= cells; by++) to[cell + by * step] = 1;
      }
      return to;
    }, mask);
  }

  /** The parts that have room for a square which reaches so many cells from its middle one. */
  roomy(mask: Mask, cells: number): Mask {
    const nearOthers = this.grown(
      this.where((cell) => !mask[cell]),
      cells,
    );
    return this.grown(
      this.where((cell) => !nearOthers[cell]),
      cells,
    );
  }

  /** The cells that can be reached from the seeds, side by side. It clears them in `open`. */
  flood(open: Mask, seeds: number[]): number[] {
    const reached: number[] = [];
    const take = (cell: number): void => {
      if (!open[cell]) return;
      open[cell] = 0;
      reached.push(cell);
    };
    seeds.forEach(take);
    for (let next = 0; next < reached.length; next++) for (const step of this.sides) take(reached[next] + step);
    return reached;
  }

  /** The cells of each connected part. Parts that come within twice `slack` cells of each other count as one. */
  partsOf(mask: Mask, slack = 0): number[][] {
    const open = this.grown(mask, slack);
    const parts: number[][] = [];
    for (let cell = 0; cell < this.size; cell++) {
      if (open[cell]) parts.push(this.flood(open, [cell]).filter((each) => mask[each]));
    }
    return parts;
  }

  /** The cell of the part that is nearest to its middle. */
  middleOf(part: number[]): [number, number] {
    const centres = part.map((cell) => this.centreOf(cell));
    const [x, y] = [0, 1].map((axis) => centres.reduce((sum, centre) => sum + centre[axis], 0) / part.length);
    const distance = (centre: [number, number]): number => Math.hypot(centre[0] - x, centre[1] - y);
    return centres.reduce((best, centre) => (distance(centre) < distance(best) ? centre : best));
  }
}

export const areaOf = (cells: number): number => cells * cellMetres ** 2;
