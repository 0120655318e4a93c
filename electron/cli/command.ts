import type { Job } from "../../shared/io";

/** 0: fine. 1: the files or the package have faults. 2: it could not be carried out, which throwing also gives. */
export type ExitCode = 0 | 1 | 2;

/** Cancelled by Ctrl+C; shows progress if standard error is a terminal. */
export interface Terminal extends Job {
  /** Writes a result, and a line end, to standard output. */
  print(text: string): void;
  /** Writes a notice, and a line end, to standard error. */
  warn(text: string): void;
}

/** Wraps a command's work, which receives commander's arguments after the terminal. */
export type Run = <Args extends unknown[]>(
  work: (terminal: Terminal, ...args: Args) => Promise<ExitCode>,
) => (...args: Args) => Promise<void>;

/** Gathers the values of a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
