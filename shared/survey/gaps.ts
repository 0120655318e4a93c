import { areaOf, cellMetres, type Mask, type PlanGrid } from "./plan-grid";
import type { Setup } from "./setup";
import { bands, marks, type StoreyMap } from "./storey-map";
import type { Place } from "./survey";

export interface Gap extends Pick<Place, "kind" | "covered" | "size"> {
  cells: number[];
  /** The cells that show it most surely, if not all do. */
  surest?: number[];
}

export interface StoreyCoverage {
  /** The rooms, as far as they were seen. */
  inside: Mask;
  gaps: Gap[];
}

/** Whether there are stations on a storey above this one, and on one below. */
export interface Neighbours {
  above: boolean;
  below: boolean;
}

/** What is unseen counts only where it has room for a square metre. The shadow of a column has not. */
const roomyCells = 2;
const openEdgeMetres = { doubtful: 0.6, missing: 2 };
const squareMetres = { roof: 2, floorHole: 2, closedSpace: 4, otherLevel: 0.4 };
/** How far from a piece of ceiling an edge still counts as lying under it. */
const eavesCells = 3;
const thickestWallCells = 5;

export function findGaps(map: StoreyMap, setups: Setup[], neighbours: Neighbours): StoreyCoverage {
  const { grid, cells, slices } = map;
  const solid = grid.where((cell) => isUpright(slices[cell] & (bands.low | bands.middle)));
  const walls = grid.where((cell) => isWall(slices[cell]));
  const ceiling = ceilingOf(map, solid);
  const { walkable, inside } = roomsOf(map, setups, barriersOf(map, walls), ceiling);
  const unseen = grid.roomy(
    grid.where((cell) => !(cells[cell] & marks.seen) && !walls[cell]),
    roomyCells,
  );
  const near = (mask: Mask): Mask => grid.grown(mask, 1);
  const [nearSolid, nearWall, nearUnseen, nearInside] = [solid, walls, unseen, inside].map(near);
  // Furniture at the very end of what was seen must not close the outline.
  const reached = (cell: number): number => inside[cell] || (nearInside[cell] && solid[cell]);
  const edge = grid.where((cell) => reached(cell) && nearUnseen[cell] && !nearWall[cell]);
  const nearCeiling = grid.grown(ceiling, eavesCells);
  // Over a parapet there may be glass, and what lies behind a wall may be a mirror's image.
  const clear = grid.where((cell) => walkable[cell] && !nearSolid[cell]);
  const clearIndoors = grid.where((cell) => clear[cell] && nearCeiling[cell]);
  const gaps = [
    ...openEdges(grid, edge, clearIndoors, walkable),
    ...floorHoles(map, clear, nearCeiling),
    ...closedSpaces(grid, unseen, edge, inside),
    ...otherLevels(map, inside, (neighbours.above ? 0 : marks.above) | (neighbours.below ? 0 : marks.below)),
  ];
  return { inside, gaps };
}

/** It takes two slices, since a desk's top fills one, and so does a stray point. */
function isUpright(slices: number): boolean {
  return (slices & (slices - 1)) > 0;
}

/** Three slices in a row, which stray points do not fill. */
function isSill(slices: number): boolean {
  const low = slices & bands.low;
  return (low & (low >> 1) & (low >> 2)) > 0;
}

/** A window counts as wall if its lintel is straight above its sill. Desks beside a beam must not pass for one. */
function isWall(slices: number): boolean {
  if (slices & bands.middle) return isUpright(slices & ~bands.high);
  return isSill(slices) && isUpright(slices & bands.high);
}

/** Whatever may be a window also stops the way, so that what is seen through it is not taken for inside. */
function barriersOf({ grid, slices }: StoreyMap, walls: Mask): Mask {
  const sills = grid.where((cell) => isSill(slices[cell]) && !(slices[cell] & bands.middle));
  const nearSill = grid.grown(sills, 1);
  return grid.where((cell) => walls[cell] || (nearSill[cell] && isUpright(slices[cell] & bands.high)));
}

/** What has a ceiling is inside, even if shelves or a pane stand between it and every station. */
function roomsOf(map: StoreyMap, setups: Setup[], barriers: Mask, ceiling: Mask): { walkable: Mask; inside: Mask } {
  const { grid, cells } = map;
  const open = grid.where((cell) => cells[cell] & marks.seen && !barriers[cell]);
  const stations = setups.flatMap(({ position }) => grid.neighboursOf(grid.cellAt(position[0], position[1])));
  const walkable = new Uint8Array(grid.size);
  for (const cell of grid.flood(open, stations)) walkable[cell] = 1;
  const inside = walkable.slice();
  const others = grid.where((cell) => ceiling[cell] && open[cell]);
  const roofs = grid.partsOf(others, 1).filter(({ length }) => areaOf(length) >= squareMetres.roof);
  for (const cell of grid.flood(open, roofs.flat())) inside[cell] = 1;
  return { walkable, inside };
}

/** The cells with a thin, level layer overhead, like that of their neighbours. Leaves and façades give none. */
function ceilingOf({ grid, lowestOverhead, highestOverhead }: StoreyMap, solid: Mask): Mask {
  const thin = grid.where((cell) => !solid[cell] && Math.abs(highestOverhead[cell] - lowestOverhead[cell]) < 0.15);
  const levelWith = (cell: number): number[] =>
    grid
      .neighboursOf(cell)
      .filter((other) => thin[other] && Math.abs(lowestOverhead[other] - lowestOverhead[cell]) < 0.1);
  return grid.where((cell) => thin[cell] && levelWith(cell).length >= 4);
}

/** Under a ceiling the building surely goes on. Elsewhere the edge may lie out of doors. */
function openEdges(grid: PlanGrid, edge: Mask, surelyOpen: Mask, walkable: Mask): Gap[] {
  return grid.partsOf(edge, 3).flatMap((cells): Gap[] => {
    const size = lengthOf(grid, cells);
    const underCeiling = cells.filter((cell) => surelyOpen[cell]);
    const covered = lengthOf(grid, underCeiling) >= openEdgeMetres.missing ? "no" : "unknown";
    const surest = covered === "no" ? underCeiling : cells;
    // A porch that is seen through a fanlight is no room.
    const least = cells.some((cell) => walkable[cell]) ? openEdgeMetres.doubtful : openEdgeMetres.missing;
    return size < least ? [] : [{ kind: "open-edge", covered, size, cells, surest }];
  });
}

/** A slanting edge has more cells for its length than one along the grid, so the part's extent bounds it. */
function lengthOf(grid: PlanGrid, cells: number[]): number {
  const columns = new Set(cells.map((cell) => cell % grid.columns));
  const rows = new Set(cells.map((cell) => Math.floor(cell / grid.columns)));
  return cellMetres * Math.min(cells.length, Math.hypot(columns.size, rows.size));
}

function floorHoles({ grid, cells }: StoreyMap, clear: Mask, roofed: Mask): Gap[] {
  const silent = (cell: number): boolean =>
    (cells[cell] & (marks.floorInReach | marks.floorEcho)) === marks.floorInReach;
  const holes = grid.roomy(
    grid.where((cell) => clear[cell] && silent(cell)),
    roomyCells,
  );
  return grid.partsOf(holes).map((part) => {
    const size = areaOf(part.length);
    const indoors = areaOf(part.filter((cell) => roofed[cell]).length);
    return { kind: "floor-hole", covered: indoors >= squareMetres.floorHole ? "no" : "unknown", size, cells: part };
  });
}

/** A locked room looks like a shaft or a yard. One that can be seen into has its open edge already. */
function closedSpaces(grid: PlanGrid, unseen: Mask, edge: Mask, inside: Mask): Gap[] {
  const nearEdge = grid.grown(edge, 1);
  const besideRooms = grid.grown(inside, thickestWallCells);
  const enclosed = unseen.slice();
  grid.flood(enclosed, [0, grid.size - 1]);
  return grid
    .partsOf(enclosed)
    .filter((cells) => areaOf(cells.length) >= squareMetres.closedSpace && !cells.some((cell) => nearEdge[cell]))
    .filter((cells) => cells.some((cell) => besideRooms[cell]))
    .map((cells) => ({ kind: "closed-space", covered: "unknown", size: areaOf(cells.length), cells }));
}

function otherLevels({ grid, cells }: StoreyMap, inside: Mask, unvisited: number): Gap[] {
  const nearInside = grid.grown(inside, 2);
  const beyond = grid.where((cell) => nearInside[cell] && cells[cell] & unvisited);
  return grid
    .partsOf(beyond, 5)
    .filter((part) => areaOf(part.length) >= squareMetres.otherLevel)
    .map((part) => ({ kind: "other-level", covered: "unknown", size: areaOf(part.length), cells: part }));
}
