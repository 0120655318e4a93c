import { boundsOf, framedParts, lyingTogether, type Bounds } from "../geometry";
import type { SketchFacts } from "./sketch";

type Model = Pick<SketchFacts, "bounds" | "elements" | "hasOnlySpaces" | "seenSquareMetres">;

/** As shares of the plan's sides, and of its area. Two like blocks that touch at 45° overlap by a quarter. */
const shifted = { mostDifference: 0.15, leastShift: 0.15, leastOverlap: 0.28 };
/** A model that is seen this many times as large as any other has the building's shell, and they only its parts. */
const shellTimes = 1.3;

/** The models that share a frame and have the most elements, and those of them that the picture is fitted to. */
export function modelsOnCover<Each extends Model>(models: Each[]): { shown: Each[]; framed: Each[] } {
  const solid = models.filter(({ hasOnlySpaces }) => !hasOnlySpaces);
  const parts = (solid.length > 0 ? solid : models).map((model) => ({ ...model, weight: model.elements }));
  const shown = withoutDouble(lyingTogether(parts));
  return { shown, framed: framedParts(shown) };
}

/** One trade may have drawn the building from another origin. Together they would show it twice, each inside the other. */
function withoutDouble<Each extends Model>(models: Each[]): Each[] {
  if (models.length < 3) return models;
  for (const model of models) {
    const others = models.filter((other) => other !== model);
    if (!isShifted(model.bounds, boundsOf(others.map(({ bounds }) => bounds)))) continue;
    const isShell = others.every((other) => model.seenSquareMetres > shellTimes * other.seenSquareMetres);
    return isShell ? [model] : others;
  }
  return models;
}

function isShifted(own: Bounds, others: Bounds): boolean {
  const shifts = [0, 1].map((axis) => {
    const [side, otherSide] = [own, others].map(({ min, max }) => max[axis] - min[axis]);
    const isAlike = Math.abs(side - otherSide) <= shifted.mostDifference * side;
    return isAlike ? Math.min(1, Math.abs(own.min[axis] - others.min[axis]) / side) : 1;
  });
  return Math.max(...shifts) > shifted.leastShift && (1 - shifts[0]) * (1 - shifts[1]) >= shifted.leastOverlap;
}
