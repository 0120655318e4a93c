import type { IfcRoom } from "../../shared/ifc";

export type Place = [x: number, y: number];

/**
 * Places rooms in a drawing: as in the plan where all have a centre, else on a ring. Rooms that would cover each other
 * are then pushed apart.
 */
export function layOutRooms(rooms: IfcRoom[], width: number, height: number, gap: number): Place[] {
  const ring = (i: number): Place => [
    Math.sin((2 * Math.PI * i) / rooms.length),
    Math.cos((2 * Math.PI * i) / rooms.length),
  ];
  const plan = rooms.every((room) => room.centre)
    ? rooms.map((room) => room.centre as Place)
    : rooms.map((_, i) => ring(i));
  const fit = (axis: 0 | 1, room: number): ((value: number) => number) => {
    const values = plan.map((place) => place[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return (value) => (high - low < 1e-6 ? room / 2 : gap + ((value - low) / (high - low)) * (room - 2 * gap));
  };
  const [fitX, fitY] = [fit(0, width), fit(1, height)];
  const places = plan.map(([x, y]): Place => [fitX(x), height - fitY(y)]);
  for (let round = 0; round < 30; round++) {
    places.forEach((place, i) => places.slice(i + 1).forEach((other) => pushApart(place, other, gap, i)));
    for (const place of places) {
      place[0] = Math.min(width - gap / 2, Math.max(gap / 2, place[0]));
      place[1] = Math.min(height - gap / 2, Math.max(gap / 2, place[1]));
    }
  }
  return places;
}

function pushApart(a: Place, b: Place, gap: number, tieBreak: number): void {
  const distance = Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (distance >= gap) return;
  const angle = distance > 0 ? Math.atan2(b[1] - a[1], b[0] - a[0]) : tieBreak;
  const push = [Math.cos(angle), Math.sin(angle)].map((part) => (part * (gap - distance)) / 2);
  for (const axis of [0, 1]) {
    a[axis] -= push[axis];
    b[axis] += push[axis];
  }
}
