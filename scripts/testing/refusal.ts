import files from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers/promises";
import { onTestFinished, vi } from "vitest";

/** An error as the file system gives it. */
export function refusal(code: string): Error {
  return Object.assign(new Error(`${code}: refused`), { code, syscall: "test" });
}

/** For the running test, lets `vi.mocked` make these calls refuse, and skips the pauses between tries. */
export function allowRefusals(): void {
  for (const call of ["mkdir", "realpath", "rename", "rm"] as const) vi.spyOn(files, call);
  vi.spyOn(timers, "setTimeout").mockResolvedValue(undefined);
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
}
