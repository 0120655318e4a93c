// What speaks for a pose and what against it. Floors and ceilings match in any two rooms, so the walls decide.
import { dot, eigenpairs, invert, median, zeroMatrix, type Contact, type Pose } from "../geometry";
import type { ModelElement } from "../model";
import { surfelsNear } from "./icp";
import { ModelSurface, type ElementContact } from "./model-surface";
import type { ScanSurface } from "./scan-surface";
import {
  areaOf,
  bearingOf,
  isCeiling,
  isLevel,
  isUpright,
  mainBearing,
  moveSurfels,
  thinSurfels,
  type Surfel,
} from "./surface";

/** Areas are square metres. */
export interface Evidence {
  /** Of the moving scan's upright surfaces, those that lie on the fixed file's. */
  matchedArea: number;
  /** The same of its floors, ceilings and roofs. */
  matchedLevelArea: number;
  /** Of those, the ones that may be floors. */
  matchedFloorArea: number;
  /** The first as a share of the upright surfaces of the file that has fewer. */
  overlap: number;
  /** Upright surfaces of either file that stand where the other's scanner saw through. */
  conflictArea: number;
  /** The matched surfaces that hold the scan in the direction in which it is held least. */
  holdingArea: number;
  /** Of the large surfaces that look one way, in either file, next to none match. */
  lacksSide: boolean;
  /** Most of the scan lies outside the model, and it shows little of the model. */
  onlyTouches: boolean;
  /** Floors or ceilings of one scan hang in the other's empty space. */
  hasLevelConflict: boolean;
  medianGapMetres: number;
}

/** Two scans of one wall lie this close. A model is drawn more simply than its building, but not much. */
const matchMetres = 0.06;
const mostSurfels = 1_800;
/** More than the front of a wardrobe. */
const largeSquareMetres = 3;
const foundSquareMetres = 1;
const openingWeight = 0.2;
const guessWeight = 0.3;
const leastShareOfSide = 0.15;
const mostLevelConflict = 0.25;

/** `pose` leads from the moving scan's surfels to the fixed file's. */
export function weighEvidence(fixed: ScanSurface | ModelSurface, moving: ScanSurface, pose: Pose): Evidence {
  const near = surfelsNear(fixed, moving.surfels, pose, 0.3, 4 * mostSurfels);
  const walls = thinSurfels(near.filter(isUpright), mostSurfels);
  const others = thinSurfels(
    near.filter((surfel) => !isUpright(surfel)),
    mostSurfels / 3,
  );
  const contacts = new Map<Surfel, ElementContact | Contact>();
  for (const surfel of [...walls, ...others]) {
    const contact = fixed.contact(surfel, matchMetres);
    if (contact) contacts.set(surfel, contact);
  }
  const isMatched = (surfel: Surfel): boolean => contacts.has(surfel);
  const found = elementsFound(contacts);
  const gaps = [...contacts.values()].map(({ gap }) => Math.abs(gap));
  const matchedArea = areaOf(walls.filter(isMatched));
  const matchedLevelArea = areaOf(others.filter(isMatched));

  const inMoving = seenThrough(moving, fixed, invert(pose));
  const inFixed = fixed instanceof ModelSurface ? { walls: [], floors: [] } : seenThrough(fixed, moving, pose);
  // What a cloud without stations seems to have seen through may only have been hidden from it.
  const scans = fixed instanceof ModelSurface ? [moving] : [moving, fixed];
  const trustIn = (scan: ScanSurface | undefined): number =>
    scan?.rays.length === 0 && scans.some(({ rays }) => rays.length > 0) ? guessWeight : 1;
  const conflictArea = trustIn(moving) * weighedArea(inMoving.walls, found) + trustIn(scans[1]) * areaOf(inFixed.walls);
  const levelConflictArea = weighedArea([...inMoving.floors, ...inFixed.floors], found);
  // A scan may lack what another scan shows, unless it saw through it. A model should have all the walls.
  const expected = fixed instanceof ModelSurface ? walls : [...walls.filter(isMatched), ...inFixed.walls];
  const fixedArea = fixed.uprightArea;
  const movingArea = moving.uprightArea;
  return {
    matchedArea,
    matchedLevelArea,
    matchedFloorArea: areaOf(others.filter((surfel) => isMatched(surfel) && !isCeiling(surfel))),
    overlap: Math.min(1, matchedArea / Math.min(fixedArea, movingArea)) || 0,
    onlyTouches: fixed instanceof ModelSurface && areaOf(walls) < movingArea / 2 && matchedArea < fixedArea / 10,
    conflictArea,
    holdingArea: holdingArea(contacts),
    lacksSide: lacksSide(expected, moveSurfels(pose, inMoving.walls), isMatched),
    hasLevelConflict: levelConflictArea > mostLevelConflict * matchedLevelArea,
    medianGapMetres: gaps.length > 0 ? median(gaps) : matchMetres,
  };
}

/** The other file's surfaces that lie in the scan's empty space, in the scan's frame. */
function seenThrough(
  scan: ScanSurface,
  other: ScanSurface | ModelSurface,
  toScan: Pose,
): { walls: Surfel[]; floors: Surfel[] } {
  const near = surfelsNear(scan, other.obstacles, toScan, 0.3, 3 * mostSurfels);
  const among = (surfels: Surfel[], count: number): Surfel[] =>
    thinSurfels(surfels, count)
      .filter((surfel) => scan.seesThrough(surfel))
      // A ray through a solid element crosses two of its faces.
      .map((surfel) => (surfel.element && surfel.oriented ? { ...surfel, area: surfel.area / 2 } : surfel));
  return { walls: among(near.filter(isUpright), mostSurfels), floors: among(near.filter(isLevel), mostSurfels / 3) };
}

function holdingArea(contacts: Map<Surfel, Contact>): number {
  const moments = zeroMatrix(3);
  for (const [{ normal, area }, { normal: other }] of contacts) {
    // The errors of two files' normals are independent, so their product gives no false hold along a corridor.
    const weight = (area * Math.sign(dot(normal, other))) / 2;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) moments[i][j] += weight * (normal[i] * other[j] + normal[j] * other[i]);
    }
  }
  return eigenpairs(moments)[2].value;
}

/** The model's elements of which the scan shows a fair piece. */
function elementsFound(contacts: Map<Surfel, ElementContact | Contact>): Set<ModelElement> {
  const areas = new Map<ModelElement, number>();
  for (const [{ area }, contact] of contacts) {
    if ("element" in contact) areas.set(contact.element, (areas.get(contact.element) ?? 0) + area);
  }
  return new Set([...areas].flatMap(([element, area]) => (area > foundSquareMetres ? [element] : [])));
}

/** Rays that pass through an element which was also found in its place show an opening that the model lacks. */
function weighedArea(seenThrough: Surfel[], found: Set<ModelElement>): number {
  const weightOf = ({ element }: Surfel): number => (element && found.has(element) ? openingWeight : 1);
  return seenThrough.reduce((sum, surfel) => sum + surfel.area * weightOf(surfel), 0);
}

/** A room fits into a corner of any other room. What gives it away is that a whole side of it meets nothing. */
function lacksSide(scanned: Surfel[], seenThrough: Surfel[], isMatched: (surfel: Surfel) => boolean): boolean {
  const main = mainBearing(scanned);
  const sides: Surfel[][] = [[], [], [], []];
  for (const surfel of [...scanned, ...seenThrough].filter(({ oriented }) => oriented)) {
    sides[Math.round((bearingOf(surfel) - main) / (Math.PI / 2)) & 3].push(surfel);
  }
  const large = Math.max(largeSquareMetres, areaOf(scanned) / 20);
  return sides.some((side) => areaOf(side) > large && areaOf(side.filter(isMatched)) < leastShareOfSide * areaOf(side));
}
