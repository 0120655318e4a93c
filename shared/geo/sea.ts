import type { Position } from "./position";

/** Coasts as TopoJSON holds them: each line in steps on a grid. */
export interface Coasts {
  arcs: [east: number, north: number][][];
  transform: { scale: [number, number]; translate: [number, number] };
}

const metresPerDegree = 111_195;

/** How far a position lies out at sea; 0 on land, from where the way to the North Pole crosses an odd number of coasts. */
export function metresOffshore({ arcs, transform: { scale, translate } }: Coasts, position: Position): number {
  const shrink = Math.cos((position.latitude * Math.PI) / 180);
  let isOnLand = false;
  let nearest = Infinity;
  for (const arc of arcs) {
    let [column, row, lastX, lastY] = [0, 0, NaN, NaN];
    for (const step of arc) {
      column += step[0];
      row += step[1];
      // Degrees east and north of the position.
      const x = ((column * scale[0] + translate[0] - position.longitude + 540) % 360) - 180;
      const y = row * scale[1] + translate[1] - position.latitude;
      // A step of over 180 degrees passes on the far side of the Earth.
      if (Math.abs(x - lastX) < 180) {
        if (x > 0 !== lastX > 0 && lastY - (lastX * (y - lastY)) / (x - lastX) > 0) isOnLand = !isOnLand;
        nearest = Math.min(nearest, squaredDistanceToLine(lastX * shrink, lastY, x * shrink, y));
      }
      lastX = x;
      lastY = y;
    }
  }
  return isOnLand ? 0 : Math.sqrt(nearest) * metresPerDegree;
}

/** From the origin. */
function squaredDistanceToLine(x0: number, y0: number, x1: number, y1: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = Math.max(0, Math.min(1, -(x0 * dx + y0 * dy) / (dx * dx + dy * dy || 1)));
  return (x0 + along * dx) ** 2 + (y0 + along * dy) ** 2;
}
