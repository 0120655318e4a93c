import { callEngine } from "../engine/client";
import { useWorkspace } from "../stores/workspace";
import { openPaths } from "./open";

/** Finder hands over files that are opened together one by one, and Explorer starts a process for each. */
const togetherMs = 2000;

let turn: Promise<unknown> = Promise.resolve();
let lastArrival = -Infinity;
/** The deposit that the latest opening led to, and what was opened. */
let latest: { deposit: string | null; paths: string[] } | null = null;

/** Opens what the system hands over, in order. Files that arrive on each other's heels make one deposit. */
export function openInTurn(paths: string[]): Promise<void> {
  if (paths.length === 0) return Promise.resolve();
  const together = performance.now() - lastArrival < togetherMs;
  lastArrival = performance.now();
  const opened = turn.then(() => open(paths, together));
  turn = opened.catch(() => undefined);
  return opened;
}

async function open(paths: string[], together: boolean): Promise<void> {
  const joins = together && (await latestBeganDeposit());
  const before = useWorkspace.getState().path;
  latest = null;
  await openPaths(paths, joins);
  const deposit = useWorkspace.getState().path;
  if (joins || deposit !== before) latest = { deposit, paths };
}

/** Files never join a saved deposit merely because it was opened with them. */
async function latestBeganDeposit(): Promise<boolean> {
  if (!latest || latest.deposit !== useWorkspace.getState().path) return false;
  const { paths } = latest;
  return paths.length > 1 || (await callEngine("workspace", "classify", { path: paths[0] })) !== "deposit";
}
