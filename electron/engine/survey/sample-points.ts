import type { PointBatch } from "../../../shared/cloud";
import { spreadIndices } from "../../../shared/geometry";

/** x, y and z of one point at random from each equal stretch of the `total` that the batches have. */
export async function samplePoints(
  batches: AsyncIterable<PointBatch>,
  total: number,
  wanted: number,
  onPoints: (count: number) => void,
): Promise<Float64Array> {
  const picks = spreadIndices(total, wanted);
  const xyz = new Float64Array(3 * picks.length);
  let [taken, passed] = [0, 0];
  for await (const { count, x, y, z } of batches) {
    for (; picks[taken] < passed + count; taken++) {
      const at = picks[taken] - passed;
      xyz[3 * taken] = x[at];
      xyz[3 * taken + 1] = y[at];
      xyz[3 * taken + 2] = z[at];
    }
    passed += count;
    onPoints(count);
  }
  return xyz.subarray(0, 3 * taken);
}
