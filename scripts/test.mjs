// npm test: sets up what is missing, and runs every check.
import { npm, run } from "./lib/run.mjs";
import { ensureBuilt } from "./lib/setup.mjs";
import { ensureSystemPackages, forTests } from "./lib/system-packages.mjs";

ensureSystemPackages(forTests);
ensureBuilt();
for (const script of ["lint", "typecheck", "test:unit", "test:e2e"]) {
  const start = Date.now();
  run(npm("run", script));
  console.log(`${script} took ${Math.round((Date.now() - start) / 1000)} s`);
}
