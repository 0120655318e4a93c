import { viewerLimits } from "../../../shared/limits";

const movingFrameMs = 30;
const restingFrameMs = 600;
const fewestMoving = 50_000;
const fewestResting = 300_000;
/** A smaller frame tells more about the fixed costs than about the points. */
const fewestToJudgeBy = 20_000;

/** How many points a frame may hold: few enough to follow the hand while it moves, and many more once it rests. */
export class PointBudget {
  #pointsPerMs = 1000;

  points(moving: boolean): number {
    const affordable = this.#pointsPerMs * (moving ? movingFrameMs : restingFrameMs);
    return Math.min(viewerLimits.pointsDrawn, Math.max(moving ? fewestMoving : fewestResting, affordable));
  }

  /** Each frame moves the estimate halfway on a scale of ratios, so one stall does not empty the picture. */
  record(points: number, milliseconds: number): void {
    if (points < fewestToJudgeBy) return;
    this.#pointsPerMs = Math.sqrt((this.#pointsPerMs * points) / Math.max(1, milliseconds));
  }
}
