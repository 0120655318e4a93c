import type { Bounds } from "../geometry";
import { coordinateBits, recordWords, spacingStepsPerOctave, spareBits, spareMask } from "./record";

const counts = new Int32Array(8 ** 3);

/**
 * Notes in each record how far apart the points around it lie, so that it can be drawn just large enough to close the
 * surface. Returns the bounds, in quanta.
 */
export function surveyLeaf(records: Int32Array, depth: number): Bounds {
  const bounds = countByCell(records, depth);
  const occupied = counts.reduce((sum, count) => sum + Math.sign(count), 0);
  // A cell that a surface only grazes holds few points, which does not make them sparse.
  const fewest = records.length / recordWords / occupied / 4;
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] === 0) continue;
    const octaves = coordinateBits - depth - 3 - Math.log2(Math.max(counts[cell], fewest)) / 2;
    // A few points by themselves are strays, not a surface.
    const code = Math.max(counts[cell], fewest) < 3 ? 0 : Math.round(octaves * spacingStepsPerOctave);
    counts[cell] = Math.max(0, Math.min(spareMask, code));
  }
  for (let at = 0; at < records.length; at += recordWords) {
    records[at + 2] |= counts[cellOf(records[at], records[at + 1], records[at + 2], depth)];
  }
  return bounds;
}

function cellOf(x: number, y: number, z: number, depth: number): number {
  return ((x << depth) >>> 29) | (((y << depth) >>> 29) << 3) | (((z << depth) >>> 29) << 6);
}

function countByCell(records: Int32Array, depth: number): Bounds {
  counts.fill(0);
  const far = 1 << coordinateBits;
  let [minX, minY, minZ, maxX, maxY, maxZ] = [far, far, far, 0, 0, 0];
  for (let at = 0; at < records.length; at += recordWords) {
    counts[cellOf(records[at], records[at + 1], records[at + 2], depth)]++;
    const x = records[at] >>> spareBits;
    const y = records[at + 1] >>> spareBits;
    const z = records[at + 2] >>> spareBits;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  return { min: [minX, minY, minZ], max: [maxX, maxY, maxZ] };
}
