import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import type { IfcRoomConnection } from "../summary";
import { contains } from "./footprint";
import { transformPoint, X, Y, type Placements, type Vector } from "./placement";
import { groupByStorey, storeyOf, type Space } from "./spaces";

/** How far in front of and behind a door a room is looked for, the nearest first. */
const reachMetres = [0.02, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8];

const mostNeighbours = 16;

/** Joins the rooms that share a door: by the file's space boundaries, and where those do not tell, by where it stands. */
export function connectRooms(
  model: IfcModel,
  spaces: Space[],
  placements: Placements,
  metresPerUnit: number | null,
): IfcRoomConnection[] {
  const connections: IfcRoomConnection[] = [];
  if (spaces.length === 0) return connections;
  const byRow = new Map(spaces.map((space) => [space.row, space]));
  const byStorey = groupByStorey(spaces.filter(({ plan, isComposite }) => plan && !isComposite));
  for (const door of model.some("IfcDoor", ifcLimits.summaryLongList + 1)) {
    const bounded = boundedSpaces(door).flatMap((row) => byRow.get(row) ?? []);
    // A door has two sides. Some exporters give it a boundary with every room along its wall.
    const isTold = bounded.length === 1 || bounded.length === 2;
    const near = isTold ? [] : (byStorey.get(storeyOf(door)?.id ?? null) ?? []);
    const placed = near.length > 0 && metresPerUnit ? spacesBeside(door, near, placements, metresPerUnit) : [];
    const [from, ...others] = (placed.length > 0 ? placed : bounded).map(({ room }) => room.instance);
    const basis = placed.length > 0 ? "geometry" : "boundaries";
    if (from === undefined) continue;
    for (const to of others.length > 0 ? others : [null]) connections.push({ door: door.id, from, to, basis });
    if (connections.length > ifcLimits.summaryLongList) break;
  }
  return connections;
}

function boundedSpaces(door: Instance): number[] {
  const openings = door.related("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement");
  const spaces = [door, ...openings].flatMap((element) =>
    element.related("IfcRelSpaceBoundary", "RelatedBuildingElement", "RelatingSpace"),
  );
  return [...new Set(spaces.map(({ row }) => row))];
}

/** A door's leaf runs along its own x axis from its origin, and one walks through it along y. */
function spacesBeside(door: Instance, spaces: Space[], placements: Placements, metresPerUnit: number): Space[] {
  const frame = placements.of(door);
  if (!frame) return [];
  const middle = (door.number("OverallWidth") ?? 0.8 / metresPerUnit) / 2;
  const [x, y] = transformPoint(frame, [middle, 0, 0]);
  const margin = Math.max(...reachMetres) / metresPerUnit;
  const near = spaces.filter(
    ({ plan }) =>
      plan &&
      x > plan.box.min[X] - margin &&
      x < plan.box.max[X] + margin &&
      y > plan.box.min[Y] - margin &&
      y < plan.box.max[Y] + margin,
  );
  near.length = Math.min(near.length, mostNeighbours);
  const spaceAt = (point: Vector): Space | undefined =>
    near.find(({ plan }) => plan && contains(plan.footprint, point));
  const found = new Set<Space>();
  for (const reach of reachMetres) {
    for (const side of [1, -1]) {
      const space = spaceAt(transformPoint(frame, [middle, (side * reach) / metresPerUnit, 0]));
      if (space && found.size < 2) found.add(space);
    }
    if (found.size === 2) break;
  }
  return [...found];
}
