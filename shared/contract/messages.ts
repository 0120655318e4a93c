// Every call and event between the window, the main process and the engines. Each area's calls are declared once, in
// contract/, and both the window's client and the engine's handlers take their types from there.
import type { FailureData, Progress } from "../io";
import type { Area } from "./areas";
import type { catalogueCalls } from "./catalogue";
import type { cloudCalls } from "./cloud";
import type { compareCalls } from "./compare";
import type { describeCalls } from "./describe";
import type { exportCalls } from "./export";
import type { inspectionCalls } from "./inspection";
import type { modelCalls } from "./model";
import type { previewCalls } from "./preview";
import type { reviewCalls } from "./review";
import type { ShellEvent } from "./shell";
import type { showCalls } from "./show";
import type { surveyCalls } from "./survey";
import type { workspaceCalls } from "./workspace";

export interface EngineCalls extends Record<Area, object> {
  workspace: typeof workspaceCalls;
  inspection: typeof inspectionCalls;
  review: typeof reviewCalls;
  describe: typeof describeCalls;
  export: typeof exportCalls;
  cloud: typeof cloudCalls;
  model: typeof modelCalls;
  preview: typeof previewCalls;
  show: typeof showCalls;
  compare: typeof compareCalls;
  survey: typeof surveyCalls;
  catalogue: typeof catalogueCalls;
}

export type Outcome<T = unknown> = { ok: true; value: T } | { ok: false; failure: FailureData };

/** Over the port between the window and an engine. */
export type ToEngine = { type: "call"; id: number; name: string; request: unknown } | { type: "cancel"; id: number };
export type FromEngine =
  | { type: "progress"; id: number; progress: Progress }
  | { type: "update"; id: number; update: unknown }
  | { type: "outcome"; id: number; outcome: Outcome };

/** Between an engine and the main process, which keeps the list of what the user has chosen. */
export type GrantRequest = { id: number; add: string[] };
export type ProxyRequest = { id: number; proxyFor: string };
export type ToEngineParent =
  { type: "port" } | { type: "grants"; id: number; paths: string[] } | { type: "proxy"; id: number; route: string };

/** All that the preload exposes, as `window.datestone`. */
export interface Bridge {
  call(name: string, request: unknown): Promise<Outcome>;
  listen(listener: (event: ShellEvent) => void): void;
}

export const channels = { call: "call", event: "event", port: "port", drop: "drop" } as const;
