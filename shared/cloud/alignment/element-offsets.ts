import type { ModelElement } from "../../model/model";
import type { Vec3 } from "../geometry";
import { eigenpairs } from "../spatial/matrix";
import { median, rounded, sorted, spreadChoice } from "../spatial/statistics";
import { add, dot, length, normalise, pointAt, scale, subtract } from "../spatial/vector";
import type { Facing } from "./model-surface";
import type { ElementOffset } from "./results";

/** The points in front of an element's faces that look one way or the opposite, such as both sides of a wall. */
interface Side {
  normal: Vec3;
  points: number[];
  /** From the face to each point, along `normal`. */
  offsets: number[];
}

const parallelCosine = Math.cos((10 * Math.PI) / 180);
const fewestPoints = 20;
/** The points of one flat surface lie within a layer this thick. */
const layerMetres = 0.025;
/** More than the front of a wardrobe. */
const enoughSquareMetres = 5;
const mostSides = 24;
const elementsKept = 50;

/** Gathers points by the element that they face, and finds the elements that were scanned off their place. */
export class OffsetSurvey {
  /** Points farther from an element than this are taken for something else. */
  readonly reachMetres: number;
  private readonly sides = new Map<ModelElement, Side[]>();

  constructor(
    private readonly xyz: Float64Array,
    private readonly toleranceMetres: number,
  ) {
    this.reachMetres = Math.max(0.25, 3 * toleranceMetres);
  }

  add(point: number, { element, normal, gap }: Facing): void {
    let sides = this.sides.get(element);
    if (!sides) this.sides.set(element, (sides = []));
    let side = sides.find((each) => Math.abs(dot(each.normal, normal)) > parallelCosine);
    if (!side && sides.length < mostSides) sides.push((side = { normal, points: [], offsets: [] }));
    side?.points.push(point);
    side?.offsets.push(-gap * Math.sign(dot(side.normal, normal)));
  }

  worst(): ElementOffset[] {
    const found = [...this.sides].flatMap(([element, sides]) => this.offsetOf(element, sides) ?? []);
    return found.sort((a, b) => b.offsetMetres - a.offsetMetres).slice(0, elementsKept);
  }

  /** Adds up the offsets of the best-seen sides that stand at right angles to each other. */
  private offsetOf(element: ModelElement, sides: Side[]): ElementOffset | null {
    const bestSeenFirst = [...sides].sort((a, b) => b.points.length - a.points.length);
    const fewest = Math.max(fewestPoints, bestSeenFirst[0].points.length / 5);
    const taken: Side[] = [];
    let offset: Vec3 = [0, 0, 0];
    let points = 0;
    for (const side of bestSeenFirst.filter((each) => each.points.length >= fewest)) {
      if (taken.some(({ normal }) => Math.abs(dot(normal, side.normal)) > 0.2)) continue;
      taken.push(side);
      const layer = this.displacedLayer(side);
      if (!layer || !this.showsElement(layer, element)) continue;
      offset = add(offset, scale(side.normal, median(layer.offsets)));
      points += layer.points.length;
    }
    if (length(offset) <= this.toleranceMetres) return null;
    const { id, type, name } = element;
    return {
      id,
      type,
      name,
      offsetMetres: rounded(length(offset)),
      direction: normalise(offset).map(rounded) as Vec3,
      points,
    };
  }

  /**
   * The layer of points that shows the side off its place, if there is one. Where a thin wall has moved, the face that
   * sank into the model is measured against the wrong side, so the layer that stands farther out is believed.
   */
  private displacedLayer(side: Side): Side | null {
    const [first, rest] = fullestLayer(side);
    const [second] = fullestLayer(rest);
    const layers = [first, second].filter(
      ({ points }) => points.length >= Math.max(fewestPoints, side.points.length / 4),
    );
    const size = ({ offsets }: Side): number => Math.abs(median(offsets));
    const explained = layers.reduce((sum, { points }) => sum + points.length, 0);
    if (explained < side.points.length / 2 || size(first) < this.toleranceMetres / 2) return null;
    return layers.sort((a, b) => size(b) - size(a))[0];
  }

  /** Furniture near a wall also makes a layer, but one that covers little of the wall. */
  private showsElement({ points }: Side, { bounds }: ModelElement): boolean {
    const [, middle, longest] = sorted(subtract(bounds.max, bounds.min));
    const area = areaCovered(spreadChoice(points, 200).map((point) => pointAt(this.xyz, point)));
    return area >= Math.min(enoughSquareMetres, (middle * longest) / 4);
  }
}

/** Splits the points into the layer that holds most of them, and the rest. */
function fullestLayer({ normal, points, offsets }: Side): [layer: Side, rest: Side] {
  const ascending = sorted(offsets);
  let best = { from: 0, to: 0 };
  for (let from = 0, to = 0; from < ascending.length; from++) {
    while (to < ascending.length && ascending[to] <= ascending[from] + layerMetres) to++;
    if (to - from > best.to - best.from) best = { from, to };
  }
  const middle = ascending[(best.from + best.to) >> 1];
  const part = (inside: boolean): Side => {
    const belongs = (_: number, i: number): boolean => Math.abs(offsets[i] - middle) <= layerMetres / 2 === inside;
    return { normal, points: points.filter(belongs), offsets: offsets.filter(belongs) };
  };
  return [part(true), part(false)];
}

/** That of the evenly filled rectangle whose points spread as these do. */
function areaCovered(places: Vec3[]): number {
  const centre = scale(places.reduce(add), 1 / places.length);
  const arms = places.map((place) => subtract(place, centre));
  const moment = (i: number, j: number): number => arms.reduce((sum, arm) => sum + arm[i] * arm[j], 0) / arms.length;
  const [most, next] = eigenpairs([0, 1, 2].map((i) => [0, 1, 2].map((j) => moment(i, j))));
  return 12 * Math.sqrt(most.value * next.value);
}
