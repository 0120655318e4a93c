// npm run fuzz -- [PATTERN] [SECONDS] [SEED] [AT-ONCE]: feeds mutated files to each target whose name matches.
import { spawn } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { loadTargets } from "./fuzz/target";

const [wanted = ".", seconds = "600", seed = "57", atOnce = `${availableParallelism()}`] = process.argv.slice(2);
const pollMs = 250;
/** Counted in looks at the state, not by the clock, so that a suspended run is not taken for a hang. */
const pollsUntilHung = (30_000 / pollMs) * Math.max(1, Number(atOnce) / availableParallelism());
const heapMB = 1024;

/**
 * Runs rounds until `ms` of processor time are used, so that a busy machine fuzzes no less, or until one hangs or
 * crashes. Returns the round that it reached and the time left.
 */
async function trial(name: string, first: number, ms: number, state: string): Promise<[number, number]> {
  rmSync(state, { force: true });
  const args = [
    ...process.execArgv,
    `--max-old-space-size=${heapMB}`,
    path.join(__dirname, "fuzz/trial.ts"),
    name,
    seed,
    `${first}`,
    state,
  ];
  const child = spawn(process.execPath, args, { stdio: "inherit" });
  const alive = (): boolean => child.exitCode === null && child.signalCode === null;
  while (alive() && !existsSync(state)) await sleep(100);
  if (!existsSync(state)) throw new Error(`${name} could not start.`);

  let [round, usedMs, idlePolls] = [first, 0, 0];
  do {
    await sleep(pollMs);
    const [reached, used] = readFileSync(state, "utf8").split(" ").map(Number);
    if (reached > round) [round, usedMs, idlePolls] = [reached, used, 0];
  } while (alive() && usedMs < ms && ++idlePolls < pollsUntilHung);
  if (!alive() || usedMs < ms) {
    usedMs += idlePolls * pollMs;
    console.log(`${name}: round ${round} ${alive() ? "hung" : "crashed the process"}`);
    copyFileSync(`${state}.input`, `${state}-${round}.fault`);
  }
  child.kill("SIGKILL");
  return [round, ms - usedMs];
}

async function main(): Promise<void> {
  const all = (await loadTargets()).map(({ name }) => name);
  const names = all.filter((name) => new RegExp(wanted).test(name));
  if (names.length === 0) throw new Error(`No target matches ${wanted}. There are: ${all.join(", ")}.`);
  const folder = mkdtempSync(path.join(tmpdir(), "datestone-fuzz-"));
  const workThrough = async (): Promise<void> => {
    for (let name = names.shift(); name; name = names.shift()) {
      let [round, left] = [-1, Number(seconds) * 1000];
      while (left > 0) [round, left] = await trial(name, round + 1, left, path.join(folder, name));
      console.log(`${name}: ${round} rounds in ${seconds} s of processor time with seed ${seed}`);
    }
  };
  await Promise.all(Array.from({ length: Number(atOnce) }, workThrough));
  const faults = readdirSync(folder).filter((file) => file.endsWith(".fault"));
  console.log(faults.length > 0 ? `${faults.length} faults; their inputs are in ${folder}` : "No fault.");
  if (faults.length > 0) process.exitCode = 1;
  else rmSync(folder, { recursive: true, maxRetries: 5 });
}

void main();
