import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** A parser under the mutation fuzzer. `run` may return or throw a Failure; anything else, or a hang, is a fault. */
export interface FuzzTarget {
  name: string;
  seeds(): Promise<Uint8Array[]>;
  /** Renews checksums after a mutation, so that it reaches the code behind them. */
  repair?(bytes: Uint8Array): Uint8Array;
  run(bytes: Uint8Array): Promise<unknown>;
}

export async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(path.join(tmpdir(), "datestone-fuzz-"));
  return work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

const runnerFiles = ["target.ts", "mutate.ts", "trial.ts"];

/** Every other file here exports `targets`. */
export async function loadTargets(): Promise<FuzzTarget[]> {
  const files = readdirSync(__dirname).filter((file) => !runnerFiles.includes(file));
  const modules = await Promise.all(files.map((file) => import(`./${file}`) as Promise<{ targets: FuzzTarget[] }>));
  return modules.flatMap((module) => module.targets);
}
