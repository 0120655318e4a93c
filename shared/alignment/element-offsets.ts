// Says of each element of a model whether the scan shows it in its place, off its place, or does not tell.
import {
  add,
  chain,
  dot,
  length,
  median,
  normalise,
  pointAt,
  rounded,
  scale,
  sorted,
  subtract,
  translationBy,
  type Pose,
  type Vec3,
} from "../geometry";
import { msg } from "../i18n";
import { pacer, type Job } from "../io";
import type { ModelElement } from "../model";
import { inModelFrame } from "./distances";
import { onePerCube } from "./grid";
import type { ElementContact, ModelSurface } from "./model-surface";
import type { ElementOffset, ElementVerdicts, UnjudgedElement } from "./results";
import { ScanSurface, type Resolution, type SampledCloud } from "./scan-surface";
import { moveSurfels, radiansPerDegree } from "./surface";

/** A scanned surfel, by how far it lies from the element's face along the normal of its side. */
interface Sample {
  offset: number;
  area: number;
  oriented: boolean;
}

/** What was scanned near an element's faces that look one way or the opposite, such as both faces of a wall. */
interface Side {
  normal: Vec3;
  samples: Sample[];
}

/** The samples of one scanned surface. */
interface Layer {
  samples: Sample[];
  offset: number;
  /** The standard deviation of the offsets. */
  scatter: number;
  area: number;
}

type SidesByElement = Map<ModelElement, Side[]>;
type Reason = Exclude<UnjudgedElement["reason"], "not-seen">;

const resolution: Resolution = { spacingMetres: 0.1, mostSurfels: 60_000 };
/** Surfaces farther from an element than this are taken for something else. */
const leastReachMetres = 0.55;
/** Beyond this, shelves and cupboards are likelier than a wall that is off its place. */
const furnitureMetres = 0.25;
const nearMetres = 0.1;
const parallelCosine = Math.cos(10 * radiansPerDegree);
const mostSides = 24;
const fewestSamples = 10;
/** A layer is at least and at most this thick on either side of its middle. */
const halfLayerMetres = { least: 0.0125, most: 0.05 };
/** More than the front of a wardrobe. */
const enoughSquareMetres = 5;

export async function judgeElements(
  cloud: SampledCloud,
  model: ModelSurface,
  transform: Pose,
  toleranceMetres: number,
  job: Job,
): Promise<ElementVerdicts> {
  const scan = new ScanSurface(cloud, resolution);
  const pose = chain(translationBy(scan.origin), transform, translationBy(scale(model.origin, -1)));
  const pace = pacer(job, msg("Looking for elements out of place"), scan.surfels.length);
  const reachMetres = Math.max(leastReachMetres, 3 * toleranceMetres);
  const bySurfels: SidesByElement = new Map();
  for (const [index, surfel] of moveSurfels(pose, scan.surfels).entries()) {
    await pace(index);
    const contact = model.contact(surfel, reachMetres);
    // A patch that is wider than the element has taken in other things, or bends round it.
    if (contact && 4 * surfel.radius < extentsOf(contact.element)[1]) addSample(bySurfels, surfel, contact);
  }
  const xyz = inModelFrame(cloud.xyz, model, transform);
  const seen = elementsNear(model, xyz);
  const byPoints = sidesByPoints(model, xyz);

  const verdicts: ElementVerdicts = { elements: [], unjudged: [], elementsInPlace: 0 };
  for (const element of [...model.elements].sort((a, b) => faceAreaOf(b) - faceAreaOf(a))) {
    const { id, type, name } = element;
    if (!seen.has(element) && !bySurfels.has(element)) {
      verdicts.unjudged.push({ id, type, name, reason: "not-seen" });
      continue;
    }
    let found = offsetOf(element, bySurfels.get(element) ?? [], toleranceMetres);
    if (found === "too-little-seen") found = offsetOf(element, byPoints.get(element) ?? [], toleranceMetres);
    if (typeof found === "string") verdicts.unjudged.push({ id, type, name, reason: found });
    else if (found.offsetMetres > toleranceMetres) verdicts.elements.push({ id, type, name, ...found });
    else verdicts.elementsInPlace++;
  }
  verdicts.elements.sort((a, b) => b.offsetMetres - a.offsetMetres);
  return verdicts;
}

function elementsNear(model: ModelSurface, xyz: Float64Array): Set<ModelElement | null> {
  const near = new Set<ModelElement | null>();
  for (let i = 0; i < xyz.length / 3; i++) near.add(model.nearestElement(pointAt(xyz, i), nearMetres));
  return near;
}

/** In a merged cloud the two faces of a thin wall give no flat patches. Its bare points still form layers. */
function sidesByPoints(model: ModelSurface, xyz: Float64Array): SidesByElement {
  const sides: SidesByElement = new Map();
  const { spacingMetres } = resolution;
  for (const index of onePerCube(xyz, new Uint8Array(xyz.length / 3).keys(), spacingMetres)) {
    const contact = model.pointContact(pointAt(xyz, index), furnitureMetres);
    if (contact) addSample(sides, { area: spacingMetres ** 2, oriented: false }, contact);
  }
  // Clutter has points everywhere, and some of them always lie in one layer.
  for (const [element, all] of sides) sides.set(element, all.filter(isLayered));
  return sides;
}

function isLayered({ samples }: Side): boolean {
  const first = fullestLayer(samples);
  return first.samples.length + (nextLayer(samples, first)?.samples.length ?? 0) > 0.75 * samples.length;
}

function addSample(
  byElement: SidesByElement,
  { area, oriented }: Omit<Sample, "offset">,
  { element, normal, gap }: ElementContact,
): void {
  const sides = byElement.get(element) ?? [];
  byElement.set(element, sides);
  let side = sides.find((each) => Math.abs(dot(each.normal, normal)) > parallelCosine);
  if (!side && sides.length < mostSides) {
    side = { normal, samples: [] };
    sides.push(side);
  }
  side?.samples.push({ offset: -gap * Math.sign(dot(side.normal, normal)), area, oriented });
}

/** Adds up the offsets of the best-seen sides that stand at right angles to each other. */
function offsetOf(
  element: ModelElement,
  sides: Side[],
  toleranceMetres: number,
): Pick<ElementOffset, "offsetMetres" | "direction" | "points"> | Reason {
  const bestSeenFirst = [...sides].sort((a, b) => b.samples.length - a.samples.length);
  const taken: Side[] = [];
  let offset: Vec3 = [0, 0, 0];
  let points = 0;
  let isUnclear = false;
  for (const side of bestSeenFirst) {
    if (taken.some(({ normal }) => Math.abs(dot(normal, side.normal)) > 0.2)) continue;
    const layer = layerOf(element, side, toleranceMetres);
    if (layer === "too-little-seen") continue;
    taken.push(side);
    if (layer === "unclear") {
      isUnclear = true;
      continue;
    }
    offset = add(offset, scale(side.normal, layer.offset));
    points += layer.samples.length;
  }
  if (taken.length === 0) return "too-little-seen";
  if (isUnclear && length(offset) <= toleranceMetres) return "unclear";
  return { offsetMetres: rounded(length(offset)), direction: normalise(offset).map(rounded) as Vec3, points };
}

/** The layer that shows the element itself, and not what stands before it or is sunk into it. */
function layerOf(element: ModelElement, { samples }: Side, toleranceMetres: number): Layer | Reason {
  if (samples.length < fewestSamples) return "too-little-seen";
  const first = fullestLayer(samples);
  const faceArea = faceAreaOf(element);
  const needed =
    Math.abs(first.offset) > furnitureMetres
      ? Math.max(enoughSquareMetres, faceArea / 8)
      : Math.min(enoughSquareMetres, faceArea / 4);
  if (first.samples.length < fewestSamples || first.area < needed) return "too-little-seen";

  const isOff = ({ offset }: Layer): boolean => Math.abs(offset) > toleranceMetres;
  // A surface that sags or is rough lies partly on either side of the tolerance.
  if (first.scatter > (isOff(first) ? Math.abs(first.offset) / 2 : toleranceMetres)) return "unclear";
  const second = nextLayer(samples, first);
  if (!second || second.area < (2 / 3) * first.area) return first;
  if (isOff(first) !== isOff(second)) return "unclear";
  // Where a thin wall has moved and it is not known which way its faces look, the face that sank into the model is
  // measured against the wrong side. So the layer that stands farther out is believed.
  const isOriented = samples.filter(({ oriented }) => oriented).length > samples.length / 2;
  return !isOriented && Math.abs(second.offset) > Math.abs(first.offset) ? second : first;
}

function nextLayer(samples: Sample[], first: Layer): Layer | null {
  const taken = new Set(first.samples);
  const rest = samples.filter((sample) => !taken.has(sample));
  return rest.length >= fewestSamples ? fullestLayer(rest) : null;
}

/** Begins where the samples crowd most, and widens until it takes in the scatter of the surface there. */
function fullestLayer(samples: Sample[]): Layer {
  let offset = densestOffset(sorted(samples.map((sample) => sample.offset)));
  let scatter = 0;
  let inside = samples;
  for (let round = 0; round < 6; round++) {
    const half = Math.min(halfLayerMetres.most, Math.max(halfLayerMetres.least, 3 * scatter));
    inside = samples.filter((sample) => Math.abs(sample.offset - offset) <= half);
    offset = median(inside.map((sample) => sample.offset));
    scatter = 1.4826 * median(inside.map((sample) => Math.abs(sample.offset - offset)));
  }
  return { samples: inside, offset, scatter, area: inside.reduce((sum, { area }) => sum + area, 0) };
}

function densestOffset(ascending: Float64Array): number {
  let best = { from: 0, to: 0 };
  for (let from = 0, to = 0; from < ascending.length; from++) {
    while (to < ascending.length && ascending[to] <= ascending[from] + 2 * halfLayerMetres.least) to++;
    if (to - from > best.to - best.from) best = { from, to };
  }
  return ascending[(best.from + best.to) >> 1];
}

/** That of the largest face of its box. */
function faceAreaOf(element: ModelElement): number {
  const [, middle, longest] = extentsOf(element);
  return middle * longest;
}

/** The sides of its box, the shortest first. */
function extentsOf({ bounds }: ModelElement): Float64Array {
  return sorted(subtract(bounds.max, bounds.min));
}
