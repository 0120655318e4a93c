// The two halves of what the tests need, each a process of its own so that they can be set up side by side.
import { ensureBuilt } from "./lib/setup.mjs";
import { ensureSystemPackages, forTests } from "./lib/system-packages.mjs";

if (process.argv[2] === "system") ensureSystemPackages(forTests);
else ensureBuilt();
