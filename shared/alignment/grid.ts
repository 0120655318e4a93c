import type { Vec3 } from "../geometry";
import type { Surfel } from "./surface";

/** Three indices of this size make one exact number. Cells that lie this many apart share a key. */
const cellsPerAxis = 2 ** 17;

function cellKey(x: number, y: number, z: number, cellMetres: number): number {
  const mask = cellsPerAxis - 1;
  const column = Math.floor(x / cellMetres) & mask;
  const row = Math.floor(y / cellMetres) & mask;
  return (column * cellsPerAxis + row) * cellsPerAxis + (Math.floor(z / cellMetres) & mask);
}

/** Of the points that `indices` name, the first in each cube. It undoes the crowding near a scanner. */
export function onePerCube(xyz: Float64Array, indices: Iterable<number>, cellMetres: number): number[] {
  const taken = new Set<number>();
  const kept: number[] = [];
  for (const index of indices) {
    const before = taken.size;
    taken.add(cellKey(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], cellMetres));
    if (taken.size > before) kept.push(index);
  }
  return kept;
}

/** Surfels by the cell of the plan that they lie in, whatever their height. */
export class PlanGrid {
  private readonly cells = new Map<number, Surfel[]>();

  constructor(
    surfels: Surfel[],
    private readonly cellMetres: number,
  ) {
    for (const surfel of surfels) {
      const key = this.keyOf(surfel.centre);
      const cell = this.cells.get(key);
      if (cell) cell.push(surfel);
      else this.cells.set(key, [surfel]);
    }
  }

  at(place: Vec3): Surfel[] {
    return this.cells.get(this.keyOf(place)) ?? [];
  }

  filledCells(): Surfel[][] {
    return [...this.cells.values()];
  }

  private keyOf(place: Vec3): number {
    return cellKey(place[0], place[1], 0, this.cellMetres) / cellsPerAxis;
  }
}
