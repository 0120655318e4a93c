import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { root } from "./project.mjs";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/**
 * Runs a command in the project's root, and ends this process if it fails.
 * @param {string[]} command
 * @param {Options} [options]
 * @returns {void}
 */
export function run([program, ...args], options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (status === 0) return;
  console.error(`Failed: ${[path.basename(program), ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/**
 * @param {string[]} command
 * @param {Options} [options]
 * @returns {string | null} What it printed, or null if it failed.
 */
export function outputOf([program, ...args], options = {}) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, ...options });
  return status === 0 ? String(stdout) : null;
}

/**
 * On Windows `npm` is a batch file, which needs a shell; its script does not.
 * @param {string[]} args
 * @returns {string[]}
 */
export function npm(...args) {
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js") ? [process.execPath, script, ...args] : ["npm", ...args];
}

/**
 * Runs commands side by side, and ends this process if any of them fails.
 * @param {string[][]} commands
 * @returns {Promise<void>}
 */
export async function runTogether(commands) {
  const children = commands.map(([program, ...args]) => spawn(program, args, { cwd: root, stdio: "inherit" }));
  const endings = await Promise.all(children.map((child) => once(child, "exit")));
  const failed = commands.filter((_, i) => endings[i][0] !== 0);
  if (failed.length === 0) return;
  console.error(failed.map((command) => `Failed: ${command.slice(1).join(" ")}`).join("\n"));
  process.exit(1);
}
