import { MessageChannelMain, utilityProcess, type MessagePortMain, type UtilityProcess } from "electron";
import type { Area, GrantRequest, ProxyRequest, ToEngineParent } from "../../shared/contract";
import { builtPath, type Grants } from "../engine/io";
import { systemProxy } from "./system-proxy";

/** One utility process for each area, started on first use and again after it has died. */
export class Engines {
  readonly #running = new Map<Area, UtilityProcess>();

  constructor(
    private readonly grants: Grants,
    private readonly onStopped: (area: Area) => void,
  ) {}

  /** A port that leads straight to the engine: what is said on it never passes through this process. */
  connect(area: Area): MessagePortMain {
    const { port1, port2 } = new MessageChannelMain();
    this.start(area).postMessage({ type: "port" } satisfies ToEngineParent, [port1]);
    return port2;
  }

  start(area: Area): UtilityProcess {
    const running = this.#running.get(area);
    if (running) return running;
    const engine = utilityProcess.fork(builtPath("node", "engine.cjs"), [area], { serviceName: `Datestone ${area}` });
    engine.on("message", async (request: GrantRequest | ProxyRequest) => {
      const { id } = request;
      if ("proxyFor" in request) {
        const route = await systemProxy(request.proxyFor).catch(() => "DIRECT");
        return engine.postMessage({ type: "proxy", id, route } satisfies ToEngineParent);
      }
      await this.grants.add(request.add);
      engine.postMessage({ type: "grants", id, paths: this.grants.roots } satisfies ToEngineParent);
    });
    engine.once("exit", () => {
      this.#running.delete(area);
      this.onStopped(area);
    });
    this.#running.set(area, engine);
    return engine;
  }
}
