import { create } from "zustand";
import type { Progress } from "../../shared/io";

export interface RunningJob {
  id: number;
  label: string;
  progress: Progress | null;
  /** In the progress's unit; null until the stage has run long enough to tell. */
  perSecond: number | null;
  cancel(): void;
}

/** Pass this on as the options of `callEngine`. */
export interface JobControls {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

export const useJobs = create<{ jobs: RunningJob[] }>(() => ({ jobs: [] }));

let lastId = 0;

/** Shows long work in the strip, with its progress, speed, time left and Cancel, for as long as it runs. */
export async function runJob<T>(label: string, work: (controls: JobControls) => Promise<T>): Promise<T> {
  const id = ++lastId;
  const cancel = new AbortController();
  let start = { stage: "", done: 0, time: 0 };
  const onProgress = (progress: Progress): void => {
    const time = performance.now();
    if (progress.stage !== start.stage || progress.done < start.done) start = { ...progress, time };
    const seconds = (time - start.time) / 1000;
    const perSecond = seconds > 0.7 && progress.done > start.done ? (progress.done - start.done) / seconds : null;
    useJobs.setState(({ jobs }) => ({
      jobs: jobs.map((job) => (job.id === id ? { ...job, progress, perSecond } : job)),
    }));
  };
  useJobs.setState(({ jobs }) => ({
    jobs: [...jobs, { id, label, progress: null, perSecond: null, cancel: () => cancel.abort() }],
  }));
  try {
    return await work({ signal: cancel.signal, onProgress });
  } finally {
    useJobs.setState(({ jobs }) => ({ jobs: jobs.filter((job) => job.id !== id) }));
  }
}
