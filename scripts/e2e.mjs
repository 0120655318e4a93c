// npm run test:e2e [-- PLAYWRIGHT ARGUMENTS]: drives the built app in Electron, on Linux under a display of its own.
import { electronRuntime } from "./lib/electron-runtime.mjs";
import { run } from "./lib/run.mjs";

const runtime = await electronRuntime();
const display =
  process.platform === "linux" ? ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1440x900x24"] : [];
const { env, ...launch } = runtime;
run([...display, process.execPath, "node_modules/@playwright/test/cli.js", "test", ...process.argv.slice(2)], {
  env: { ...env, DATESTONE_RUNTIME: JSON.stringify(launch) },
});
