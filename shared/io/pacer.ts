import { throwIfCancelled, type Job, type Progress } from "./job";

/** To be awaited with the amount of work that is done. */
export type Pace = (done: number) => Promise<void> | undefined;

const pauseEveryMs = 100;

/** For long work that never waits: now and then it reports, and pauses so that a request to cancel can arrive. */
export function pacer(job: Job, stage: string, total: number, unit: Progress["unit"] = "items"): Pace {
  let paused = performance.now();
  async function pause(done: number): Promise<void> {
    job.report({ stage, done, total, unit });
    await new Promise((resume) => setTimeout(resume));
    throwIfCancelled(job);
    paused = performance.now();
  }
  return (done) => (performance.now() - paused > pauseEveryMs ? pause(done) : undefined);
}
