import type { Area, EngineCalls, FromEngine, RequestOf, ResultOf, ToEngine, UpdateOf } from "../../shared/contract";
import { phrase } from "../../shared/i18n";
import { Failure, type Progress } from "../../shared/io";
import { callShell, onShellEvent } from "./shell";

export interface CallOptions<Update = never> {
  /** Asks the engine to stop. The call then fails as "cancelled", once the engine has cleaned up. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  onUpdate?(update: Update): void;
}

interface Pending extends CallOptions<unknown> {
  resolve(value: unknown): void;
  reject(failure: Failure): void;
}

interface Connection {
  port: Promise<MessagePort>;
  pending: Map<number, Pending>;
}

const connections = new Map<Area, Connection>();
const awaitedPorts = new Map<unknown, (port: MessagePort) => void>();
let lastId = 0;

window.addEventListener("message", ({ source, data, ports }) => {
  if (source === window && ports.length === 1) awaitedPorts.get(data?.enginePort)?.(ports[0]);
});

// The next call starts the engine again.
onShellEvent((event) => {
  if (event.type !== "engine-stopped") return;
  const failure = new Failure(
    "engine-stopped",
    phrase("The engine stopped unexpectedly."),
    "Nothing is lost. Try again.",
  );
  connections.get(event.area)?.pending.forEach((call) => call.reject(failure));
  connections.delete(event.area);
});

function receive(pending: Map<number, Pending>, message: FromEngine): void {
  const call = pending.get(message.id);
  if (message.type === "progress") return call?.onProgress?.(message.progress);
  if (message.type === "update") return call?.onUpdate?.(message.update);
  pending.delete(message.id);
  if (message.outcome.ok) call?.resolve(message.outcome.value);
  else call?.reject(Failure.from(message.outcome.failure));
}

function connect(area: Area): Connection {
  const pending = new Map<number, Pending>();
  const port = new Promise<MessagePort>((resolve, reject) => {
    awaitedPorts.set(area, (arrived) => {
      arrived.onmessage = ({ data }) => receive(pending, data);
      resolve(arrived);
    });
    callShell("connect", { area }).catch(reject);
  });
  connections.set(area, { port, pending });
  return { port, pending };
}

/** Starts an engine that will be called in a moment. A failure to start surfaces at that call. */
export function startEngine(area: Area): void {
  if (!connections.has(area)) connect(area).port.catch(() => undefined);
}

/** Calls an engine over its own port. It throws a `Failure`, of kind "engine-stopped" if the process died. */
export function callEngine<A extends Area, Name extends keyof EngineCalls[A] & string>(
  area: A,
  name: Name,
  request: RequestOf<EngineCalls[A][Name]>,
  options: CallOptions<UpdateOf<EngineCalls[A][Name]>> = {},
): Promise<ResultOf<EngineCalls[A][Name]>> {
  if (options.signal?.aborted) return Promise.reject(new Failure("cancelled", phrase("Cancelled.")));
  const { port, pending } = connections.get(area) ?? connect(area);
  const id = ++lastId;
  const post = (message: ToEngine): Promise<void> => port.then((open) => open.postMessage(message));
  const cancel = (): void => void post({ type: "cancel", id });
  options.signal?.addEventListener("abort", cancel);
  return new Promise<ResultOf<EngineCalls[A][Name]>>((resolve, reject) => {
    pending.set(id, { ...options, resolve, reject } as Pending);
    post({ type: "call", id, name, request }).catch(reject);
  }).finally(() => options.signal?.removeEventListener("abort", cancel));
}
