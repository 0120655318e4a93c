// Runs one target's rounds until it is killed. It is a process of its own so that a hang or a crash can be outlived.
import { openSync, writeFileSync, writeSync } from "node:fs";
import { Failure } from "../../shared/io/failure";
import { mutant } from "./mutate";
import { loadTargets } from "./target";

async function main([name, seed, firstRound, stateFile]: string[]): Promise<void> {
  const target = (await loadTargets()).find((candidate) => candidate.name === name);
  if (!target) throw new Error(`No target is called ${name}.`);
  const seeds = await target.seeds();
  const state = openSync(stateFile, "w");
  const seen = new Set<string>();
  const start = process.cpuUsage();
  for (let round = Number(firstRound); ; round++) {
    const { user, system } = process.cpuUsage(start);
    writeSync(state, `${round} ${Math.round((user + system) / 1000)}`.padEnd(32), 0);
    const mutated = mutant(seeds, Number(seed), round);
    // Now and then the checksums stay broken, so that the code for damage is reached as well.
    const bytes = target.repair && round % 8 !== 0 ? target.repair(mutated) : mutated;
    writeFileSync(`${stateFile}.input`, bytes);
    try {
      await target.run(bytes);
    } catch (error) {
      const stack = (error as Error).stack ?? String(error);
      const place = /\n\s+at .*/.exec(stack)?.[0] ?? stack;
      if ((error instanceof Failure && error.kind !== "internal") || seen.has(place)) continue;
      seen.add(place);
      writeFileSync(`${stateFile}-${round}.fault`, bytes);
      writeSync(1, `${name}: round ${round} threw ${stack.split("\n").slice(0, 4).join("\n").slice(0, 900)}\n`);
    }
  }
}

void main(process.argv.slice(2));
