import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export interface Measurement {
  seconds: number;
  /** Peak resident memory; NaN where GNU time is missing. */
  peakMB: number;
  stdout: string;
  stderr: string;
}

/** One printed line. `value` is a ratio to a baseline of the same run, or an amount of memory. */
export interface Row {
  name: string;
  value: number;
  unit: string;
  /** The most that `value` should be. */
  target?: number;
  detail?: string;
}

/** What a `NAME.bench.ts` exports as `run`. `large` asks for the cases that need minutes and many gigabytes. */
export type Suite = (report: (row: Row) => void, large: boolean) => Promise<void>;

/** Generated inputs are kept here between runs. */
export function benchPath(name: string): string {
  const folder = process.env.DATESTONE_BENCH_DIR ?? path.join(tmpdir(), "datestone-bench");
  mkdirSync(folder, { recursive: true });
  return path.join(folder, name);
}

export function datestoneCommand(...args: string[]): string[] {
  return [process.execPath, path.resolve(__dirname, "../dist/node/cli.cjs"), ...args];
}

/** Runs a command once. It fails unless the exit code is one of those allowed. */
export function measure(command: string[], allowedExits: number[] = [0]): Measurement {
  const memoryFile = benchPath(`memory-${process.pid}`);
  const [program, ...args] =
    process.platform === "linux" ? ["/usr/bin/time", "-q", "-f", "%M", "-o", memoryFile, ...command] : command;
  const start = performance.now();
  const run = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (!allowedExits.includes(run.status ?? -1)) {
    throw new Error(
      `${command.join(" ")} ended with ${run.error?.message ?? run.status}:\n${run.stdout.slice(-3000)}${run.stderr}`,
    );
  }
  const peakMB = process.platform === "linux" ? (Number(readFileSync(memoryFile, "utf8")) * 1024) / 1e6 : NaN;
  rmSync(memoryFile, { force: true });
  return { seconds, peakMB, stdout: run.stdout, stderr: run.stderr };
}

/** Runs the contenders in turn, so that a busy moment hits them alike, and returns each one's median run. */
export function race(contenders: (() => Measurement)[], rounds = 5): Measurement[] {
  const runs = Array.from({ length: rounds }, () => contenders.map((contender) => contender()));
  return contenders.map((_, i) => runs.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

/** Runs a script of e2e/tools in the real app. It writes its rows to the file that DATESTONE_BENCH_RESULTS names. */
export function rowsFromApp(script: string, env: Record<string, string>): Row[] {
  const results = benchPath(`${script}.json`);
  Object.assign(process.env, env, { DATESTONE_BENCH_RESULTS: results });
  measure([process.execPath, path.resolve(__dirname, "../scripts/build.mjs")]);
  measure([process.execPath, path.resolve(__dirname, "../scripts/e2e.mjs"), "--config", "e2e/tools", script]);
  return JSON.parse(readFileSync(results, "utf8")) as Row[];
}
