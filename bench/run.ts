// npm run bench -- [SUITE...] [--large]
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Row, Suite } from "./measure";

function print({ name, value, unit, target, detail }: Row): void {
  const figure = `${value >= 100 ? value.toFixed(0) : value.toFixed(2)} ${unit}`;
  const verdict = target === undefined ? "" : `${value <= target ? "meets" : "MISSES"} ${target}`;
  console.log(`  ${name.padEnd(58)} ${figure.padEnd(22)} ${verdict.padEnd(12)} ${detail ?? ""}`.trimEnd());
}

async function main(): Promise<void> {
  const suites = readdirSync(__dirname).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
  const asked = process.argv.slice(2).filter((argument) => argument !== "--large");
  const unknown = asked.filter((name) => !suites.includes(name));
  if (unknown.length > 0) throw new Error(`No suite is called ${unknown[0]}. There are: ${suites.join(", ")}.`);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const name of asked.length > 0 ? asked : suites) {
    console.log(`\n${name}`);
    const { run } = (await import(`./${name}.bench.ts`)) as { run: Suite };
    await run(print, process.argv.includes("--large"));
  }
}

void main();
