// npm run fuzz -- [PATTERN] [SECONDS] [SEED] [AT-ONCE]: feeds mutated files to each target whose name matches.
import { spawn } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { loadTargets } from "./fuzz/target";

const [wanted = ".", seconds = "600", seed = "57", atOnce = `${availableParallelism()}`] = process.argv.slice(2);
/** Targets that share a core are given that much longer for a round. */
const hangMs = 15_000 * Math.max(1, Number(atOnce) / availableParallelism());
const heapMB = 1024;

/** Runs rounds until the time is used, or one hangs or crashes. Returns the round that it reached and the time left. */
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

  const end = Date.now() + ms;
  let [round, since] = [first, Date.now()];
  do {
    await sleep(250);
    const reached = Number(readFileSync(state, "utf8"));
    if (reached > round) [round, since] = [reached, Date.now()];
  } while (alive() && Date.now() < end && Date.now() - since < hangMs);
  if (!alive() || Date.now() < end) {
    console.log(`${name}: round ${round} ${alive() ? "hung" : "crashed the process"}`);
    copyFileSync(`${state}.input`, `${state}-${round}.fault`);
  }
  child.kill("SIGKILL");
  return [round, end - Date.now()];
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
      console.log(`${name}: ${round} rounds in ${seconds} s with seed ${seed}`);
    }
  };
  await Promise.all(Array.from({ length: Number(atOnce) }, workThrough));
  const faults = readdirSync(folder).filter((file) => file.endsWith(".fault"));
  console.log(faults.length > 0 ? `${faults.length} faults; their inputs are in ${folder}` : "No fault.");
  if (faults.length > 0) process.exitCode = 1;
  else rmSync(folder, { recursive: true, maxRetries: 5 });
}

void main();
