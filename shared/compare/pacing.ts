import { throwIfCancelled, type Job, type Progress } from "../io/job";

const stretchMs = 50;

/** Lets a long computation report, and hear a cancellation, without pausing at every step. */
export class Pacer {
  #lastPause = Date.now();

  constructor(
    private readonly job: Job,
    private readonly stage: string,
    private readonly total: number,
    private readonly unit: Progress["unit"],
  ) {}

  isDue(): boolean {
    return Date.now() - this.#lastPause > stretchMs;
  }

  async pause(done: number): Promise<void> {
    this.job.report({ stage: this.stage, done, total: this.total, unit: this.unit });
    await new Promise((resolve) => setTimeout(resolve));
    throwIfCancelled(this.job);
    this.#lastPause = Date.now();
  }
}
