import type { Bounds } from "../../geometry";
import { Columns } from "../binary/columns";
import type { RecordRun } from "../binary/compressed-vector-reader";
import { Positions } from "../binary/positions";
import { resultSlots, type KernelMemory } from "../kernel-memory";
import { forEachStratifiedPick } from "../points/strata";
import type { ScanPlan, Sector } from "./scan-plan";
import {
  addViolation,
  emptyBounds,
  emptyStatistics,
  widenBounds,
  widenFields,
  type ScanStatistics,
} from "./scan-statistics";
import type { ValueRule } from "./value-rules";

/**
 * Measures and checks runs of a scan's points. The kernels find each run's ranges; single values are looked at only
 * where a range shows that something is wrong.
 */
export class PointValidator {
  readonly statistics: ScanStatistics;
  readonly columns: Columns;
  readonly positions: Positions | null;
  readonly #sector: number;
  /** Of the current run, in the scan's frame. */
  readonly #bounds = emptyBounds();

  constructor(
    private readonly memory: KernelMemory,
    private readonly plan: ScanPlan,
  ) {
    this.statistics = emptyStatistics(plan.fields.length);
    this.columns = new Columns(memory, plan.fields);
    this.positions = plan.position && new Positions(this.columns, plan.position);
    this.#sector = memory.place(plan.sector?.numbers ?? []);
  }

  measure(run: RecordRun): void {
    const { columns, plan, statistics } = this;
    columns.load(run);
    for (let i = 0; i < plan.fields.length; i++) {
      if (plan.fields[i].type !== "String") columns.measure(i);
      // Now, while the unpacked integers are still at hand.
      if (plan.position?.coordinates.includes(i)) columns.address(i);
    }
    statistics.read += run.count;
    widenFields(statistics, columns);
    for (let i = 0; i < plan.rules.length; i++) {
      const { field, low, high, limit } = plan.rules[i];
      const suspect = limit ? columns.lowest[field] < low || columns.highest[field] > high : !columns.allFinite[field];
      if (suspect) this.#countViolations(plan.rules[i], i);
    }
    if (this.positions) this.#measurePositions(this.positions);
  }

  #countViolations({ field, low, high, limit, unless }: ValueRule, check: number): void {
    const { columns } = this;
    const values = columns.values(field);
    const [flag, otherFlag] = unless.map((index) => columns.values(index));
    let [count, first] = [0, 0];
    for (let i = values.length - 1; i >= 0; i--) {
      const value = values[i];
      const breaks = limit ? value < low || value > high : !Number.isFinite(value);
      if (!breaks || (flag && flag[i] !== 0) || (otherFlag && otherFlag[i] !== 0)) continue;
      count++;
      first = i;
    }
    addViolation(this.statistics, check, count, columns.run.first + first, values[first]);
  }

  #measurePositions(positions: Positions): void {
    const { plan, statistics } = this;
    const { results } = this.memory;
    const bounds = this.#bounds;
    this.#countZeroDirections();
    const valid = positions.compute();
    if (valid === 0) return;
    statistics.valid += valid;
    statistics.atOrigin += results[resultSlots.atOrigin];
    for (let axis = 0; axis < 3; axis++) {
      bounds.min[axis] = results[resultSlots.minCorner + axis];
      bounds.max[axis] = results[resultSlots.maxCorner + axis];
    }
    widenBounds(statistics.bounds, bounds);
    if (plan.box && exceeds(bounds, plan.box)) this.#countOutsideBox(positions, plan.box);
    if (plan.sector) this.#countOutsideSector(positions, plan.sector);
    if (plan.pose) for (let axis = 0; axis < 3; axis++) this.#widenPosed(positions, plan.pose, axis);
    if (plan.sampleSize > 0) this.#sample(positions);
  }

  #widenPosed({ x, y, z }: Positions, pose: number[], axis: number): void {
    const { posedBounds } = this.statistics;
    const { kernels, results } = this.memory;
    const { min, max } = this.#bounds;
    const row = 4 * axis;
    let lowest = 0;
    let highest = 0;
    for (let i = 0; i < 3; i++) {
      const factor = pose[row + i];
      lowest += factor * (factor < 0 ? max[i] : min[i]);
      highest += factor * (factor < 0 ? min[i] : max[i]);
    }
    // No point can reach further than the corners of the run's box.
    const shift = pose[row + 3];
    if (lowest + shift >= posedBounds.min[axis] && highest + shift <= posedBounds.max[axis]) return;
    kernels.rangeAlong(x, y, z, this.columns.run.count, pose[row], pose[row + 1], pose[row + 2]);
    posedBounds.min[axis] = Math.min(posedBounds.min[axis], results[resultSlots.lowest] + shift);
    posedBounds.max[axis] = Math.max(posedBounds.max[axis], results[resultSlots.highest] + shift);
  }

  #countZeroDirections(): void {
    const { columns } = this;
    const { position } = this.plan;
    if (!position || position.spherical || position.state < 0 || columns.highest[position.state] < 1) return;
    const x = columns.address(position.coordinates[0]);
    const y = columns.address(position.coordinates[1]);
    const z = columns.address(position.coordinates[2]);
    const states = columns.address(position.state);
    addViolation(
      this.statistics,
      "zeroDirection",
      this.memory.kernels.countZeroDirections(x, y, z, states, columns.run.count),
    );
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
    addViolation(this.statistics, "box", count, this.columns.run.first + first);
  }

  #countOutsideSector({ x, y, z }: Positions, { fieldLimits }: Sector): void {
    const { lowest, highest, run } = this.columns;
    if (fieldLimits?.every(({ field, low, high }) => lowest[field] >= low && highest[field] <= high)) return;
    const outside = this.memory.kernels.countOutsideSector(x, y, z, run.count, this.#sector, this.plan.slackMetres);
    addViolation(this.statistics, "sector", outside);
  }

  #sample({ x, y, z }: Positions): void {
    const { doubles } = this.memory;
    const { first, count } = this.columns.run;
    forEachStratifiedPick(this.plan.recordCount / this.plan.sampleSize, first, count, (index, stratum) => {
      if (Number.isNaN(doubles[x / 8 + index])) return;
      this.statistics.sample.push(stratum, doubles[x / 8 + index], doubles[y / 8 + index], doubles[z / 8 + index]);
    });
  }
}

function exceeds(bounds: Bounds, { min, max }: Bounds): boolean {
  for (let axis = 0; axis < 3; axis++) if (bounds.min[axis] < min[axis] || bounds.max[axis] > max[axis]) return true;
  return false;
}
