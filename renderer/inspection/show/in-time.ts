import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";

/** Stops waiting for work that is cancelled or too slow. Ending the work is left to the caller. */
export function inTime<T>(work: Promise<T>, seconds: number, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const tooSlow = new Failure("limit", phrase("Drawing it takes too long."));
    const timer = setTimeout(() => end(tooSlow), seconds * 1000);
    const cancel = (): void => end(signal.reason);
    function end(error?: unknown): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
      reject(error);
    }
    signal.addEventListener("abort", cancel);
    if (signal.aborted) cancel();
    work.then(resolve).then(end, end);
  });
}
