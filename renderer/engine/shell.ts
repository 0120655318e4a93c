import type { Bridge, RequestOf, ResultOf, shellCalls, ShellEvent } from "../../shared/contract";
import { Failure } from "../../shared/io";

declare global {
  interface Window {
    datestone: Bridge;
  }
}

type ShellCalls = typeof shellCalls;

/** Asks the main process: dialogs, the file manager, printing. */
export async function callShell<Name extends keyof ShellCalls>(
  name: Name,
  request: RequestOf<ShellCalls[Name]>,
): Promise<ResultOf<ShellCalls[Name]>> {
  const outcome = await window.datestone.call(name, request);
  if (!outcome.ok) throw Failure.from(outcome.failure);
  return outcome.value as ResultOf<ShellCalls[Name]>;
}

export function onShellEvent(listener: (event: ShellEvent) => void): void {
  window.datestone.listen(listener);
}
