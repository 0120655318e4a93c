import type { Bounds } from "../../cloud/geometry";
import { Columns } from "../binary/columns";
import { Positions } from "../binary/positions";
import type { Run } from "../binary/record-reader";
import { forEachPick } from "../points/stretches";
import type { Workspace } from "../workspace";
import type { ScanPlan, Sector } from "./scan-plan";
import { addBreach, emptyTally, widenBounds, widenFields, type Tally } from "./tally";
import type { ValueRule } from "./value-rules";

/**
 * Measures and checks runs of a scan's points. The kernels find each run's ranges; single values are looked at only
 * where a range shows that something is wrong.
 */
export class ScanGauge {
  readonly tally: Tally;
  readonly columns: Columns;
  readonly positions: Positions | null;
  readonly #sector: number;
  /** Of the current run, in the scan's frame. */
  readonly #bounds = [0, 0, 0, 0, 0, 0];

  constructor(
    private readonly workspace: Workspace,
    private readonly plan: ScanPlan,
  ) {
    this.tally = emptyTally(plan.fields.length);
    this.columns = new Columns(workspace, plan.fields);
    this.positions = plan.position && new Positions(this.columns, plan.position);
    this.#sector = workspace.place(plan.sector?.numbers ?? []);
  }

  measure(run: Run): void {
    const { columns, plan, tally } = this;
    columns.load(run);
    for (let i = 0; i < plan.fields.length; i++) {
      if (plan.fields[i].type !== "String") columns.measure(i);
      // Now, while the unpacked integers are still at hand.
      if (plan.position?.coordinates.includes(i)) columns.address(i);
    }
    tally.read += run.count;
    widenFields(tally, columns);
    for (let i = 0; i < plan.rules.length; i++) {
      const { field, low, high, limit } = plan.rules[i];
      const suspect = limit ? columns.lowest[field] < low || columns.highest[field] > high : !columns.allFinite[field];
      if (suspect) this.#countBreaches(plan.rules[i], i);
    }
    if (this.positions) this.#measurePositions(this.positions);
  }

  #countBreaches({ field, low, high, limit, unless }: ValueRule, check: number): void {
    const { columns } = this;
    const values = columns.values(field);
    const [flag, otherFlag] = unless.map((index) => columns.values(index));
    let [count, first] = [0, 0];
    for (let i = values.length - 1; i >= 0; i--) {
      const value = values[i];
      const breaks = limit ? value < low || value > high : value - value !== 0;
      if (!breaks || (flag && flag[i] !== 0) || (otherFlag && otherFlag[i] !== 0)) continue;
      count++;
      first = i;
    }
    addBreach(this.tally, check, count, columns.run.first + first, values[first]);
  }

  #measurePositions(positions: Positions): void {
    const { plan, tally } = this;
    const { results } = this.workspace;
    const bounds = this.#bounds;
    this.#countAimless();
    const valid = positions.compute();
    if (valid === 0) return;
    tally.valid += valid;
    tally.atOrigin += results[6];
    for (let i = 0; i < 6; i++) bounds[i] = results[i];
    widenBounds(tally.bounds, bounds);
    if (plan.box && exceeds(bounds, plan.box)) this.#countOutsideBox(positions, plan.box);
    if (plan.sector) this.#countOutsideSector(positions, plan.sector);
    if (plan.pose) for (let axis = 0; axis < 3; axis++) this.#widenPosed(positions, plan.pose, axis);
    if (plan.sampleSize > 0) this.#sample(positions);
  }

  #widenPosed({ x, y, z }: Positions, pose: number[], axis: number): void {
    const { posedBounds } = this.tally;
    const { kernels, results } = this.workspace;
    const row = 4 * axis;
    let lowest = 0;
    let highest = 0;
    for (let i = 0; i < 3; i++) {
      lowest += pose[row + i] * this.#bounds[pose[row + i] < 0 ? i + 3 : i];
      highest += pose[row + i] * this.#bounds[pose[row + i] < 0 ? i : i + 3];
    }
    // No point can reach further than the corners of the run's box.
    const shift = pose[row + 3];
    if (lowest + shift >= posedBounds[axis] && highest + shift <= posedBounds[axis + 3]) return;
    kernels.rangeAlong(x, y, z, this.columns.run.count, pose[row], pose[row + 1], pose[row + 2]);
    posedBounds[axis] = Math.min(posedBounds[axis], results[0] + shift);
    posedBounds[axis + 3] = Math.max(posedBounds[axis + 3], results[1] + shift);
  }

  #countAimless(): void {
    const { columns } = this;
    const { position } = this.plan;
    if (!position || position.spherical || position.state < 0 || columns.highest[position.state] < 1) return;
    const x = columns.address(position.coordinates[0]);
    const y = columns.address(position.coordinates[1]);
    const z = columns.address(position.coordinates[2]);
    const states = columns.address(position.state);
    addBreach(this.tally, "aimless", this.workspace.kernels.countAimless(x, y, z, states, columns.run.count));
  }

  #countOutsideBox({ x, y, z }: Positions, { min, max }: Bounds): void {
    const [xs, ys, zs] = [x, y, z].map((address) => this.columns.valuesAt(address));
    let [count, first] = [0, 0];
    for (let i = xs.length - 1; i >= 0; i--) {
      if (xs[i] < min[0] || xs[i] > max[0] || ys[i] < min[1] || ys[i] > max[1] || zs[i] < min[2] || zs[i] > max[2]) {
        count++;
        first = i;
      }
    }
    addBreach(this.tally, "box", count, this.columns.run.first + first);
  }

  #countOutsideSector({ x, y, z }: Positions, { fieldLimits }: Sector): void {
    const { lowest, highest, run } = this.columns;
    if (fieldLimits?.every(({ field, low, high }) => lowest[field] >= low && highest[field] <= high)) return;
    const outside = this.workspace.kernels.countOutsideSector(x, y, z, run.count, this.#sector, this.plan.slackMetres);
    addBreach(this.tally, "sector", outside);
  }

  #sample({ x, y, z }: Positions): void {
    const { doubles } = this.workspace;
    const { first, count } = this.columns.run;
    forEachPick(this.plan.recordCount / this.plan.sampleSize, first, count, (index, stretch) => {
      if (Number.isNaN(doubles[x / 8 + index])) return;
      this.tally.sample.push(stretch, doubles[x / 8 + index], doubles[y / 8 + index], doubles[z / 8 + index]);
    });
  }
}

function exceeds(bounds: number[], { min, max }: Bounds): boolean {
  for (let axis = 0; axis < 3; axis++) if (bounds[axis] < min[axis] || bounds[axis + 3] > max[axis]) return true;
  return false;
}
