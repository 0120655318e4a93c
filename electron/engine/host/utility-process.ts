// The entry of every utility process: serves one area's calls on the ports that the main process hands over.
import type { MessagePortMain } from "electron";
import { constants, setPriority } from "node:os";
import type {
  Area,
  CallContext,
  FromEngine,
  GrantRequest,
  ProxyRequest,
  ToEngine,
  ToEngineParent,
} from "../../../shared/contract";
import { Grants } from "../io";
import { dispatch } from "./dispatch";
import { services } from "./services";

const progressEveryMs = 100;
/** Their work goes on unasked, and must not hold up what the user is waiting for. */
const backgroundAreas: Area[] = ["inspection", "preview"];

// Electron only warns of these, which would leave a job hanging. Dying is noticed, and the window recovers from it.
process.on("unhandledRejection", (error) => {
  console.error(error);
  process.exit(1);
});

const area = process.argv[2] as Area;
if (backgroundAreas.includes(area)) lowerPriority();
const service = services[area]();
const grants = new Grants();
const awaitedGrants = new Map<number, () => void>();
const awaitedRoutes = new Map<number, (route: string) => void>();
let lastRequest = 0;

function lowerPriority(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The app was started with a lower one still.
  }
}

/** Tells the main process of further paths, and learns all that it knows of. */
function exchangeGrants(add: string[]): Promise<void> {
  const request: GrantRequest = { id: ++lastRequest, add };
  process.parentPort.postMessage(request);
  return new Promise((resolve) => awaitedGrants.set(request.id, resolve));
}

function systemProxy(url: string): Promise<string> {
  const request: ProxyRequest = { id: ++lastRequest, proxyFor: url };
  process.parentPort.postMessage(request);
  return new Promise((resolve) => awaitedRoutes.set(request.id, resolve));
}

async function requirePaths(paths: string[]): Promise<void> {
  const unknown = await grants.refused(paths);
  if (unknown.length === 0) return;
  await exchangeGrants([]);
  await grants.require(unknown);
}

function serve(port: MessagePortMain): void {
  const running = new Map<number, AbortController>();
  const post = (message: FromEngine): void => port.postMessage(message);

  async function answer(id: number, name: unknown, request: unknown): Promise<void> {
    const cancel = new AbortController();
    running.set(id, cancel);
    let [lastReport, lastStage] = [0, ""];
    const context: CallContext<unknown> = {
      signal: cancel.signal,
      report(progress) {
        if (progress.stage === lastStage && Date.now() - lastReport < progressEveryMs) return;
        [lastReport, lastStage] = [Date.now(), progress.stage];
        post({ type: "progress", id, progress });
      },
      send: (update) => post({ type: "update", id, update }),
      grant: exchangeGrants,
      systemProxy,
    };
    const outcome = await dispatch(await service, name, request, context, requirePaths);
    running.delete(id);
    post({ type: "outcome", id, outcome });
  }

  port.on("message", ({ data }: { data: ToEngine | null }) => {
    if (typeof data?.id !== "number") return;
    if (data.type === "call") void answer(data.id, data.name, data.request);
    else running.get(data.id)?.abort();
  });
  // The window has gone, so nobody waits for its work.
  port.on("close", () => running.forEach((cancel) => cancel.abort()));
  port.start();
}

process.parentPort.on("message", ({ data, ports }: { data: ToEngineParent; ports: MessagePortMain[] }) => {
  if (data.type === "port") return serve(ports[0]);
  if (data.type === "proxy") {
    awaitedRoutes.get(data.id)?.(data.route);
    return void awaitedRoutes.delete(data.id);
  }
  grants.adopt(data.paths);
  awaitedGrants.get(data.id)?.();
  awaitedGrants.delete(data.id);
});
