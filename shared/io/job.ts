import { phrase } from "../i18n";
import { Failure } from "./failure";

export interface Progress {
  /** What is being done, as a text marked with `msg`. */
  stage: string;
  done: number;
  total: number;
  unit: "bytes" | "points" | "items";
  /** The file or scan being worked on. */
  subject?: string;
}

/** Handed to all long work. `report` may be called often: the receiver thins the calls out. */
export interface Job {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
}

/** For work that nobody watches or cancels. */
export function unattendedJob(): Job {
  return { signal: new AbortController().signal, report: () => undefined };
}

export function throwIfCancelled(job: Job): void {
  if (job.signal.aborted) throw new Failure("cancelled", phrase("Cancelled."));
}
