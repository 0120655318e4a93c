import { homedir } from "node:os";
import path from "node:path";

/** This code runs from the bundle in dist/node, or in tests from electron/engine/io. */
const root = path.resolve(__dirname, path.basename(__dirname) === "node" ? "../.." : "../../..");

export function builtPath(...parts: string[]): string {
  return path.join(root, "dist", ...parts);
}

/** The bundle of a `NAME.worker.ts`. */
export function workerPath(name: string): string {
  return builtPath("node", `${name}.worker.cjs`);
}

/** Where the app and the command line keep settings, deposits, the catalogue and the cache. */
export function userDataPath(...parts: string[]): string {
  return path.join(process.env.DATESTONE_HOME || path.join(systemDataFolder(), "Datestone"), ...parts);
}

function systemDataFolder(): string {
  if (process.platform === "win32") return process.env.LOCALAPPDATA || path.join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return path.join(homedir(), "Library", "Application Support");
  return process.env.XDG_DATA_HOME || path.join(homedir(), ".local", "share");
}
