import {
  add,
  boundsOf,
  distanceBetween,
  dot,
  medianPoint,
  movePoints,
  Neighbours,
  patchAt,
  patchPoints,
  pointAt,
  PointTree,
  SampledSurface,
  scale,
  spreadIndices,
  spreadPoints,
  subtract,
  translationBy,
  type Bounds,
  type Contact,
  type Patch,
  type Vec3,
} from "../geometry";
import { onePerCube, PlanGrid } from "./grid";
import { Rays } from "./rays";
import { findStation } from "./stations";
import { areaOf, isLevel, isUpright, looksSameWay, type Surface, type Surfel } from "./surface";

/** An even sample of a file's points, in the file's frame. */
export interface SampledCloud {
  /** At least one point; those of each scan follow one another. */
  xyz: Float64Array;
  /** The number of each scan's points, and the origin of its own frame, where its scanner may have stood. */
  scans: { points: number; origin: Vec3 }[];
}

/** How finely a scan is cut into surfels. The spacing grows until their number is within the limit. */
export interface Resolution {
  spacingMetres: number;
  mostSurfels: number;
}

const forFitting: Resolution = { spacingMetres: 0.15, mostSurfels: 20_000 };
/** Points this far apart make patches that are much wider than any scanner's noise. */
const pointSpacingMetres = 0.05;
/** The tripod, and whatever carries the scanner, are in one scan only. */
const equipmentMetres = 0.6;
/** A normal this near to square with the line of sight may point to either side. */
const grazingSine = 0.05;
/** Between points farther apart than this there may be gaps that no ray of their own scanner found. */
const widestObstacleMetres = 0.5;
const mostRaysPerScan = 40_000;
const mostStationSearches = 8;
const floorCellMetres = 0.3;
const behindMetres = 0.75;
const storeyMetres = 3;

/** The flat surfaces that a scan file shows, and the empty space that its rays crossed. */
export class ScanSurface implements Surface {
  readonly origin: Vec3;
  readonly bounds: Bounds;
  readonly uprightArea: number;
  readonly surfels: Surfel[] = [];
  /** The surfels that must have stopped another scanner's rays, since none of their own scanner's passed. */
  readonly obstacles: Surfel[] = [];
  /** Of the scans whose station is known. */
  readonly rays: Rays[] = [];
  private readonly spacingMetres: number;
  private readonly points: PointTree;
  private readonly floors: PlanGrid;
  private search: { tree: PointTree; surfels: Surfel[] } | undefined;
  private readonly neighbours = new Neighbours(6);
  private readonly nearest = new Neighbours(1);

  constructor(cloud: SampledCloud, { spacingMetres, mostSurfels }: Resolution = forFitting) {
    const count = cloud.xyz.length / 3;
    this.origin = medianPoint(spreadIndices(count, 1_000).map((index) => pointAt(cloud.xyz, index)));
    const xyz = movePoints(translationBy(scale(this.origin, -1)), cloud.xyz);
    const thinned = onePerCube(xyz, new Uint8Array(count).keys(), pointSpacingMetres);
    let seeds = onePerCube(xyz, thinned, spacingMetres);
    while (seeds.length > mostSurfels) {
      spacingMetres *= Math.min(2, 1.1 * Math.sqrt(seeds.length / mostSurfels));
      seeds = onePerCube(xyz, thinned, spacingMetres);
    }
    this.spacingMetres = spacingMetres;
    const all = new PatchFinder(gather(xyz, thinned));
    this.points = all.fine.tree;

    let [start, nextSeed] = [0, 0];
    for (const scan of cloud.scans) {
      const end = start + scan.points;
      const ownXyz = xyz.subarray(3 * start, 3 * end);
      const surfels: Surfel[] = [];
      let own: PatchFinder | undefined;
      for (; seeds[nextSeed] < end; nextSeed++) {
        const place = pointAt(xyz, seeds[nextSeed]);
        let patch = all.flatPatchAt(place);
        // Among the points of all scans, the two faces of a thin wall mingle. One scan sees only one of them.
        if (!patch && scan.points < count) {
          own ??= new PatchFinder(thinnedPoints(ownXyz, pointSpacingMetres));
          patch = own.flatPatchAt(place);
        }
        if (patch) surfels.push(this.surfelOf(patch));
      }
      const maySearch = scan.points * mostStationSearches >= count;
      this.addScan(ownXyz, surfels, subtract(scan.origin, this.origin), maySearch);
      start = end;
    }
    this.floors = new PlanGrid(this.surfels.filter(isLevel), Math.max(floorCellMetres, 1.5 * spacingMetres));
    for (const surfel of this.surfels) if (!surfel.oriented && isUpright(surfel)) this.orientByFloors(surfel);
    this.uprightArea = areaOf(this.surfels.filter(isUpright));
    const centres = this.surfels.length > 0 ? this.surfels.map(({ centre }) => centre) : [pointAt(xyz, 0)];
    this.bounds = boundsOf(centres.map((centre) => ({ min: centre, max: centre })));
  }

  contact(surfel: Surfel, reachMetres: number): Contact | null {
    const { tree, surfels } = (this.search ??= treeOf(this.surfels));
    const { neighbours } = this;
    const farthest = reachMetres + Math.max(2 * this.spacingMetres, 2 * surfel.radius);
    tree.nearest(surfel.centre, neighbours, farthest);
    for (let i = 0; i < neighbours.count && neighbours.squaredDistances[i] < farthest * farthest; i++) {
      const { centre, normal, oriented } = surfels[neighbours.indices[i]];
      if (!looksSameWay(surfel, normal, oriented)) continue;
      const gap = dot(normal, subtract(centre, surfel.centre));
      if (Math.abs(gap) < reachMetres) return { point: surfel.centre, normal, gap };
    }
    return null;
  }

  /** Whether the scan shows empty space where another has this surfel. */
  seesThrough(surfel: Surfel): boolean {
    // Leaves, railings and edges let rays pass, but leave points of their own as well.
    const isBare = (): boolean => !this.points.nearest(surfel.centre, this.nearest, Math.max(0.1, surfel.radius));
    if (this.rays.length > 0) return isSeenThrough(surfel, this.rays) && isBare();
    if (!isUpright(surfel) || !isBare()) return false;
    // Without rays, a place was in view if the floor was seen on both sides of it, or a wall just behind it.
    if (this.hasFloorBeside(surfel, 1) && this.hasFloorBeside(surfel, -1)) return true;
    const wall = this.contact(surfel, behindMetres);
    return wall !== null && (!surfel.oriented || wall.gap * dot(wall.normal, surfel.normal) < 0);
  }

  private surfelOf(patch: Patch): Surfel {
    // A lone point far from the scanner stands for more than its own cell.
    const cell = this.spacingMetres ** 2;
    const area = Math.min(10 * cell, Math.max(cell, (Math.PI * patch.radius ** 2) / patchPoints));
    return { centre: patch.centre, normal: patch.normal, oriented: false, radius: patch.radius / 2, area };
  }

  private addScan(xyz: Float64Array, surfels: Surfel[], declared: Vec3, maySearch: boolean): void {
    const station = findStation(xyz, surfels, declared, maySearch);
    const rays = station && new Rays(station, spreadPoints(xyz, mostRaysPerScan));
    if (rays) this.rays.push(rays);
    for (const surfel of surfels) {
      if (station) {
        const range = distanceBetween(station, surfel.centre);
        if (range < equipmentMetres) continue;
        const sine = dot(surfel.normal, subtract(station, surfel.centre)) / range;
        if (sine < 0) surfel.normal = scale(surfel.normal, -1);
        surfel.oriented = Math.abs(sine) > grazingSine;
      }
      this.surfels.push(surfel);
      if (surfel.radius < widestObstacleMetres && !rays?.shareThrough(surfel)) this.obstacles.push(surfel);
    }
  }

  /** A wall that has floor or ceiling on one side only was seen from that side. */
  private orientByFloors(surfel: Surfel): void {
    const [ahead, behind] = [this.hasFloorBeside(surfel, 1), this.hasFloorBeside(surfel, -1)];
    if (ahead === behind) return;
    surfel.oriented = true;
    if (behind) surfel.normal = scale(surfel.normal, -1);
  }

  private hasFloorBeside({ centre, normal }: Surfel, side: 1 | -1): boolean {
    const cell = Math.max(floorCellMetres, 1.5 * this.spacingMetres);
    return [1.5, 2.5].some((cells) =>
      this.floors
        .at(add(centre, scale(normal, side * cells * cell)))
        .some((floor) => Math.abs(floor.centre[2] - centre[2]) < storeyMetres),
    );
  }
}

class PatchFinder {
  readonly fine: SampledSurface;
  private readonly coarse: PointTree;

  /** Takes over `xyz`. */
  constructor(xyz: Float64Array) {
    this.coarse = new PointTree(thinnedPoints(xyz, 3 * pointSpacingMetres));
    this.fine = new SampledSurface(xyz);
  }

  flatPatchAt(place: Vec3): Patch | null {
    // Far from a scanner, the nearest points lie on one line of its sweep. Wider steps reach the next line.
    const patch = this.fine.flatPatchAt(place) ?? patchAt(this.coarse, place);
    return patch?.flat ? patch : null;
  }
}

function thinnedPoints(xyz: Float64Array, spacingMetres: number): Float64Array {
  return gather(xyz, onePerCube(xyz, new Uint8Array(xyz.length / 3).keys(), spacingMetres));
}

/** Some station saw through it, and none saw it. */
function isSeenThrough(surfel: Surfel, stations: Rays[]): boolean {
  const shares = stations.flatMap((rays) => rays.shareThrough(surfel) ?? []);
  return shares.length > 0 && shares.every((share) => share === 1);
}

function gather(xyz: Float64Array, indices: number[]): Float64Array {
  const chosen = new Float64Array(3 * indices.length);
  for (let i = 0; i < chosen.length; i++) chosen[i] = xyz[3 * indices[Math.floor(i / 3)] + (i % 3)];
  return chosen;
}

/** The tree reorders its points, so the surfels are put into the same order. */
function treeOf(surfels: Surfel[]): { tree: PointTree; surfels: Surfel[] } {
  const keyOf = ([x, y, z]: Vec3): number => x + Math.E * y + Math.PI * z;
  const byCentre = new Map(surfels.map((surfel) => [keyOf(surfel.centre), surfel]));
  const tree = new PointTree(Float64Array.from(surfels.flatMap(({ centre }) => centre)));
  return { tree, surfels: surfels.map((_, i) => byCentre.get(keyOf(pointAt(tree.xyz, i))) as Surfel) };
}
