// npm test: sets up what is missing, and runs every check.
import { npm, runTogether } from "./lib/run.mjs";

// What keeps one core busy goes beside something else. The test runners use two by themselves.
const stages = [
  [
    [process.execPath, "scripts/set-up.mjs", "system"],
    [process.execPath, "scripts/set-up.mjs", "project"],
  ],
  [npm("run", "lint"), npm("run", "typecheck")],
  [npm("run", "test:unit")],
  [npm("run", "test:e2e")],
];

const start = Date.now();
for (const commands of stages) {
  await runTogether(commands);
  console.log(`${Math.round((Date.now() - start) / 1000)} s so far`);
}
