import { scramble } from "../../geometry";

const cellsPerAxis = 2 ** 17;

/** Which scans have points in each cell of a grid: a hash table of lists, in typed arrays to keep it small. */
export class CellVisits {
  private readonly keys: Float64Array;
  /** For each slot, its latest visit. Visits count from 1. */
  private readonly latest: Int32Array;
  /** For each visit, its scan and the visit to the same cell before it. */
  private readonly visitors: Int32Array;
  private readonly before: Int32Array;
  private visits = 0;

  constructor(
    private readonly cellMetres: number,
    points: number,
  ) {
    this.keys = new Float64Array(Math.ceil(1.3 * points) + 1);
    this.latest = new Int32Array(this.keys.length);
    this.visitors = new Int32Array(points + 1);
    this.before = new Int32Array(points + 1);
  }

  /** On a scan's first visit to a cell, tells of the latest scans before it. Scans must come one after another. */
  visit(xyz: Float64Array, point: number, scan: number, mostTold: number, tell: (scan: number) => unknown): void {
    const slot = this.slotOf(xyz, point);
    const latest = this.latest[slot];
    if (latest > 0 && this.visitors[latest] === scan) return;
    for (let visit = latest, told = 0; visit > 0 && told < mostTold; visit = this.before[visit], told++)
      tell(this.visitors[visit]);
    this.latest[slot] = ++this.visits;
    this.visitors[this.visits] = scan;
    this.before[this.visits] = latest;
  }

  /** Every other point falls in a second grid, half a cell aside, so that no wall can lie on a border in both. */
  private slotOf(xyz: Float64Array, point: number): number {
    const grid = point & 1;
    let key = grid;
    let hash = grid;
    for (let i = 3 * point; i < 3 * point + 3; i++) {
      const cell = Math.floor(xyz[i] / this.cellMetres + grid / 2) & (cellsPerAxis - 1);
      key = key * cellsPerAxis + cell;
      hash = Math.imul(hash, 0x9e3779b1) + cell;
    }
    let slot = Math.floor(scramble(hash) * this.keys.length);
    while (this.latest[slot] > 0 && this.keys[slot] !== key) slot = (slot + 1) % this.keys.length;
    this.keys[slot] = key;
    return slot;
  }
}
