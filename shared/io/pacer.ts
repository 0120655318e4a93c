import { throwIfCancelled, type Job } from "./job";

const pauseEveryMs = 100;

/** For long work that never waits: now and then it reports, and pauses so that a request to cancel can arrive. */
export function pacer(job: Job, stage: string, total: number): (done: number) => Promise<void> | undefined {
  let paused = performance.now();
  async function pause(done: number): Promise<void> {
    job.report({ stage, done, total, unit: "items" });
    await new Promise((resume) => setTimeout(resume));
    throwIfCancelled(job);
    paused = performance.now();
  }
  return (done) => (performance.now() - paused > pauseEveryMs ? pause(done) : undefined);
}
