import { areaOf, cellMetres, type Mask, type PlanGrid } from "./plan-grid";
import type { Setup } from "./setup";
import { marks, type StoreyMap } from "./storey-map";
import type { Place } from "./survey";

export interface Gap extends Pick<Place, "kind" | "covered" | "size"> {
  cells: number[];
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
const openEdgeMetres = { doubtful: 0.6, missing: 2.5 };
const squareMetres = { floorHole: 2, closedSpace: 4, otherLevel: 0.4 };
/** How far from a piece of ceiling an edge still counts as lying under it. */
const eavesCells = 3;

export function findGaps(map: StoreyMap, setups: Setup[], neighbours: Neighbours): StoreyCoverage {
  const { grid, cells } = map;
  const solid = grid.where((cell) => cells[cell] & (marks.low | marks.middle));
  const nearSolid = grid.grown(solid, 1);
  const walls = wallsOf(map);
  const nearWall = grid.grown(walls, 1);
  const ceiling = ceilingOf(map, solid);
  const inside = insideOf(map, setups, walls, ceiling);
  const unseen = grid.roomy(
    grid.where((cell) => !(cells[cell] & marks.seen) && !solid[cell]),
    roomyCells,
  );
  const nearUnseen = grid.grown(unseen, 1);
  const edge = grid.where((cell) => inside[cell] && nearUnseen[cell] && !nearWall[cell]);
  const nearCeiling = grid.grown(ceiling, eavesCells);
  // Over a parapet there may be glass, which gives no echo.
  const surelyOpen = grid.where((cell) => nearCeiling[cell] && !nearSolid[cell]);
  const gaps = [
    ...openEdges(grid, edge, surelyOpen),
    ...floorHoles(map, inside, nearSolid),
    ...closedSpaces(grid, unseen, edge),
    ...otherLevels(map, inside, (neighbours.above ? 0 : marks.above) | (neighbours.below ? 0 : marks.below)),
  ];
  return { inside, gaps };
}

/** A window counts as wall by its sill and lintel, so that what is seen through it is not inside. */
function wallsOf({ grid, cells }: StoreyMap): Mask {
  const sills = grid.where((cell) => (cells[cell] & (marks.low | marks.middle)) === marks.low);
  const nearSill = grid.grown(sills, 1);
  return grid.where((cell) => cells[cell] & marks.middle || (cells[cell] & marks.high && nearSill[cell]));
}

/** What has a ceiling is inside as well, even if shelves or a pane stand between it and every station. */
function insideOf({ grid, cells }: StoreyMap, setups: Setup[], walls: Mask, ceiling: Mask): Mask {
  const open = grid.where((cell) => cells[cell] & marks.seen && !walls[cell]);
  const stations = setups.map(({ position }) => grid.cellAt(position[0], position[1]));
  const seeds = [...stations.flatMap((cell) => grid.neighboursOf(cell)), ...grid.partsOf(ceiling).flat()];
  const inside = new Uint8Array(grid.size);
  for (const cell of grid.flood(open, seeds)) inside[cell] = 1;
  return inside;
}

/** The cells with a thin, level layer overhead, like that of their neighbours. Leaves and façades give none. */
function ceilingOf({ grid, lowestOverhead, highestOverhead }: StoreyMap, solid: Mask): Mask {
  const thin = grid.where((cell) => !solid[cell] && Math.abs(highestOverhead[cell] - lowestOverhead[cell]) < 0.15);
  const levelWith = (cell: number): number[] =>
    grid.neighboursOf(cell).filter((other) => thin[other] && Math.abs(lowestOverhead[other] - lowestOverhead[cell]) < 0.1);
  return grid.where((cell) => thin[cell] && levelWith(cell).length >= 4);
}

/** Under a ceiling the building surely goes on. Elsewhere the edge may lie out of doors. */
function openEdges(grid: PlanGrid, edge: Mask, surelyOpen: Mask): Gap[] {
  return grid.partsOf(edge, 2).flatMap((cells): Gap[] => {
    const size = lengthOf(grid, cells);
    const underCeiling = cells.filter((cell) => surelyOpen[cell]);
    const covered = lengthOf(grid, underCeiling) >= openEdgeMetres.missing ? "no" : "unknown";
    return size < openEdgeMetres.doubtful ? [] : [{ kind: "open-edge", covered, size, cells }];
  });
}

/** A slanting edge has more cells for its length than one along the grid, so the part's extent bounds it. */
function lengthOf(grid: PlanGrid, cells: number[]): number {
  const columns = new Set(cells.map((cell) => cell % grid.columns));
  const rows = new Set(cells.map((cell) => Math.floor(cell / grid.columns)));
  return cellMetres * Math.min(cells.length, Math.hypot(columns.size, rows.size));
}

function floorHoles({ grid, cells }: StoreyMap, inside: Mask, nearSolid: Mask): Gap[] {
  const silent = (cell: number): boolean => (cells[cell] & (marks.floorInReach | marks.floorEcho)) === marks.floorInReach;
  const holes = grid.roomy(
    grid.where((cell) => inside[cell] && !nearSolid[cell] && silent(cell)),
    roomyCells,
  );
  return grid.partsOf(holes).map((part) => {
    const size = areaOf(part.length);
    return { kind: "floor-hole", covered: size >= squareMetres.floorHole ? "no" : "unknown", size, cells: part };
  });
}

/** A locked room looks like a shaft or a yard. One that can be seen into has its open edge already. */
function closedSpaces(grid: PlanGrid, unseen: Mask, edge: Mask): Gap[] {
  const nearEdge = grid.grown(edge, 1);
  const enclosed = unseen.slice();
  grid.flood(enclosed, [0, grid.size - 1]);
  return grid
    .partsOf(enclosed)
    .filter((cells) => areaOf(cells.length) >= squareMetres.closedSpace && !cells.some((cell) => nearEdge[cell]))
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
