// node scripts/try-build.mjs PROGRAM [SWITCH…]: starts a release as it is, with its fuses, as a command and as a window.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { run } from "./lib/run.mjs";

const patienceSeconds = 120;
const [program, switches] = [path.resolve(process.argv[2]), process.argv.slice(3)];
const cwd = mkdtempSync(path.join(tmpdir(), "datestone-"));
const env = { ...process.env, DATESTONE_HOME: path.join(cwd, "home") };

for (const command of [
  ["sample", "sample", "--density", "0.05"],
  ["pack", "sample", "--out", "package.zip", "--set", "object.creator=Datestone"],
  ["verify", "package.zip"],
]) {
  run([program, ...switches, "--cli", "--", ...command], { cwd, env, timeout: patienceSeconds * 1000 });
}

/** @returns {boolean} Whether a deposit holds what was read from the model, which takes the page and two engines. */
function modelWasRead() {
  const folder = path.join(env.DATESTONE_HOME, "deposits");
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".datestone"))
    .some((name) => readFileSync(path.join(folder, name), "utf8").includes("IFC4"));
}

const window = spawn(program, [...switches, "sample"], { cwd, env, stdio: "inherit" });
const running = () => window.exitCode === null && window.signalCode === null;
for (let second = 0; second < patienceSeconds && running() && !modelWasRead(); second++) await sleep(1000);
const worked = running() && modelWasRead();
window.kill();
console.log(worked ? "The window opened the sample." : "The window did not open the sample.");
process.exit(worked ? 0 : 1);
