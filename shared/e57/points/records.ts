import { Columns } from "../binary/columns";
import type { RecordRun } from "../binary/compressed-vector-reader";
import { poseRows, Positions } from "../binary/positions";
import { fieldIndex } from "../document/prototype";
import type { KernelMemory } from "../kernel-memory";
import type { ScanReader } from "./scan-reader";

/** Consecutive records. Where damage has spoiled some, `first` leaps. */
export interface DecodedRecords {
  first: number;
  count: number;
  /** In the file's frame; NaN for an invalid point. */
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** A field's values, scaled. Null if the scan lacks it or it is a String. */
  column(name: string): Float64Array | null;
}

export function recordDecoder(
  memory: KernelMemory,
  { scan, vector, position }: ScanReader,
): (run: RecordRun) => DecodedRecords {
  // Positions overwrite their columns, so the stored values get columns of their own.
  const [stored, working] = [new Columns(memory, vector.fields), new Columns(memory, vector.fields)];
  const positions = new Positions(working, position);
  const pose = scan.pose && memory.place(poseRows(scan.pose));
  const column = (name: string): Float64Array | null => {
    const index = fieldIndex(vector.fields, name);
    return index < 0 || vector.fields[index].type === "String" ? null : stored.values(index);
  };
  return (run) => {
    stored.load(run);
    working.load(run);
    if (position.state >= 0) working.measure(position.state);
    positions.compute();
    if (pose) memory.kernels.applyPose(positions.x, positions.y, positions.z, run.count, pose);
    const [x, y, z] = [positions.x, positions.y, positions.z].map((address) => working.valuesAt(address));
    return { first: run.first, count: run.count, x, y, z, column };
  };
}
