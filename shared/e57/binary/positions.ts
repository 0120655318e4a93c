import { rotationMatrix, type Pose } from "../../geometry";
import { fieldIndex, type Field } from "../document/prototype";
import { cartesianNames, sphericalNames } from "../format";
import type { ScanSummary } from "../summary";
import { columnBytes, type Columns } from "./columns";

/** The fields that a scan's positions come from. */
export interface PositionFields {
  spherical: boolean;
  coordinates: number[];
  /** -1 if there is none, and every point is then valid. */
  state: number;
}

export function positionFields(kind: ScanSummary["coordinates"], fields: Field[]): PositionFields | null {
  if (!kind) return null;
  const spherical = kind === "spherical";
  const coordinates = (spherical ? sphericalNames : cartesianNames).map((name) => fieldIndex(fields, name));
  return coordinates.includes(-1) ? null : { spherical, coordinates, state: fieldIndex(fields, `${kind}InvalidState`) };
}

/** Three rows of four, as the kernels take a pose. */
export function poseRows({ rotation, translation }: Pose): number[] {
  const r = rotationMatrix(rotation);
  return [r[0], r[1], r[2], translation[0], r[3], r[4], r[5], translation[1], r[6], r[7], r[8], translation[2]];
}

/** The Cartesian positions of a run, in the scan's frame. A point that cannot be used is NaN. */
export class Positions {
  /** Addresses of columns. For Cartesian data they are those of the fields, which are overwritten. */
  x = 0;
  y = 0;
  z = 0;

  constructor(
    private readonly columns: Columns,
    private readonly fields: PositionFields,
  ) {
    if (fields.spherical) [this.x, this.y, this.z] = [0, 1, 2].map(() => columns.memory.allocate(columnBytes));
  }

  /** Returns how many are valid, and leaves the results of `maskUnusable`. The state must have been measured. */
  compute(): number {
    const { columns } = this;
    const { kernels } = columns.memory;
    const { spherical, coordinates, state } = this.fields;
    const { count } = columns.run;
    const a = columns.address(coordinates[0]);
    const b = columns.address(coordinates[1]);
    const c = columns.address(coordinates[2]);
    if (spherical) kernels.sphericalToCartesian(a, b, c, count, this.x, this.y, this.z);
    else {
      this.x = a;
      this.y = b;
      this.z = c;
    }
    const flagged = state >= 0 && (columns.lowest[state] || columns.highest[state] || !columns.allFinite[state]);
    return kernels.maskUnusable(this.x, this.y, this.z, flagged ? columns.address(state) : 0, count);
  }
}
