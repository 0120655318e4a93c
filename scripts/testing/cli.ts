import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import path from "node:path";

export const cliPath: string = path.resolve(__dirname, "../../dist/node/cli.cjs");

/** Runs the built `datestone` command. */
export function datestone(args: string[], env: NodeJS.ProcessEnv = {}): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [cliPath, ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
}
