const layerMetres = 0.1;
const lowestRoomMetres = 2;
const leastShareOfPoints = 0.04;
/** Takes lamps and beams off with it. */
const belowCeilingMetres = 0.3;
const cellsAcross = 24;
const leastShareOverFloor = 0.3;
/** By area, since a roof gets few points. With more, the scan shows the building from outside as well. */
const mostShareUnderRoof = 0.1;
const leastRoofMetres = 0.5;

/**
 * The height at which to cut a scan of rooms so that one looks into them; null if it shows no level ceiling over a floor.
 * `heights` are those of the bulk of the points.
 */
export function ceilingCut(xyz: ArrayLike<number>, [bottom, top]: [number, number]): number | null {
  if (!(top - bottom >= lowestRoomMetres)) return null;
  const layers = new Map<number, number>();
  for (let at = 2; at < xyz.length; at += 3) {
    const layer = Math.round(xyz[at] / layerMetres);
    layers.set(layer, (layers.get(layer) ?? 0) + 1);
  }
  // Walls alone fill all layers evenly.
  const enough = (xyz.length / 3) * Math.max(leastShareOfPoints, (2.5 * layerMetres) / (top - bottom));
  const levels = [...layers].filter(([, points]) => points > enough).map(([layer]) => layer * layerMetres);
  const highest = Math.max(...levels);
  return highest > (bottom + top) / 2 && isTopCeiling(xyz, highest) ? highest - belowCeilingMetres : null;
}

/** A flat roof that was scanned from outside has nothing beneath it but its walls, and an upper floor has more above. */
function isTopCeiling(xyz: ArrayLike<number>, level: number): boolean {
  const isOnLevel = (at: number): boolean => Math.abs(xyz[at + 2] - level) <= layerMetres;
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start]);
  for (let at = 0; at < xyz.length; at += 3) {
    for (let axis = 0; axis < 2 && isOnLevel(at); axis++) {
      min[axis] = Math.min(min[axis], xyz[at + axis]);
      max[axis] = Math.max(max[axis], xyz[at + axis]);
    }
  }
  const cellMetres = Math.sqrt((max[0] - min[0]) * (max[1] - min[1])) / cellsAcross;
  const [on, above, below] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (let at = 0; at < xyz.length; at += 3) {
    const cell =
      Math.floor((xyz[at] - min[0]) / cellMetres) * 2 ** 20 + Math.floor((xyz[at + 1] - min[1]) / cellMetres);
    if (isOnLevel(at)) on.add(cell);
    else if (xyz[at + 2] > level + leastRoofMetres) above.add(cell);
    else if (xyz[at + 2] < level - 0.9 * lowestRoomMetres) below.add(cell);
  }
  const shareIn = (cells: Set<number>): number => [...on].filter((cell) => cells.has(cell)).length / on.size;
  return shareIn(below) >= leastShareOverFloor && shareIn(above) <= mostShareUnderRoof;
}
