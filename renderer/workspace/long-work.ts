import type { LongWork } from "../../shared/contract";
import { callShell } from "../engine/shell";
import { useJobs } from "../stores/jobs";

/** Work that is over sooner never reaches the taskbar, which would only flicker. */
const reportEveryMs = 1000;

/** The oldest job speaks for all, so that a short one does not make an export's bar jump. */
function currentWork(): LongWork {
  const [job] = useJobs.getState().jobs;
  if (!job) return null;
  return { share: job.progress?.total ? Math.min(1, job.progress.done / job.progress.total) : null };
}

/** Tells the main process of running jobs, for the taskbar and to keep the computer awake. */
export function reportLongWork(): void {
  let due = false;
  useJobs.subscribe(() => {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      callShell("longWork", currentWork()).catch(() => undefined);
    }, reportEveryMs);
  });
}
